import { config } from "shared/config";
import type { Obstacle } from "shared/obstacles/obstacle";
import { partsOf } from "shared/util/parts";
import { type Abilities, jumpSpeed } from "../physics/body";
import { Grid } from "../physics/grid";
import { solidOf } from "../physics/solid";
import type { Survey } from "../survey";
import { learnObstacles } from "./obstacles";
import type { Piece } from "./piece";

function abilitiesIn({ place, workspace }: Survey): Abilities {
	const settings = place.GetService("StarterPlayer");
	const gravity = workspace.Gravity;
	return {
		gravity,
		walkSpeed: settings.CharacterWalkSpeed,
		jumpSpeed: settings.CharacterUseJumpPower
			? settings.CharacterJumpPower
			: jumpSpeed(gravity, settings.CharacterJumpHeight),
	};
}

function makePiece(part: BasePart): Piece {
	const properties = part as unknown as Record<string, never>;
	const piece = { part, isTimed: false } as Writable<Piece>;
	piece.still = piece.bounds = solidOf(piece, part.ClassName, (property) => properties[property]);
	return piece;
}

/** The course as the bot foresees it. It is read from the file, and knows nothing of the running game. */
export class Terrain {
	readonly grid = new Grid<Piece>();
	readonly pieces = new Map<Instance, Piece>();
	readonly obstacles = new Map<Instance, Obstacle>();
	abilities: Abilities;
	/** Below this, the game ends a fall. */
	readonly fallenHeight: number;

	constructor(readonly survey: Survey) {
		this.abilities = abilitiesIn(survey);
		for (const part of survey.everything) {
			if (part.IsA("BasePart") && part.ClassName !== "Terrain") this.pieces.set(part, makePiece(part));
		}
		learnObstacles(this);
		for (const part of survey.everything) {
			const piece = this.pieces.get(part);
			// Scenery, which nothing can meet, is left out.
			if (piece && (piece.still.canCollide || piece.still.canTouch || piece.part.CanQuery))
				this.grid.add(piece, piece.bounds);
		}

		let lowest = math.huge;
		for (const stage of survey.course) for (const { part } of stage) lowest = math.min(lowest, part.CFrame.Y);
		this.fallenHeight = survey.course.isEmpty() ? -math.huge : lowest - config.spawning.fallStuds;
	}

	piecesOf(instance: Instance): Piece[] {
		return partsOf(instance).mapFiltered((part) => this.pieces.get(part));
	}

	piecesOfAll(instances: ReadonlyArray<Instance>): Piece[] {
		const pieces: Piece[] = [];
		for (const instance of instances) for (const piece of this.piecesOf(instance)) pieces.push(piece);
		return pieces;
	}

	around(point: Vec, radius: number): Piece[] {
		const reach = vec.create(radius, 0, radius);
		const [from, to] = [point.sub(reach), point.add(reach)];
		return this.grid
			.within({ low: from, high: to })
			.filter(({ bounds: { low, high } }) => low.x <= to.x && high.x >= from.x && low.z <= to.z && high.z >= from.z);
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
