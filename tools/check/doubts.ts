import { hasTag, Tag } from "shared/for-tools";
import type { Moment } from "tools/bot/forecast";
import { isInexact, type Piece } from "tools/bot/piece";
import type { Router } from "tools/bot/router";
import { EXPERT, type Help, type Skill } from "tools/bot/scout/skill";
import type { Terrain } from "tools/bot/terrain";
import { breath, IS_LIVE } from "tools/util/breath";
import { boundsAround, Grid } from "tools/physics/grid";
import { LEG_STUDS } from "tools/physics/outline";
import { withHeight } from "tools/physics/vectors";
import { type Effect, scriptEffects } from "./script-effects";

/** How far a part may get from where it was built. */
const LEEWAY: Record<Effect | "loose" | "shape", number> = {
	shape: 0,
	opens: 0,
	carries: 0,
	loose: 12,
	turns: 30,
	slides: 60,
};
/** As much as a script is taken to add, if it changes how players run or jump. */
const BOOSTED = { speed: EXPERT.speed * 3, launch: 2.5 };
const PASSING_STUDS = 2;
const DOOR_STUDS = 0.5;
/** A Terrain with no voxels stores only a header. */
const EMPTY_TERRAIN_BYTES = 8;

export function hasVoxels(workspace: Workspace): boolean {
	if (IS_LIVE) return workspace.Terrain.CountCells() > 0;
	const terrain = workspace.FindFirstChildOfClass("Terrain") as unknown as { SmoothGrid?: string } | undefined;
	const [isStored, voxels] = pcall(() => terrain?.SmoothGrid);
	return isStored && (voxels?.size() ?? 0) > EMPTY_TERRAIN_BYTES;
}

const NO_WAY = { outcome: "shut", help: undefined, trail: [] } as const;

function oddityOf(piece: Piece): [what: string, kind: keyof typeof LEEWAY] | undefined {
	const { part, still } = piece;
	if (!still.canCollide) return undefined;
	if (still.velocity.y > 1 && piece.launchSpeed === undefined) return ["lifts players", "carries"];
	if (!part.Anchored) return ["is unanchored", "loose"];
	if (isInexact(piece)) return ["is a mesh, whose true shape the bot cannot see", "shape"];
}

/** What in a place may let a player through where nobody could get by its parts alone. */
export class Doubts {
	private readonly helps = new Grid<Help>();
	private readonly helpOf = new Map<Piece, Help>();
	/** What a script may open or move out of the way. */
	private readonly openable = new Set<Piece>();
	/** What may help on any leg, and what may if the leg only needs a better jump. */
	private anywhere?: string;
	private boost?: string;

	constructor(terrain: Terrain, foreignScripts: ReadonlyArray<LuaSourceContainer>) {
		for (const { source, effect, boosts, pieces, carriesFromAnywhere } of scriptEffects(terrain, foreignScripts)) {
			const name = `the script ${source.GetFullName()}`;
			if (boosts) this.boost ??= `${name} may change how players run or jump`;
			if (carriesFromAnywhere) this.anywhere ??= `${name} may move players`;
			for (const piece of effect === undefined ? [] : pieces) {
				// What moves a player at a checkpoint, or sends them back to one, takes them no further.
				if (hasTag(piece.part, Tag.checkpoint) || (effect === "carries" && piece.isDeadly)) continue;
				if (effect !== "carries" && piece.still.half.y > LEG_STUDS) this.openable.add(piece);
				const does = effect === "carries" ? "may move players at" : effect === "opens" ? "may open" : "may move";
				this.add(piece, `${name} ${does} ${piece.part.GetFullName()}`, effect!);
			}
		}
		for (const piece of terrain.filed) {
			breath.take();
			const oddity = oddityOf(piece);
			if (oddity) this.add(piece, `${piece.part.GetFullName()} ${oddity[0]}`, oddity[1]);
		}
		if (hasVoxels(terrain.survey.workspace)) this.anywhere ??= "the place has terrain, which the bot cannot see";
	}

	/** What could really open this leg, if anything. The scout goes again, and lets each such thing do its utmost. */
	onLeg(router: Router, start: Moment, goals: ReadonlyArray<Piece>): string | undefined {
		const lenient: Skill = { ...EXPERT, helps: this.helps, isPassable: (piece) => this.helpOf.has(piece) };
		const { outcome, help, trail } = this.helpOf.isEmpty() ? NO_WAY : router.scout(start, goals, lenient);
		// A door that the way leads through matters more than something that might slide over to it.
		for (const { room, apex } of trail) {
			const doors = router.terrain.around(withHeight(room.column.centre, apex), DOOR_STUDS);
			const door = doors.find((piece) => this.openable.has(piece));
			if (door) return this.helpOf.get(door)!.text;
		}
		if (help) return help.text;
		// The way may lead through a thing without a stop on it.
		for (const { room, apex } of trail) {
			const passed = this.near(withHeight(room.column.centre, apex), PASSING_STUDS);
			if (passed !== undefined) return passed;
		}
		if (this.anywhere !== undefined) return this.anywhere;
		if (outcome !== "shut") return this.near(goals[0].still.centre, 100);
		if (this.boost === undefined) return undefined;
		return router.scout(start, goals, { ...lenient, ...BOOSTED }).outcome === "shut" ? undefined : this.boost;
	}

	/** Something that may bring a player to about there from anywhere. */
	carrierNear(point: Vec, radius: number): string | undefined {
		return (
			this.helps.within(boundsAround(point, vec.one.mul(radius))).find(({ carries }) => carries)?.text ?? this.anywhere
		);
	}

	private near(point: Vec, radius: number): string | undefined {
		return this.helps.within(boundsAround(point, vec.one.mul(radius)))[0]?.text;
	}

	/** Of several things that may happen to a piece, the furthest-reaching counts. */
	private add(piece: Piece, text: string, kind: keyof typeof LEEWAY): void {
		const leeway = vec.one.mul(LEEWAY[kind]);
		const help = {
			text,
			carries: kind === "carries",
			low: piece.bounds.low.sub(leeway),
			high: piece.bounds.high.add(leeway),
		};
		const known = this.helpOf.get(piece);
		if (known && (known.carries || (!help.carries && known.low.y <= help.low.y))) return;
		if (known) this.helps.remove(known);
		this.helpOf.set(piece, help);
		this.helps.add(help, help);
	}
}
