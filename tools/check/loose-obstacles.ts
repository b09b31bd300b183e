import { checkAnchored, kinds } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { breath } from "tools/util/breath";
import { codeOf, firstOf, isLive, mentions } from "./foreign-scripts";

const MOVES = ["%.position%s*[+-]?=[^=]", "%.cframe%s*[+*-]?=[^=]", "pivotto", "moveto", "setprimarypartcframe"];
const PUSHES = ["velocity", "impulse", "bodyforce", "vectorforce", "bodyposition", "alignposition", "torque"];
const HANDLES = [...MOVES, ...PUSHES, ":clone%(", "%.anchored%s*=[^=]", "setnetworkowner"];
const OF_PLAYERS = ["character", "humanoid", "torso", "root", "hrp", "hit[.:]"];
const LOOKS_UP = ["%.([%a_][%w_]*)", "child%(%s*[\"']([^\"'\n]+)", "tagged%(%s*[\"']([^\"'\n]+)", "%[[\"']([^\"'\n]+)"];

/** A script whose words say that it moves, clones or drops something other than a player. */
interface Handler {
	readonly source: LuaSourceContainer;
	/** The names and tags that it looks up, in small letters. */
	readonly names: ReadonlySet<string>;
	readonly goesThroughChildren: boolean;
}

function handlesAPart(line: string): boolean {
	// What is handled comes first: `ball.Position = root.Position` moves the ball.
	return firstOf(line, HANDLES) < firstOf(line, OF_PLAYERS);
}

function readHandler(source: LuaSourceContainer): Handler | undefined {
	breath.take();
	const code = codeOf(source);
	if (!isLive(source) || !mentions(code, ...HANDLES) || !code.split("\n").some(handlesAPart)) return undefined;
	const names = new Set<string>();
	for (const pattern of LOOKS_UP) for (const [name] of code.gmatch(pattern)) names.add(name as string);
	return { source, names, goesThroughChildren: mentions(code, "getchildren", "getdescendants") };
}

function reaches({ source, names, goesThroughChildren }: Handler, obstacle: Instance): boolean {
	if (source.IsDescendantOf(obstacle) || obstacle.IsDescendantOf(source)) return true;
	const holder = obstacle.Parent!;
	const isBeside = source.Parent === holder;
	// A name such as "Part" could mean any part, unless the script lies beside it.
	const isNamed = ({ Name, ClassName }: Instance): boolean =>
		names.has(Name.lower()) && (Name !== ClassName || isBeside);
	if (isNamed(obstacle) || obstacle.GetTags().some((tag) => names.has(tag.lower()))) return true;
	return goesThroughChildren && !holder.IsA("Workspace") && (isBeside || isNamed(holder));
}

/** An obstacle that one of the maker's `scripts` handles, such as a rolling ball, is loose on purpose. */
export function checkLooseObstacles(survey: Survey, scripts: ReadonlyArray<LuaSourceContainer>): void {
	let handlers: Handler[] | undefined;
	for (const { tag } of kinds) {
		for (const obstacle of survey.tagged(tag)) {
			breath.take();
			checkAnchored(obstacle, (problem) => {
				handlers ??= scripts.mapFiltered(readHandler);
				if (!handlers.some((handler) => reaches(handler, obstacle))) survey.report(problem);
			});
		}
	}
}
