import { codeOf, firstOf, isLoadable, mentions } from "tools/check/foreign-scripts";
import { wordOf } from "./names";
import { HARM, isHazardOrPortal, isMachine, QUOTED, resolve, touchesIn, withDots } from "./script-text";

/** How much of a script after a loop's head is taken for its body. */
const BODY_BYTES = 700;
/** A longer script is an admin suite or the like, which mentions everything. */
const LONGEST_BYTES = 60_000;
const PROGRESS = ["checkpoint", "stage", "respawnlocation", "level", "lvl"];

/** What the old checkpoint scripts say of where the pads are. Names are in lower case. */
export interface Testimony {
	/** The containers that they walk or index. */
	readonly containers: Set<string>;
	readonly tags: Set<string>;
	/** The names that they put a number after, as `wordOf` gives them. */
	readonly stems: Set<string>;
	/** The attributes and value objects that they read a pad's number from, as `wordOf` gives them. */
	readonly values: Set<string>;
	/** The containers that hold a script which walks its own parent. */
	readonly parents: Set<Instance>;
	/** Whatever holds a script that saves a player's place on a touch, with the stage that it names. */
	readonly pads: Map<Instance, { readonly stage?: number }>;
	/** Whatever holds a script that keeps parts moving or blinking. */
	readonly machines: Set<Instance>;
}

/** As `Testimony.containers` holds a name. */
export function asScriptsName({ Name }: Instance): string {
	return Name.lower().gsub("[^%w]", "_")[0];
}

/** The "spawn" of `workspace["spawn" .. level]`, however the name is put together. */
export function stemsIn(plain: string): string[] {
	const stems: string[] = [];
	for (const lookUp of ["%[", "child%s*%(", "name%s*==?"]) {
		for (const [stem, after] of plain.gmatch(`${lookUp}[%s(]*[%a.]*%(?["'\`](%a[%a _%-]*)()`)) {
			const rest = plain.match("^[^\n]*", after as number)[0] as string;
			const isJoined = mentions(rest, `^["']%s*%.%.`, "^{", "^%%");
			if (isJoined && mentions(`${stem}${rest}`, "spawn", ...PROGRESS)) stems.push(wordOf(stem as string));
		}
	}
	return stems;
}

function noteContainer(testimony: Testimony, source: Instance, expression: string): void {
	if (expression === "script.parent") testimony.parents.add(source.Parent!);
	else if (mentions(expression, "workspace%.", "^script%."))
		testimony.containers.add(expression.match("[%w_]*$")[0] as string);
}

/** The body of the loop whose head ends at `from`, if it is about progress rather than harm. */
function progressLoop(code: string, from: number): string | undefined {
	const window = code.sub(from, from + BODY_BYTES);
	const body = window.sub(1, math.min(BODY_BYTES, firstOf(window, [":getchildren", ":gettagged"])));
	// Lava that sends players back speaks of checkpoints too.
	const touch = touchesIn(code).find(({ at }) => at >= from && at < from + body.size());
	if (touch && (touch.moves || (touch.harms && !touch.saves))) return undefined;
	return firstOf(body, PROGRESS) < firstOf(body, HARM) ? body : undefined;
}

function noteValues({ values }: Testimony, body: string): void {
	for (const [name] of body.gmatch("%.([%w_]+)%.value")) values.add(wordOf(name as string));
}

function hearManager(testimony: Testimony, source: Instance, code: string): void {
	for (const [expression, after] of code.gmatch("%f[%w_.]([%w_.]+)%s*:getchildren%s*%(%s*%)()")) {
		const body = progressLoop(code, after as number);
		if (body === undefined) continue;
		noteContainer(testimony, source, resolve(code, expression as string));
		noteValues(testimony, body);
	}
	for (const [tag, after] of code.gmatch(`:gettagged%s*%(%s*${QUOTED}%s*%)()`)) {
		const body = progressLoop(code, after as number);
		if (body === undefined || !mentions(body, "touched")) continue;
		testimony.tags.add(tag as string);
		noteValues(testimony, body);
	}
	// As in `checkpoints[stage]` and `checkpoints:FindFirstChild(tostring(stage))`.
	for (const lookUp of ["%s*(%b[])", ":findfirstchild%s*(%b())", ":waitforchild%s*(%b())"]) {
		for (const [expression, key] of code.gmatch(`%f[%w_.]([%w_.]+)${lookUp}`)) {
			// A name that is put together picks some children, and says nothing of the others.
			if (mentions(key as string, ...PROGRESS) && !mentions(key as string, `["'\`]`, "%wname"))
				noteContainer(testimony, source, resolve(code, expression as string));
		}
	}
}

function hearPad(testimony: Testimony, source: Instance, code: string): void {
	const isOwnTouch = [...code.gmatch("%f[%w_.]([%w_.]+)%.touched")].some(
		([expression]) => resolve(code, expression as string) === "script.parent",
	);
	const setsStage = code.match("stage[%w_]*%.value%s*=%s*(%d+)")[0] ?? code.match("level%.value%s*=%s*(%d+)")[0];
	const savesPlace =
		setsStage !== undefined || mentions(code, "checkpoint", "respawnlocation%s*=", "stage%.value%s*=[^=]");
	if (!isOwnTouch || !savesPlace || mentions(code, ...HARM) || isHazardOrPortal(code)) return;
	const stage = setsStage ?? code.match("local%s+[%w_]*stage[%w_]*%s*=%s*(%d+)")[0];
	testimony.pads.set(source.Parent!, { stage: tonumber(stage) });
	for (const [name] of code.gmatch("script%.parent%.([%w_]+)%.value")) testimony.values.add(wordOf(name as string));
}

/** Disabled scripts are heard too, since an earlier adoption may have disabled them. */
export function hearScripts(scripts: ReadonlyArray<LuaSourceContainer>): Testimony {
	const testimony: Testimony = {
		containers: new Set(),
		tags: new Set(),
		stems: new Set(),
		values: new Set(),
		parents: new Set(),
		pads: new Map(),
		machines: new Set(),
	};
	for (const source of scripts.filter(isLoadable)) {
		const plain = codeOf(source);
		if (plain.size() > LONGEST_BYTES) continue;
		if (isMachine(plain)) {
			testimony.machines.add(source.Parent!);
			continue;
		}
		if (!mentions(plain, ...PROGRESS) || !mentions(plain, "touched", "character", "respawnlocation")) continue;
		const code = withDots(plain);
		for (const stem of stemsIn(plain)) testimony.stems.add(stem);
		hearManager(testimony, source, code);
		hearPad(testimony, source, code);
	}
	return testimony;
}
