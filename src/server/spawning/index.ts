import type { Janitor } from "@rbxts/janitor";
import { Players, Workspace } from "@rbxts/services";
import { config } from "shared/config";
import { remotes } from "shared/remotes";
import { livingBody, onCharacter } from "shared/util/body";
import { currentPadOf } from "../checkpoints/progress";
import { padChanged, relocated } from "../checkpoints/signals";
import { courseChanged } from "../course";
import { isPresent, onPlayer } from "../players/lifecycle";
import { saves } from "../saves";
import { catchFalls, watchForFall } from "./falls";
import { standOnPad } from "./placement";
import { removeUnusedStandIns, spawnLocationFor } from "./spawn-location";

const RETRY_SECONDS = 1;

const loading = new Set<Player>();

function setRespawnLocation(player: Player): void {
	const pad = currentPadOf(player);
	player.RespawnLocation = pad && spawnLocationFor(pad);
}

/** Gives the player a body, unless they have one that lives. `finished` is one that must go, however it looks by now. */
function giveBody(player: Player, finished?: Model): void {
	if (loading.has(player)) return;
	loading.add(player);
	while (isPresent(player) && (!livingBody(player) || player.Character === finished)) {
		setRespawnLocation(player);
		const [loaded] = pcall(() => player.LoadCharacterAsync());
		if (!loaded || !livingBody(player)) task.wait(RETRY_SECONDS);
	}
	loading.delete(player);
}

function followLife(player: Player, character: Model, life: Janitor): void {
	let over = false;
	function respawnSoon(): void {
		if (over) return;
		over = true;
		life.Add(task.delay(config.spawning.respawnSeconds, () => task.spawn(giveBody, player, character)));
	}

	// CharacterAdded comes before Roblox parents and places the body, and that would undo an earlier move.
	life.Add(
		task.defer(() => {
			while (!character.IsDescendantOf(Workspace)) character.AncestryChanged.Wait();
			task.wait();
			const body = livingBody(player);
			if (!body) return respawnSoon();
			life.Add(body.humanoid.Died.Connect(respawnSoon));
			// Died may not come while the body is held still.
			life.Add(body.humanoid.HealthChanged.Connect((health) => health <= 0 && respawnSoon()));
			// The void, or a script, can remove a body without it dying.
			life.Add(body.root.AncestryChanged.Connect(() => livingBody(player) ?? respawnSoon()));
			watchForFall(player, body, life);
			task.spawn(standOnPad, player);
		}),
	);
}

export function startSpawning(): void {
	// Roblox would spawn a player before their save has said where.
	Players.CharacterAutoLoads = false;

	padChanged.connect(setRespawnLocation);
	relocated.connect(standOnPad);
	remotes.reset.listen(standOnPad);
	courseChanged.connect(removeUnusedStandIns);
	task.spawn(catchFalls);

	onPlayer((player, janitor) => {
		setRespawnLocation(player);
		onCharacter(player, janitor, (character, life) => followLife(player, character, life));
		saves.waitUntilReady(player);
		giveBody(player);
	});
}
