// What the tests of the generator hold every course to.
import type { Piece } from "tools/bot/piece";
import { Router } from "tools/bot/router";
import { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { Grid } from "tools/physics/grid";
import { intersects } from "tools/physics/solid";

export const shipped = lune.serde.decode("json", lune.fs.readFile("assets/shipped-course.json")) as {
	stages: number;
	seed: number;
};

/** Parts in different children of `parent` that share room, scenery included. */
export function collisions(terrain: Terrain, parent: Instance): string[] {
	const childOf = (instance: Instance): Instance => (instance.Parent === parent ? instance : childOf(instance.Parent!));
	const pieces = [...terrain.pieces].map(([, piece]) => piece).filter(({ part }) => part.IsDescendantOf(parent));
	const grid = new Grid<Piece>();
	for (const piece of pieces) grid.add(piece, piece.bounds);
	const found: string[] = [];
	for (const { part, still } of pieces) {
		if (childOf(part).Name === "Landscape") continue;
		for (const other of grid.within(still)) {
			if (childOf(other.part) !== childOf(part) && intersects(still, other.still, 0.05))
				found.push(`${part.GetFullName()} in ${other.part.GetFullName()}`);
		}
	}
	return found;
}

/** The pads, of any course, that cannot be reached with a tenth less speed and jump. */
export function tightLegs(place: DataModel): string[] {
	const terrain = new Terrain(new Survey(place));
	const { walkSpeed, jumpSpeed, gravity } = terrain.abilities;
	terrain.abilities = { gravity, walkSpeed: walkSpeed * 0.9, jumpSpeed: jumpSpeed * 0.9 };
	const router = new Router(terrain);
	const found: string[] = [];
	for (const { stages } of terrain.survey.courses) {
		for (const index of $range(1, stages.size() - 1)) {
			const [{ part }] = stages[index];
			const { route } = router.search(router.standingOn(stages[index - 1][0]), terrain.piecesOf(part));
			if (!route) found.push(part.GetFullName());
		}
	}
	return found;
}

/** Whether the bot finds a way from one part to another. */
export function canWalk(place: DataModel, from: BasePart, to: BasePart): boolean {
	const router = new Router(new Terrain(new Survey(place)));
	return router.search(router.standingOn({ part: from, depth: 0 }), router.terrain.piecesOf(to)).route !== undefined;
}
