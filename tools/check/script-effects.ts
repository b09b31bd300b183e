// What a maker's scripts may do to parts and to players, going by the words in them. Nothing here runs a script.
import type { Piece } from "tools/bot/piece";
import type { Terrain } from "tools/bot/terrain";
import { breath } from "tools/util/breath";
import { codeOf, isLive, isRunning, mentions } from "./foreign-scripts";

const BOOSTS = [
	"walkspeed%s*[+*]?=[^=]",
	"jumppower%s*[+*]?=[^=]",
	"jumpheight%s*[+*]?=[^=]",
	"gravity%s*[-*/]?=[^=]",
	"changestate",
];
const THROWS = "velocity impulse bodyforce vectorforce".split(" ");
const PLACES = "pivotto moveto setprimarypartcframe".split(" ");
const MOVES_BODY = [
	"root%a*[^\n]*%.[cp][fo]%a+%s*%+?=[^=]",
	"torso[^\n]*%.[cp][fo]%a+%s*%+?=[^=]",
	"hrp%.[cp][fo]%a+%s*%+?=[^=]",
];
const OF_PLAYERS = ["character", "humanoid", "torso", "hit%.parent", "player"];
const SLIDES = ["tween", "lerp", "position%s*[+-]?=[^=]", "size%s*[+*]?=[^=]", ...PLACES];
const TURNS = ["cframe%s*[+*-]?=[^=]", "orientation%s*[+-]?=[^=]", "rotation%s*[+-]?=[^=]"];
const OPENS = ["cancollide%s*=[^=]", ":destroy%(", ":remove%(", "anchored%s*=[^=]", "collisiongroup"];
const IS_SET_OFF = ["touched", "triggered", "mouseclick", "activated", "equipped", "onserverevent"];
/** Too many things have these names for a script's mention of one to mean anything. */
const COMMON_NAMES = new Set(
	"part model folder workspace meshpart union wedge handle head humanoid script parent".split(" "),
);
/** A script that lies beside more parts than this is not taken to work on all of them, unless it goes through them. */
const FEW_PARTS = 30;

/** From the mildest to the strongest. */
export type Effect = "opens" | "turns" | "slides" | "carries";

export interface ScriptEffect {
	readonly source: LuaSourceContainer;
	readonly effect?: Effect;
	/** Whether it may let players run faster or jump higher. */
	readonly boosts: boolean;
	/** The parts that it may work on. */
	readonly pieces: ReadonlyArray<Piece>;
	/** Whether it may take players somewhere from a place that its words do not give away. */
	readonly carriesFromAnywhere: boolean;
}

function effectOf(code: string): Effect | undefined {
	const movesBody = mentions(code, ...MOVES_BODY) || (mentions(code, ...PLACES) && mentions(code, ...OF_PLAYERS));
	if (movesBody || mentions(code, ...THROWS)) return "carries";
	if (mentions(code, ...SLIDES)) return "slides";
	if (mentions(code, ...TURNS)) return "turns";
	return mentions(code, ...OPENS) ? "opens" : undefined;
}

/** The things in Workspace by their names and their tags, in small letters. */
function namesIn({ survey }: Terrain): Map<string, Instance[]> {
	const named = new Map<string, Instance[]>();
	for (const instance of survey.everything) {
		breath.take();
		if (!instance.IsA("PVInstance") && !instance.IsA("Folder")) continue;
		for (const name of [instance.Name, ...instance.GetTags()].map((word) => word.lower())) {
			if (!COMMON_NAMES.has(name)) (named.get(name) ?? named.set(name, []).get(name)!).push(instance);
		}
	}
	return named;
}

/** Those after a dot or in quotes, which is how a script finds a part. */
function wordsIn(code: string): Set<string> {
	const words = new Set<string>();
	for (const pattern of ["%.([%a_][%w_]*)", '"([^"\n]+)"', "'([^'\n]+)'"])
		for (const [word] of code.gmatch(pattern)) words.add(word as string);
	return words;
}

/** What each of the scripts may do. */
export function scriptEffects(terrain: Terrain, scripts: ReadonlyArray<LuaSourceContainer>): ScriptEffect[] {
	const { workspace } = terrain.survey;
	const cloners = scripts.filter((source) => isRunning(source) && mentions(codeOf(source), ":clone%("));
	let named: Map<string, Instance[]> | undefined;

	function piecesNamedIn(code: string): Piece[] {
		const goesThrough = mentions(code, "getchildren", "getdescendants");
		const pieces: Piece[] = [];
		for (const word of wordsIn(code)) {
			for (const instance of (named ??= namesIn(terrain)).get(word) ?? []) {
				const held = terrain.piecesOf(instance);
				if (goesThrough || held.size() <= FEW_PARTS) for (const piece of held) pieces.push(piece);
			}
		}
		return pieces;
	}

	function subjectsOf(source: LuaSourceContainer): Piece[] {
		const code = codeOf(source);
		if (!source.IsDescendantOf(workspace) || source.Parent === workspace) return piecesNamedIn(code);
		const isOfModel = mentions(code, "script%.parent%.parent") && source.Parent!.Parent !== workspace;
		const around = isOfModel ? terrain.piecesOf(source.Parent!.Parent!) : [];
		const own = isOfModel && around.size() <= FEW_PARTS ? around : terrain.piecesOf(source.Parent!);
		const isAll = !own.isEmpty() && (own.size() <= FEW_PARTS || mentions(code, "getchildren", "getdescendants"));
		if (!isAll) return piecesNamedIn(code);
		return mentions(code, "workspace") ? [...own, ...piecesNamedIn(code)] : own;
	}

	/** A script that does not run where it lies may be cloned into parts by one that does. */
	function clonerOf(source: LuaSourceContainer): LuaSourceContainer | undefined {
		return cloners.find((other) => source.Parent === other || wordsIn(codeOf(other)).has(source.Name.lower()));
	}

	return scripts.mapFiltered((source) => {
		breath.take();
		const code = codeOf(source);
		const [effect, boosts] = [effectOf(code), mentions(code, ...BOOSTS)];
		if (effect === undefined && !boosts) return undefined;
		const host = isLive(source) ? source : clonerOf(source);
		if (!host) return undefined;
		const pieces = subjectsOf(host);
		const isInPart = host === source && source.IsDescendantOf(workspace) && !pieces.isEmpty();
		const isPortal = mentions(code, "portal", "teleport[^s]") && mentions(code, "touched");
		const isSetOff = effect === "carries" && mentions(code, ...IS_SET_OFF);
		return {
			source,
			effect,
			boosts,
			pieces,
			carriesFromAnywhere: !isInPart && pieces.isEmpty() && (isPortal || isSetOff),
		};
	});
}
