import { Workspace } from "@rbxts/services";
import type { Pad } from "shared/course/course";
import { topOf } from "shared/util/parts";
import { progressOf } from "../checkpoints/progress";
import { lobbySpawns, padFor } from "../course";
import { spawnPadOf } from "./deadly-pads";

const standIns = new Map<Instance, SpawnLocation>();

function makeStandIn(): SpawnLocation {
	const spawn = new Instance("SpawnLocation");
	spawn.Name = "CheckpointSpawn";
	spawn.Anchored = true;
	spawn.CanCollide = false;
	spawn.CanQuery = false;
	spawn.CanTouch = false;
	spawn.Duration = 0;
	spawn.Neutral = true;
	spawn.Size = new Vector3(1, 0.2, 1);
	spawn.Transparency = 1;
	return spawn;
}

/** RespawnLocation takes only an enabled SpawnLocation that the player may use. Any other pad gets an unseen one. */
export function spawnLocationFor({ instance, part }: Pad): SpawnLocation {
	if (part.IsA("SpawnLocation") && part.Enabled && part.Neutral) return part;
	const standIn = standIns.get(instance) ?? makeStandIn();
	standIns.set(instance, standIn);
	standIn.CFrame = new CFrame(topOf(part));
	standIn.Parent = Workspace;
	return standIn;
}

export function setRespawnLocation(player: Player): void {
	const course = progressOf(player).run?.course();
	const pad = course?.isTower === true ? course.stages[0][0] : spawnPadOf(player);
	player.RespawnLocation = pad && spawnLocationFor(pad);
}

export function removeUnusedStandIns(): void {
	for (const [instance, standIn] of standIns) {
		if (padFor(instance) || lobbySpawns().some((spawn) => spawn.instance === instance)) continue;
		standIns.delete(instance);
		standIn.Destroy();
	}
}
