import { checkAnchored, checkTouchable, numberInName, type Pad, problemWith, Tag } from "shared/for-tools";
import type { Terrain } from "tools/bot/terrain";
import { breath } from "tools/util/breath";
import { intersects } from "tools/physics/solid";
import type { Survey } from "tools/bot/survey";
import { checkStanding } from "./footing";

const TOUCHING = -0.05;

function checkName({ report }: Survey, { instance, order }: Pad, stage: number): void {
	const named = numberInName(instance.Name);
	if (named === undefined || named === order || named === stage) return;
	report(
		problemWith(
			instance,
			"name-mismatch",
			`has ${named} in its name, but its Order is ${order}, and that is what counts. Rename it, or change its Order.`,
		),
	);
}

function checkRoom(terrain: Terrain, pad: Pad): void {
	const { report } = terrain.survey;
	const footing = checkStanding(terrain, pad.instance, pad);
	if ((footing.cause ?? footing.middle?.cause) !== undefined) return;

	const { still } = terrain.pieces.get(pad.part)!;
	const hazard = terrain
		.around(still.centre, vec.magnitude(still.half) + 1)
		.find((piece) => piece.isDeadly !== undefined && !piece.at && intersects(piece.still, still, TOUCHING));
	const rest = `touches the hazard ${hazard?.part.GetFullName()}, which may kill players who spawn here. Move them apart.`;
	if (hazard) report(problemWith(pad.instance, "hazard-on-pad", rest));
}

/** The pads of every course, and the lobby's spawns. */
export function checkPads(terrain: Terrain, only?: ReadonlySet<Instance>): void {
	const { survey } = terrain;
	const isWanted = ({ instance }: Pad): boolean => only?.has(instance) !== false;
	for (const { stages } of survey.courses) {
		stages.forEach((pads, index) => {
			for (const pad of pads.filter(isWanted)) {
				breath.take();
				checkName(survey, pad, index + 1);
				checkTouchable(pad.instance, survey.report);
				checkAnchored(pad.instance, survey.report);
				checkRoom(terrain, pad);
			}
		});
	}
	for (const spawn of survey.lobby.filter(isWanted)) {
		checkAnchored(spawn.instance, survey.report);
		checkRoom(terrain, spawn);
	}
}

export function checkSpawns(survey: Survey): void {
	const pads = new Set([...survey.tagged(Tag.checkpoint), ...survey.tagged(Tag.lobbySpawn)]);
	const isInPad = (instance: Instance | undefined): boolean =>
		instance !== undefined && (pads.has(instance) || isInPad(instance.Parent));
	const orLobby = survey.hasChoice() ? "tag it LobbySpawn, " : "";
	const rest = `is a spawn but no checkpoint, so nobody starts there. Tag it Checkpoint and give it an Order, ${orLobby}or turn Enabled off.`;
	for (const spawn of survey.everything) {
		breath.take();
		if (spawn.ClassName !== "SpawnLocation" || !(spawn as SpawnLocation).Enabled || isInPad(spawn)) continue;
		survey.report(problemWith(spawn, "stray-spawn", rest));
	}
}
