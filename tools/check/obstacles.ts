import { checkContact, floorOf, kinds, problemWith, Tag } from "shared/for-tools";
import type { Terrain } from "tools/bot/terrain";
import { breath } from "tools/util/breath";
import { checkStanding } from "./footing";

/** Bad attributes have been reported already, when the terrain was read. */
export function checkObstacles(terrain: Terrain, only?: ReadonlySet<Instance>): void {
	const { survey } = terrain;
	const { report } = survey;
	for (const { tag } of kinds) {
		for (const instance of survey.tagged(tag)) {
			if (only?.has(instance) === false) continue;
			breath.take();
			checkContact(instance, terrain.obstacles, report);
			for (const { destination, exit = destination } of terrain.obstacles.get(instance)?.traits ?? [])
				if (exit) checkStanding(terrain, exit, floorOf(exit)!);
		}
	}
	for (const [tag, severity] of [
		[Tag.checkpoint, "error"],
		[Tag.coin, "warning"],
		[Tag.lobbySpawn, "warning"],
		[Tag.portal, "warning"],
	] as const) {
		for (const instance of survey.tagged(tag)) {
			if (only?.has(instance) === false) continue;
			breath.take();
			if (!terrain.piecesOf(instance).some((piece) => piece.at !== undefined)) continue;
			const rest =
				"moves with a Mover, Spinner or Pendulum, but only on players' screens: the server looks for it where it stands. Take it out of the moving Model.";
			report(problemWith(instance, "inside-mover", rest, severity));
		}
	}
}
