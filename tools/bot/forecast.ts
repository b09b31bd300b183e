import { LID_STUDS, ONE_WAY_STUDS, strongestOf, withEntry, ZIP_REST_SECONDS, zipVelocity } from "shared/for-tools";
import { FRAME_SECONDS } from "tools/util/clock";
import { type Abilities, type Body, bodyAt, bounceOf, type Input, step } from "tools/physics/body";
import { distanceToBounds, gapBetweenBounds } from "tools/physics/distance";
import { meetsArm, meetsBody } from "tools/physics/outline";
import { column, movedSolid, overlaps, type Solid, TOUCH_MARGIN } from "tools/physics/solid";
import { toVector, toVector3, withHeight } from "tools/physics/vectors";
import { Vicinity } from "tools/physics/vicinity";
import { type Piece, pieceOf, solidAt } from "./piece";
import { HAZARD_MARGIN, type Terrain } from "./terrain";

/** The bot keeps this many frames clear of a change of state. */
const TIMING_MARGIN_FRAMES = 4;
const ARM_MARGIN = 0.1;
/** It does not count on a pad that it only just passes over. */
const PASSING_MARGIN = 0.3;
const UNDER_LID = vec.create(0, LID_STUDS, 0);
const STEP_OFF_STUDS = 2.5;

/** A move that the real body has missed, though the forecast had it land: from a jump pad, or from about one spot. */
export interface Miss {
	readonly via?: Piece;
	readonly from?: Vec;
	readonly to: Piece;
}

/** A body at one moment, in the bot's mind. `frame` is the next to be played. */
export interface Moment {
	body: Body;
	frame: number;
	boost?: { readonly walkSpeed: number; readonly until: number };
	jumpBoost?: { readonly jumpSpeed: number; readonly until: number };
	fading?: { readonly piece: Piece; readonly goneAt: number };
	/** Until when each group is set. */
	switches?: ReadonlyMap<string, number>;
	/** The zipline that it hangs from, and from when it can take hold of one again. */
	riding?: Piece;
	restsUntil?: number;
	/** Where a teleporter has put it, until it has stepped off whatever teleporter is there. */
	arrivedAt?: Vec;
	/** The first pads of other courses, which would take it out of its own. */
	avoids?: ReadonlySet<Piece>;
	missed?: ReadonlyArray<Miss>;
	isDead?: boolean;
	/** The first of the goals that it touched. */
	touchedGoal?: Piece;
}

export function abilitiesAt({ abilities }: Terrain, { boost, jumpBoost, frame }: Moment): Abilities {
	const running = boost && frame < boost.until ? { ...abilities, walkSpeed: boost.walkSpeed } : abilities;
	return jumpBoost && frame < jumpBoost.until ? { ...running, jumpSpeed: jumpBoost.jumpSpeed } : running;
}

export function isSet(group: string, { switches, frame }: Moment): boolean {
	return frame + TIMING_MARGIN_FRAMES < (switches?.get(group) ?? -math.huge);
}

export function windAt(solids: ReadonlyArray<Solid>, feet: Vec): Vec {
	let winds: Vec[] | undefined;
	for (const solid of solids) {
		const { wind } = pieceOf(solid);
		if (wind && overlaps(solid, feet)) (winds ??= []).push(wind);
	}
	return winds ? strongestOf(winds, vec.magnitude)! : vec.zero;
}

function isAboveTop(solid: Solid, feet: Vec): boolean {
	const [low, high] = column(solid, feet);
	return feet.y >= (low < high ? high : solid.high.y) - ONE_WAY_STUDS.turns;
}

/** A piece as this body finds it. Missing if it is not there for them. */
function solidFor(piece: Piece, moment: Moment): Solid | undefined {
	const { frame, fading, body } = moment;
	const { gate, sinking } = piece;
	if (isAbout(piece.isGone, frame) || (gate && isSet(gate.group, moment) !== gate.isThereWhenSet)) return undefined;
	let solid = solidAt(piece, frame);
	if (fading && isSameStep(fading.piece, piece)) {
		if (frame + TIMING_MARGIN_FRAMES >= fading.goneAt) return undefined;
		const sunk = sinking?.sunkAfter!(sinking.afterSeconds - (fading.goneAt - frame) * FRAME_SECONDS);
		if (sunk !== undefined)
			solid = movedSolid(solid, { axes: solid.axes, centre: withHeight(solid.centre, solid.centre.y - sunk) });
	}
	return piece.isOneWay && !isAboveTop(solid, body.feet) ? undefined : solid;
}

function isSameStep(a: Piece | undefined, b: Piece): boolean {
	return a === b || (b.sinking !== undefined && a?.sinking === b.sinking);
}

export function isAbout(holds: ((frame: number) => boolean) | undefined, frame: number): boolean {
	return holds !== undefined && (holds(frame - TIMING_MARGIN_FRAMES) || holds(frame + TIMING_MARGIN_FRAMES));
}

/** The solids that are there around a body, frame after frame. */
export class Surroundings {
	private readonly vicinity: Vicinity<Piece>;
	private pieces?: ReadonlyArray<Piece>;
	private solids: Solid[] = [];
	private isChanging = false;

	constructor({ grid }: Terrain) {
		this.vicinity = new Vicinity(grid);
	}

	of(moment: Moment): Solid[] {
		const pieces = this.vicinity.of(moment.body);
		if (pieces === this.pieces && !this.isChanging) return this.solids;
		[this.pieces, this.solids, this.isChanging] = [pieces, [], false];
		for (const piece of pieces) {
			const changes = piece.isTimed || piece.fadesAfterFrames !== undefined || piece.isOneWay === true;
			const solid = changes || piece.isGone ? solidFor(piece, moment) : solidAt(piece, moment.frame);
			this.isChanging ||= changes;
			if (solid) this.solids.push(solid);
		}
		return this.solids;
	}
}

function meet(piece: Piece, moment: Moment): void {
	const { body, frame } = moment;
	// A part that bounces does so by itself, and only from its top.
	if (piece.launchSpeed !== undefined && bounceOf(piece.still) === undefined)
		[body.velocity, body.floor] = [withHeight(body.velocity, piece.launchSpeed), undefined];
	if (piece.boost)
		moment.boost = { walkSpeed: piece.boost.walkSpeed, until: frame + piece.boost.frames - TIMING_MARGIN_FRAMES };
	if (piece.jumpBoost)
		moment.jumpBoost = {
			jumpSpeed: piece.jumpBoost.jumpSpeed,
			until: frame + piece.jumpBoost.frames - TIMING_MARGIN_FRAMES,
		};
	if (piece.presses) {
		const { group, frames } = piece.presses;
		moment.switches = withEntry(
			moment.switches ?? new Map<string, number>(),
			group,
			math.max(frame + frames, moment.switches?.get(group) ?? 0),
		);
	}
	if (piece.zipSpeed !== undefined && frame >= (moment.restsUntil ?? 0)) moment.riding ??= piece;
	const isUnderfoot =
		moment.arrivedAt !== undefined && distanceToBounds(piece.bounds, moment.arrivedAt) < STEP_OFF_STUDS;
	if (piece.teleportsTo && piece.zipSpeed === undefined && !isUnderfoot)
		[moment.body, moment.arrivedAt] = [bodyAt(piece.teleportsTo), piece.teleportsTo];
	if (piece.fadesAfterFrames !== undefined && !isSameStep(moment.fading?.piece, piece)) {
		moment.fading = { piece, goneAt: frame + piece.fadesAfterFrames };
	}
}

function ride({ teleportsTo, zipSpeed }: Piece, moment: Moment, gravity: number): void {
	const { body, frame } = moment;
	const velocity = zipVelocity(toVector3(teleportsTo!.sub(body.feet)), zipSpeed!, gravity, FRAME_SECONDS);
	[body.velocity, body.floor] = [velocity ? toVector(velocity) : vec.zero, undefined];
	if (!velocity) [moment.riding, moment.restsUntil] = [undefined, frame + ZIP_REST_SECONDS / FRAME_SECONDS];
}

/** Whether a body may set off a portal or a pad. For a pad, it is enough to pass over it. */
function setsOff(solid: Solid, { feet, facing }: Body): boolean {
	if (overlaps(solid, feet, HAZARD_MARGIN) || meetsArm(solid, feet, facing, ARM_MARGIN)) return true;
	return !pieceOf(solid).isPortal && overlaps(solid, feet.sub(UNDER_LID), HAZARD_MARGIN);
}

/** What harms by Touched meets the limbs. The game judges all else by a box that does not turn. */
export function harms({ hasArms, hazardMargin }: Terrain, solid: Solid, feet: Vec, facing: Vec): boolean {
	if (!pieceOf(solid).harmsArms) return overlaps(solid, feet, hazardMargin);
	return meetsBody(solid, feet, facing, hazardMargin) || (hasArms && meetsArm(solid, feet, facing, ARM_MARGIN));
}

/** Plays one frame in the bot's mind. */
export function advance(
	terrain: Terrain,
	moment: Moment,
	input: Input,
	solids: Solid[],
	goals: ReadonlySet<Piece>,
): void {
	step(moment.body, input, abilitiesAt(terrain, moment), solids);
	const { feet, facing } = moment.body;
	let [isByTeleporter, isWindy] = [false, false];
	for (const solid of solids) {
		const piece = pieceOf(solid);
		if (piece.isPad && goals.has(piece) && overlaps(solid, feet.sub(UNDER_LID), -PASSING_MARGIN))
			moment.touchedGoal ??= piece;
		if (piece.teleportsTo && piece.zipSpeed === undefined) {
			isByTeleporter ||= gapBetweenBounds(solid, { low: feet, high: feet }) < STEP_OFF_STUDS + 1;
			if (meetsArm(solid, feet, facing)) meet(piece, moment);
		}
		const leadsAway = piece.isPortal ?? moment.avoids?.has(piece);
		if (leadsAway && !moment.touchedGoal && !goals.has(piece) && setsOff(solid, moment.body)) moment.isDead = true;
		if (piece.isDeadly && harms(terrain, solid, feet, facing) && isAbout(piece.isDeadly, moment.frame))
			moment.isDead = true;
		if (!overlaps(solid, feet, TOUCH_MARGIN)) continue;
		if (goals.has(piece) && meetsBody(solid, feet, facing, TOUCH_MARGIN)) moment.touchedGoal ??= piece;
		isWindy ||= piece.wind !== undefined;
		meet(piece, moment);
	}
	if (isWindy) moment.body.feet = moment.body.feet.add(windAt(solids, feet).mul(FRAME_SECONDS));
	if (moment.riding) ride(moment.riding, moment, terrain.abilities.gravity);
	if (!isByTeleporter) moment.arrivedAt = undefined;
	if (feet.y < terrain.fallenHeight) moment.isDead = true;
	moment.frame += 1;
}
