import { isInexact, type Piece } from "tools/bot/piece";
import type { Terrain } from "tools/bot/terrain";
import { IS_LIVE } from "tools/util/breath";
import { boundsAround, Grid } from "tools/physics/grid";
import { codeOf, isRunning, mentions } from "./foreign-scripts";

/** What a script does that may help a player a little: over a gap, or up a step. */
const HELPS = "walkspeed jumppower jumpheight gravity cframe position tween changestate cancollide".split(" ");
/** What it does that may take them any distance. */
const CARRIES = "pivotto moveto setprimarypartcframe velocity impulse bodyforce vectorforce".split(" ");
const MOVES_BODY = ["rootpart[^\n]*%.[cp][fo]%a+%s*%+?=[^=]", "torso[^\n]*%.[cp][fo]%a+%s*%+?=[^=]"];
const LIFTS = ["tween", "lerp", "position"];
const IS_SET_OFF = ["touched", "triggered", "mouseclick", "activated", "equipped", "onserverevent"];
/** A Terrain with no voxels stores only a header. */
const EMPTY_TERRAIN_BYTES = 8;

interface Doubt {
	readonly text: string;
	/** Whether it may help with a gap of any size. */
	readonly isUnbounded: boolean;
}

export function hasVoxels(workspace: Workspace): boolean {
	if (IS_LIVE) return workspace.Terrain.CountCells() > 0;
	const terrain = workspace.FindFirstChildOfClass("Terrain") as unknown as { SmoothGrid?: string } | undefined;
	const [isStored, voxels] = pcall(() => terrain?.SmoothGrid);
	return isStored && (voxels?.size() ?? 0) > EMPTY_TERRAIN_BYTES;
}

function doubtOf(piece: Piece): Doubt | undefined {
	const { part, still } = piece;
	const doubt = (what: string, isUnbounded = false): Doubt => ({ text: `${part.GetFullName()} ${what}`, isUnbounded });
	if (!still.canCollide) return undefined;
	if (still.velocity.y > 1) return doubt("throws players upwards", true);
	if (isInexact(piece)) return doubt("is a mesh");
	if (still.isClimbable) return doubt("is a truss");
	if (!part.Anchored) return doubt("is unanchored");
}

/** What in a place may let a player through where the bot finds no way. */
export class Doubts {
	private readonly everywhere: Doubt[] = [];
	/** Filed by the parts that the scripts lie in. */
	private readonly scripted = new Grid<Doubt>();

	constructor(
		private readonly terrain: Terrain,
		foreignScripts: ReadonlyArray<LuaSourceContainer>,
	) {
		const { workspace } = terrain.survey;
		if (hasVoxels(workspace)) this.everywhere.push({ text: "the place has terrain", isUnbounded: true });
		for (const source of foreignScripts.filter(isRunning)) {
			const code = codeOf(source);
			const carries = mentions(code, ...CARRIES) || mentions(code, ...MOVES_BODY);
			if (!carries && !mentions(code, ...HELPS)) continue;
			const isInPart = source.IsDescendantOf(workspace) && source.Parent !== workspace;
			const pieces = isInPart ? terrain.piecesOf(source.Parent!) : [];
			if (pieces.isEmpty()) {
				const text = `the script ${source.GetFullName()} may change how players move`;
				const isPortal = mentions(code, "portal", "teleport[^s]") && mentions(code, "touched");
				const isUnbounded = isPortal || (carries && mentions(code, ...IS_SET_OFF));
				this.everywhere.insert(isPortal ? 0 : this.everywhere.size(), { text, isUnbounded });
				continue;
			}
			const text = `the script ${source.GetFullName()} may move things`;
			this.scripted.add(
				{ text, isUnbounded: carries || mentions(code, ...LIFTS) },
				{
					low: pieces.reduce((low, { still }) => vec.min(low, still.low), pieces[0].still.low),
					high: pieces.reduce((high, { still }) => vec.max(high, still.high), pieces[0].still.high),
				},
			);
		}
	}

	/** `isVast` is for a gap that no mesh, truss or better jump could make up for. */
	around(point: Vec, radius: number, isVast: boolean): string | undefined {
		const counts = (doubt: Doubt | undefined): boolean => doubt !== undefined && (doubt.isUnbounded || !isVast);
		const scripted = this.scripted.within(boundsAround(point, vec.one.mul(radius)));
		const ofScript = scripted.find(({ isUnbounded }) => isUnbounded) ?? scripted.find(counts);
		const piece = ofScript ? undefined : this.terrain.around(point, radius).find((other) => counts(doubtOf(other)));
		return (ofScript ?? (piece && doubtOf(piece)) ?? this.everywhere.find(counts))?.text;
	}
}
