import { mentions } from "tools/check/foreign-scripts";

export const QUOTED = `["']([^"'%c]+)["']`;
export const HARM = ["health%s*=%s*0", "health%s*%-=", "health%s*=[%s%w_.]*health%s*%-", "takedamage", "breakjoints"];
/** Calls that say what they do, wherever their code is. */
const SENDING = ["loadcharacter", "teleport", "respawn", "sendback", "sendto", "returnto"];
const HURTING = ["kill", "damage"];
const MOVES = ["%.cframe%s*[+*]?=[^=]", "%.position%s*%+?=[^=]", ":pivotto", ":moveto", ":setprimarypartcframe"];
const BODY = ["char", "root", "hrp", "torso", "humanoid", "^hit"];
const SAVES = ["stage", "level", "checkpoint"].map((word) => `${word}[%w_]*%.value%s*%+?=[^=]`);
const OPENERS = new Set(["function", "if", "do", "repeat"]);

/** What a script does when a player touches or presses something. */
export interface Touch {
	/** Where in the code it is connected. */
	readonly at: number;
	readonly harms: boolean;
	readonly moves: boolean;
	readonly saves: boolean;
}

/** An obby has hundreds of copies of one script. */
function oncePerText<T>(read: (code: string) => T): (code: string) => T {
	const known = new Map<string, T>();
	return (code) => known.get(code) ?? known.set(code, read(code)).get(code)!;
}

/** Every way to name a child becomes a dot, and so does an attribute. Spaces in a name become "_". */
export const withDots = oncePerText((code) => {
	const dotted = (name: string): string => `.${name.gsub("[^%w]", "_")[0]}`;
	return code
		.gsub(`:%s*getservice%s*%(%s*${QUOTED}%s*%)`, dotted)[0]
		.gsub(`:%s*findfirstchild%s*%(%s*${QUOTED}[^()]*%)`, dotted)[0]
		.gsub(`:%s*waitforchild%s*%(%s*${QUOTED}[^()]*%)`, dotted)[0]
		.gsub(`:%s*getattribute%s*%(%s*${QUOTED}%s*%)`, (name) => `${dotted(name)}.value`)[0]
		.gsub(`%[%s*${QUOTED}%s*%]`, dotted)[0];
});

/** What an expression such as `folder` stands for, by way of the script's own variables. */
export function resolve(code: string, expression: string): string {
	for (const _ of $range(1, 4)) {
		const [first, rest] = expression.match("^([%w_]+)(.*)");
		const [meaning] = code.match(`%f[%w_.]${first}%f[^%w_]%s*:?%s*%w*%s*=%s*([%a_][%w_.]*)`);
		if (first === undefined || meaning === undefined || meaning === first) break;
		expression = `${meaning}${rest}`;
	}
	return expression;
}

/** The code of each named function. Blocks are put between "$" and "!", so that a pattern can balance them. */
function functionsIn(code: string): Map<string, string> {
	const [marked] = code
		.gsub(`(["'\`])[^\n]-%1`, '""')[0]
		.gsub("([=(,]%s*)if%f[^%w_]", "%1")[0]
		.gsub("%f[%w_.:][%w_]+", (word) =>
			OPENERS.has(word) ? `${word}$` : word === "end" || word === "until" ? "!" : word,
		);
	const functions = new Map<string, string>();
	const note = (name: unknown, at: unknown): unknown =>
		functions.set(name as string, (marked.match("^%b$!", at as number)[0] as string | undefined) ?? "");
	for (const [at, name] of marked.gmatch("function()%$[%s%w_.:]-([%w_]+)%s*%(")) note(name, at);
	for (const [name, at] of marked.gmatch("%f[%w_]([%w_]+)%s*=%s*function()%$")) note(name, at);
	return functions;
}

/** A handler with all that it calls. What it connects runs at another time, as at the next respawn. */
function reachOf(handler: string, functions: ReadonlyMap<string, string>): string {
	const withoutLater = (code: string): string => code.gsub(":%s*connect%s*%b()", "")[0];
	const reached = [withoutLater(handler)];
	const called = new Set<string>();
	for (let index = 0; index < reached.size(); index++) {
		for (const [word] of reached[index].gmatch("[%w_]+")) {
			const name = word as string;
			if (functions.has(name) && !called.has(name)) reached.push(withoutLater(functions.get(name)!));
			called.add(name);
		}
	}
	return reached.join("\n");
}

function calls(reach: string, verbs: ReadonlyArray<string>): boolean {
	return mentions(reach, ...verbs.map((verb) => `%f[%w_]${verb}[%w_]*%(`));
}

/** A checkpoint may move its flag, so it matters what is moved. */
function movesBody(code: string, reach: string): boolean {
	function isBody(expression: string): boolean {
		const meaning = resolve(code, expression);
		if (mentions(meaning, "^script%.")) return false;
		return mentions(expression, ...BODY) || mentions(meaning, "^[%w_]+%.parent$", ...BODY);
	}
	return MOVES.some((move) =>
		[...reach.gmatch(`%f[%w_.]([%w_.]+)${move}`)].some(([expression]) => isBody(expression as string)),
	);
}

/** `code` is as `withDots` gives it. */
export const touchesIn = oncePerText((code): ReadonlyArray<Touch> => {
	const handlers: Array<[at: number, handler: string]> = [];
	for (const event of ["touched", "triggered", "mouseclick"]) {
		for (const [at, handler] of code.gmatch(`()%.${event}%s*:%s*connect%s*(%b())`))
			handlers.push([at as number, handler as string]);
	}
	// A script may also ask in a loop what touches its part.
	if (mentions(code, "touched:wait", "getpartsinpart", "getpartbounds", "gettouchingparts")) handlers.push([0, code]);
	if (handlers.isEmpty()) return [];

	const functions = functionsIn(code);
	return handlers.map(([at, handler]) => {
		const reach = reachOf(handler, functions);
		return {
			at,
			harms: mentions(reach, ...HARM) || calls(reach, HURTING),
			moves: movesBody(code, reach) || calls(reach, SENDING),
			saves: mentions(reach, ...SAVES),
		};
	});
});

export function isHazardOrPortal(code: string): boolean {
	return touchesIn(code).some(({ harms, moves }) => harms || moves);
}

/** Whether it keeps parts moving or blinking, and takes no heed of players. */
export function isMachine(code: string): boolean {
	return (
		mentions(code, "%f[%w_]while%s", "%f[%w_]for%s", "heartbeat", "stepped") &&
		mentions(code, "tween", "%.cancollide%s*=[^=]", ...MOVES) &&
		!mentions(code, "player", "character")
	);
}
