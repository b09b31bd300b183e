import type { Janitor } from "@rbxts/janitor";
import { Players, RunService, Workspace } from "@rbxts/services";
import { config } from "shared/config";
import { boxOf, covers } from "shared/course/floor";
import { livingBody } from "shared/util/body";
import { isPresent } from "shared/util/lifecycle";
import { beginAnywhere, settleTouches } from "../checkpoints";
import { progressOf } from "../checkpoints/progress";
import { died, killers } from "../players/deaths";
import { trackBody } from "../players/movement";
import { warnOfSecondRespawn } from "./choices";
import { isDeadlyFor, noteDeath, spawnPadOf } from "./deadly-pads";
import { resetToPad } from "./placement";
import { setRespawnLocation } from "./spawn-location";

const RETRY_SECONDS = 1;
/** The wait for a new body when there is no pad that does not kill it. */
const NO_SAFE_PAD_SECONDS = 15;
/** A script's body that comes this long after our respawn is a respawn of its own. A morph comes sooner. */
const SECOND_RESPAWN_SECONDS = { from: 0.5, to: 10 };

/** Roblox puts a new body somewhere above a spawn. One that is elsewhere was put there on purpose. */
function isAtASpawn(player: Player, position: Vector3, isOurs: boolean): boolean {
	const isAbove = (spawn: Instance | undefined): boolean =>
		spawn?.IsA("SpawnLocation") === true && covers(boxOf(spawn), position, 2) && position.Y > spawn.Position.Y - 2;
	if (isAbove(player.RespawnLocation)) return true;
	// Should Roblox ever pass over RespawnLocation, it picks any spawn, or the origin.
	return isOurs && (position.X ** 2 + position.Z ** 2 < 1 || Workspace.GetDescendants().some(isAbove));
}

/** Gives one player their bodies, and follows each from its spawn to its end. */
export class Spawner {
	private lives = 0;
	private isLoading = false;
	/** A body that must go, however it looks by now. */
	private finished?: Model;
	private respawnedAt = -math.huge;

	constructor(private readonly player: Player) {}

	/** Gives them a body, unless they have one that lives. */
	giveBody(): void {
		const { player } = this;
		if (this.isLoading) return;
		this.isLoading = true;
		while (isPresent(player) && (!livingBody(player) || player.Character === this.finished)) {
			setRespawnLocation(player);
			const [loaded] = pcall(() => player.LoadCharacterAsync());
			// The new body may have died, and its wait have passed, while that call was yielding.
			if (loaded && player.Character !== this.finished && player.Character?.IsDescendantOf(Workspace)) break;
			task.wait(RETRY_SECONDS);
		}
		this.isLoading = false;
	}

	followLife(character: Model, life: Janitor): void {
		this.lives += 1;
		const [isOurs, sinceRespawn] = [this.isLoading, os.clock() - this.respawnedAt];
		if (!isOurs && sinceRespawn > SECOND_RESPAWN_SECONDS.from && sinceRespawn < SECOND_RESPAWN_SECONDS.to)
			warnOfSecondRespawn();
		this.respawnedAt = isOurs && this.lives > 1 ? os.clock() : -math.huge;
		life.Add(task.defer(() => this.beginLife(character, life, isOurs)));
	}

	private beginLife(character: Model, life: Janitor, isOurs: boolean): void {
		const { player } = this;
		let isOver = false;
		const finish = (): void => {
			if (isOver) return;
			isOver = true;
			this.endLife(character, life);
		};

		// CharacterAdded comes before Roblox parents and places the body, and that would undo an earlier move.
		while (!character.IsDescendantOf(Workspace)) character.AncestryChanged.Wait();
		task.wait();
		const body = livingBody(player);
		if (!body) return finish();
		life.Add(body.humanoid.Died.Connect(finish));
		// Died may not come while the body is anchored.
		life.Add(body.humanoid.HealthChanged.Connect((health) => health <= 0 && finish()));
		// The void, or a script, can remove a body without it dying.
		life.Add(body.root.AncestryChanged.Connect(() => livingBody(player) ?? finish()));
		trackBody(player, body, life);

		// Studio's Test Here puts the first body at the camera.
		const mayBeTestHere = this.lives === 1 && RunService.IsStudio();
		if (isAtASpawn(player, body.root.Position, isOurs && !mayBeTestHere)) resetToPad(player);
		else if (mayBeTestHere) beginAnywhere(player);
	}

	private endLife(character: Model, life: Janitor): void {
		const { player } = this;
		const progress = progressOf(player);
		settleTouches(player);
		noteDeath(player);
		// A body that a script has replaced has not died.
		if (player.Character === character) {
			const humanoid = character.FindFirstChildOfClass("Humanoid");
			died.fire(
				player,
				progress.run ? progress.currentStage() : 0,
				progress.courseName(),
				humanoid && killers.get(humanoid),
			);
			progress.fall();
		}
		if (!config.spawning.respawnOnDeath) return;

		const pad = spawnPadOf(player);
		const seconds = pad && isDeadlyFor(player, pad) ? NO_SAFE_PAD_SECONDS : Players.RespawnTime;
		const respawn = (): void => {
			this.finished = character;
			this.giveBody();
		};
		life.Add(task.delay(seconds, () => task.spawn(respawn)));
	}
}
