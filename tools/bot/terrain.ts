import { LOWEST_VOID, type Obstacle, partsOf, Tag } from "shared/for-tools";
import { breath } from "tools/util/breath";
import { FRAME_SECONDS } from "tools/util/clock";
import { type Abilities, bounceOf, launchSpeedOf } from "tools/physics/body";
import { type Bounds, boundsAround, Grid } from "tools/physics/grid";
import { BODY_HEIGHT, solidOfPart } from "tools/physics/solid";
import type { Survey } from "./survey";
import { learnObstacles, learnTeleporters, taggedAsObstacles } from "./obstacles";
import type { Piece } from "./piece";

/** A longer fall is not steered any further. */
export const MAX_DROP_STUDS = 2000;
/** The bot keeps this much clear of what kills. */
export const HAZARD_MARGIN = 0.25;
export const WIND_MATTERS_STUDS = 16;

function abilitiesIn({ place, workspace }: Survey): Abilities {
	const settings = place.GetService("StarterPlayer");
	const gravity = workspace.Gravity;
	return {
		gravity,
		walkSpeed: settings.CharacterWalkSpeed,
		jumpSpeed: launchSpeedOf(
			gravity,
			settings.CharacterUseJumpPower,
			settings.CharacterJumpPower,
			settings.CharacterJumpHeight,
		),
	};
}

/** The course as the bot foresees it. It is read from the file, and `Lessons` adds what the maker's scripts do. */
export class Terrain {
	readonly pieces = new Map<Instance, Piece>();
	readonly all: Piece[] = [];
	/** Those that the game's own tags make do something. */
	readonly acting = new Set<Piece>();
	/** The pieces that make a difference to a body, in the order of the Explorer and by where they lie. */
	readonly filed: Piece[] = [];
	readonly grid = new Grid<Piece>();
	/** Those of them that move, vanish or switch. */
	readonly timed = new Grid<Piece>();
	readonly obstacles = new Map<Instance, Obstacle>();
	/** Those that blow, and those that press a switch. They are few, and looked for from afar. */
	readonly winds = new Grid<Piece>();
	readonly switches = new Grid<Piece>();
	abilities: Abilities;
	/** How long the player holds each input. Longer in a Studio that is slow. */
	frameSeconds = FRAME_SECONDS;
	/** The lowest point of any of them. */
	lowest = math.huge;
	/** Below this, Roblox destroys a body. */
	readonly fallenHeight: number;
	/** Whether the arms count. A player who turns sideways keeps them out of harm's way. */
	hasArms = true;
	hazardMargin = HAZARD_MARGIN;
	/** The share of the longest or the highest jump that the player dares. */
	daring = 1;

	private readonly portalParts = new Set<BasePart>();
	private withScenery?: Grid<Piece>;
	private padIndex?: { readonly courses: object; readonly version: number; readonly pads: Grid<Piece> };

	constructor(readonly survey: Survey) {
		this.abilities = abilitiesIn(survey);
		const { workspace } = survey;
		const [isKnown, hasVoid] = pcall(() => workspace.FallHeightEnabled);
		this.fallenHeight = isKnown && !hasVoid ? LOWEST_VOID : workspace.FallenPartsDestroyHeight;
		this.add(survey);
	}

	/** Takes in the parts of a survey: the place's own, or that of something which has just been put into it. */
	add(survey: Survey): Piece[] {
		for (const portal of survey.tagged(Tag.portal))
			for (const part of partsOf(portal)) if (part.CanTouch) this.portalParts.add(part);
		const pieces = survey.everything.mapFiltered((part) =>
			part.IsA("BasePart") && part.ClassName !== "Terrain" ? this.pieceOf(part) : undefined,
		);
		const acting = learnObstacles(this, taggedAsObstacles(survey));
		for (const piece of acting) this.acting.add(piece);
		for (const piece of pieces) {
			breath.take();
			if (piece.still.canCollide || piece.isPortal || acting.has(piece)) this.file(piece);
			this.withScenery?.add(piece, piece.bounds);
		}
		learnTeleporters(this, acting);
		return pieces;
	}

	/** Reads parts again that have been moved or resized. Of an obstacle, it needs all that is in it. */
	reread(instances: ReadonlyArray<Instance>): void {
		const pieces = instances.mapFiltered((instance) => this.pieces.get(instance));
		for (const piece of pieces) {
			const { part } = piece;
			table.clear(piece);
			this.read(piece, part);
		}
		const acting = learnObstacles(
			this,
			instances.filter((instance) => this.obstacles.has(instance)),
		);
		for (const piece of pieces) this.refile(piece);
		learnTeleporters(this, acting);
	}

	private read(piece: Writable<Piece>, part: BasePart): Piece {
		[piece.part, piece.isTimed] = [part, false];
		piece.still = piece.bounds = solidOfPart(piece, part);
		if (piece.still.canCollide) piece.launchSpeed = bounceOf(piece.still);
		if (this.portalParts.has(part)) piece.isPortal = true;
		return piece;
	}

	pieceOf(part: BasePart): Piece {
		breath.take();
		const piece = this.read({} as Piece, part);
		this.pieces.set(part, piece);
		this.all.push(piece);
		return piece;
	}

	/** For a piece that has changed. */
	refile(piece: Piece): void {
		this.withScenery?.add(piece, piece.bounds);
		const matters =
			piece.still.canCollide || (piece.isDeadly ?? piece.launchSpeed ?? piece.teleportsTo ?? piece.boost) !== undefined;
		if (!this.grid.has(piece)) return matters ? this.file(piece) : undefined;
		if (!piece.isTimed) this.timed.remove(piece);
		this.index(piece);
	}

	/** Scenery is left out, unless it turns out to be a goal. */
	file(piece: Piece): void {
		if (this.grid.has(piece)) return;
		this.filed.push(piece);
		this.index(piece);
	}

	private index(piece: Piece): void {
		this.grid.add(piece, piece.bounds);
		if (piece.wind) this.winds.add(piece, piece.bounds);
		if (piece.presses) this.switches.add(piece, piece.bounds);
		if (piece.isTimed) this.timed.add(piece, piece.bounds);
		this.lowest = math.min(this.lowest, piece.bounds.low.y);
	}

	/** No fall that ends anywhere goes below this. */
	deepest(): number {
		return math.max(this.fallenHeight, this.lowest - BODY_HEIGHT * 2);
	}

	/** The same place, for another kind of player. */
	forPlayer(skill: Partial<Pick<Terrain, "abilities" | "hasArms" | "hazardMargin" | "daring">>): Terrain {
		return setmetatable({ ...skill }, { __index: this as never }) as Terrain;
	}

	/** Scenery too. */
	everywhere(): Grid<Piece> {
		if (this.withScenery) return this.withScenery;
		const grid = new Grid<Piece>();
		for (const piece of this.all) {
			breath.take();
			grid.add(piece, piece.bounds);
		}
		return (this.withScenery = grid);
	}

	/** The floors of all checkpoints, as they are now. */
	pads(): Grid<Piece> {
		const { courses } = this.survey;
		if (this.padIndex?.courses === courses && this.padIndex.version === this.grid.version) return this.padIndex.pads;
		const pads = new Grid<Piece>();
		for (const { stages } of courses) {
			for (const stage of stages)
				for (const piece of stage.mapFiltered(({ part }) => this.pieces.get(part))) pads.add(piece, piece.still);
		}
		this.padIndex = { courses, version: this.grid.version, pads };
		return pads;
	}

	piecesOf(instance: Instance): Piece[] {
		return partsOf(instance).mapFiltered((part) => this.pieces.get(part));
	}

	piecesOfAll(instances: ReadonlyArray<Instance>): Piece[] {
		const pieces: Piece[] = [];
		for (const instance of instances) for (const piece of this.piecesOf(instance)) pieces.push(piece);
		return pieces;
	}

	/** The most that a wind could add to a jump from there. */
	windNear({ low, high }: Bounds): number {
		const reach = vec.one.mul(WIND_MATTERS_STUDS);
		return this.winds
			.within({ low: low.sub(reach), high: high.add(reach) })
			.reduce((most, { wind }) => math.max(most, vec.magnitude(wind!)), 0);
	}

	around(point: Vec, radius: number): Piece[] {
		return this.grid.within(boundsAround(point, vec.one.mul(radius)));
	}
}

export function jumpHeight({ jumpSpeed: speed, gravity }: Abilities): number {
	return (speed * speed) / (2 * gravity);
}

/** How far a body travels in a jump that ends `rise` studs higher. Missing if it cannot get that high. */
export function jumpLength({ jumpSpeed: speed, gravity, walkSpeed }: Abilities, rise: number): number | undefined {
	const landingSquared = speed * speed - 2 * gravity * rise;
	return landingSquared < 0 ? undefined : (walkSpeed * (speed + math.sqrt(landingSquared))) / gravity;
}
