import { config } from "shared/config";
import { remotes } from "shared/remotes";
import { livingBody, onCharacter } from "shared/util/body";
import { onPlayer } from "shared/util/lifecycle";
import { hasBegunAnywhere } from "../checkpoints";
import { padChanged, relocated } from "../checkpoints/signals";
import { courseChanged } from "../course";
import { followMovement } from "../players/movement";
import { saves } from "../saves";
import { chooseRespawnTime, stopAutoLoads } from "./choices";
import { forgetSpawns, reportPadsInVoid } from "./deadly-pads";
import { catchFalls } from "./falls";
import { showSpawnUntilBody } from "./first-view";
import { resetToPad, standOnPad } from "./placement";
import { removeUnusedStandIns, setRespawnLocation } from "./spawn-location";
import { Spawner } from "./spawner";

function reset(player: Player): void {
	// Whoever has anchored them, such as an admin's freeze, means them to stay.
	if (livingBody(player)?.root.Anchored === false) resetToPad(player);
}

export function startSpawning(): void {
	chooseRespawnTime();
	stopAutoLoads();

	padChanged.connect(setRespawnLocation);
	relocated.connect((player) => hasBegunAnywhere(player) || standOnPad(player));
	remotes.reset.listen(reset);
	catchFalls();
	courseChanged.connect(removeUnusedStandIns);
	courseChanged.connect(reportPadsInVoid);
	reportPadsInVoid();
	task.spawn(followMovement);

	onPlayer((player, janitor) => {
		const spawner = new Spawner(player);
		janitor.Add(() => forgetSpawns(player));
		setRespawnLocation(player);
		showSpawnUntilBody(player, janitor);
		onCharacter(player, janitor, (character, life) => spawner.followLife(character, life));
		if (!config.spawning.spawnOnJoin) return;
		saves.waitUntilReady(player);
		spawner.giveBody();
	});
}
