import { loadCharacter } from "../characters/spawning";
import { breach, need } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { guestOf } from "../sides";
import { instancesOf } from "./instance";

const { Dead: DEAD, Running: RUNNING } = Enum.HumanoidStateType;

function findPlayer(players: Node, property: string, value: unknown): Player | undefined {
	return players.children.find((player) => player.get(property) === value)?.instance();
}

define("Players", {
	events: ["PlayerAdded", "PlayerRemoving"],
	methods: {
		GetPlayers: (players) => instancesOf(players.children.filter((child) => child.className === "Player")),
		GetPlayerByUserId: (players, userId) => findPlayer(players, "UserId", userId),
		GetPlayerFromCharacter: (players, character) => character && findPlayer(players, "Character", nodeOf(character)),
	},
});

define("Player", {
	events: ["CharacterAdded", "CharacterRemoving", "CharacterAppearanceLoaded"],
	serverOnly: ["LoadCharacterAsync", "CharacterAppearanceLoaded", "Kick", "RequestStreamAroundAsync"],
	readOnly: ["UserId", "Character"],
	react: {
		Character: (player) => {
			const [before, character] = [
				player.get<Node | undefined>("_Announced"),
				player.get<Node | undefined>("Character"),
			];
			player.store("_Announced", character);
			if (before) player.fire("CharacterRemoving", before.instance());
			if (character) player.fire("CharacterAdded", character.instance());
		},
	},
	set: {
		RespawnLocation: (player, spawn) => {
			if (spawn && !nodeOf(spawn).isA("SpawnLocation")) breach("RespawnLocation takes only a SpawnLocation");
			player.set("RespawnLocation", spawn && nodeOf(spawn));
		},
	},
	methods: {
		LoadCharacterAsync: (player) => loadCharacter(guestOf(player)),
		Kick: (player, message) => guestOf(player).kick(message ?? ""),
		RequestStreamAroundAsync: (player, position) => {
			need(position, "Vector3", "The position to stream around");
			guestOf(player).prefetch(position);
		},
	},
});

function setHealth(humanoid: Node, health: number): void {
	humanoid.set("Health", math.clamp(health, 0, humanoid.get("MaxHealth")));
}

/** Roblox's default Health script: 1% a second, with no regard for death. The next frame takes it from a corpse again. */
function regenerateSoon(humanoid: Node): void {
	const [health, most] = [humanoid.get<number>("Health"), humanoid.get<number>("MaxHealth")];
	if (health >= most || humanoid.get("_IsRegenerating") === true || !humanoid.isInWorkspace()) return;
	humanoid.store("_IsRegenerating", true);
	humanoid.realm.clock.afterFrames(1, () => {
		humanoid.store("_IsRegenerating", false);
		setHealth(humanoid, humanoid.get<number>("Health") + most / 100);
	});
}

define("Humanoid", {
	events: ["Died", "HealthChanged"],
	defaults: { Health: 100 },
	get: { RootPart: (humanoid) => humanoid.parent?.child("HumanoidRootPart")?.instance() },
	set: { Health: setHealth },
	react: {
		Health: (humanoid) => {
			humanoid.fire("HealthChanged", humanoid.get("Health"));
			if (humanoid.realm.isServer) regenerateSoon(humanoid);
			// Death is a state that the next physics step enters, and only under Workspace.
			humanoid.realm.clock.afterFrames(0, () => {
				if (humanoid.state === "dead" && humanoid.realm.isServer) humanoid.set("Health", 0);
				// Not documented, but the worse case.
				if (humanoid.parent?.child("HumanoidRootPart")?.get("Anchored") === true) return;
				if (humanoid.get<number>("Health") > 0 || humanoid.state === "dead" || !humanoid.isInWorkspace()) return;
				humanoid.state = "dead";
				humanoid.fire("Died");
			});
		},
	},
	methods: {
		// Every state but death reads as Running here.
		GetState: (humanoid) => (humanoid.state === "dead" ? DEAD : RUNNING),
		TakeDamage: (humanoid, amount) => {
			if (!humanoid.parent?.childOfClass("ForceField")) setHealth(humanoid, humanoid.get<number>("Health") - amount);
		},
	},
});
