import { notModelled } from "../core/strict";
import { clone } from "../instances/clone";
import { frameOf } from "../instances/assembly";
import type { Guest } from "../guest";
import type { Node } from "../instances/node";
import { addHat, buildRig, makeRigid, ROOT_HEIGHT } from "./rig";

const APPEARANCE_SECONDS = 0.1;
const LATE_HAT_SECONDS = 0.5;

// Players have no team here, so only neutral spawns will do.
function isUsable(spawn: Node | undefined): spawn is Node {
	return spawn?.isInWorkspace() === true && spawn.get("Enabled") === true && spawn.get("Neutral") === true;
}

function chooseSpawn({ node, server }: Guest): Node | undefined {
	const chosen = node.get<Node | undefined>("RespawnLocation");
	if (isUsable(chosen)) return chosen;
	const spawns = server
		.service("Workspace")
		.subtree()
		.filter((other) => other.isA("SpawnLocation") && isUsable(other));
	return server.dice.pick(spawns);
}

function moveToSpawn(guest: Guest, model: Node): void {
	const { server } = guest;
	const spawn = chooseSpawn(guest);
	const size = spawn?.get<Vector3>("Size") ?? new Vector3(0, 200, 0);
	const [x, z] = [server.dice.between(-0.3, 0.3) * size.X, server.dice.between(-0.3, 0.3) * size.Z];
	const spot = (spawn ? frameOf(spawn) : CFrame.identity).mul(new Vector3(x, 0, z));
	model.child("HumanoidRootPart")!.instance<Part>().CFrame = new CFrame(
		spot.X,
		spot.Y + size.Y / 2 + ROOT_HEIGHT + 1,
		spot.Z,
	);

	const shieldSeconds = spawn?.get<number>("Duration") ?? 0;
	if (shieldSeconds <= 0) return;
	const shield = server.add("ForceField", "ForceField", model);
	server.clock.after(shieldSeconds, () => shield.destroy());
}

function respawnOnDeath(guest: Guest, model: Node): void {
	const { server, node } = guest;
	const players = server.service("Players");
	model
		.childOfClass("Humanoid")!
		.signal("Died")
		.once(() => {
			server.scheduler.sleep(players.get("RespawnTime"));
			if (players.get("CharacterAutoLoads") === true && node.get("Character") === model) loadCharacter(guest);
		});
}

function copyAll(starters: ReadonlyArray<Node> | undefined, to: Node | undefined): void {
	for (const starter of starters ?? []) clone(starter).setParent(to);
}

function replaceBackpack({ server, node }: Guest): void {
	node.childOfClass("Backpack")?.destroy();
	const backpack = server.add("Backpack", "Backpack", node);
	copyAll([...server.service("StarterPack").children, ...(node.childOfClass("StarterGear")?.children ?? [])], backpack);
}

function resetGuis({ server, node }: Guest): void {
	const guis = node.childOfClass("PlayerGui");
	const isKept = (gui: Node): boolean => gui.isA("LayerCollector") && gui.get("ResetOnSpawn") === false;
	for (const old of [...(guis?.children ?? [])]) if (!isKept(old)) old.destroy();
	if (server.world.makers)
		copyAll(
			server.service("StarterGui").children.filter((gui) => !isKept(gui) || node.get("_HasSpawned") !== true),
			guis,
		);
}

/** For a model that a script is about to make a player's character. */
export function prepareMorph(guest: Guest, model: Node): void {
	const root = model.child("HumanoidRootPart");
	if (!root || !model.childOfClass("Humanoid")) notModelled("A character with no Humanoid or no HumanoidRootPart");
	if (root.get("_Moves") === undefined) makeRigid(model, root);
	if (guest.server.service("Players").get("CharacterAutoLoads") === true) respawnOnDeath(guest, model);
}

export function removeCharacter({ node }: Guest): void {
	const model = node.get<Node | undefined>("Character");
	node.set("Character", undefined);
	model?.setParent(undefined);
}

/** LoadCharacterAsync, in the documented order. `parentFirst` gives the older one, with the model parented before the event. */
export function loadCharacter(guest: Guest): void {
	const { server, node, options } = guest;
	server.scheduler.sleep(APPEARANCE_SECONDS);
	if (!guest.isHere) error("LoadCharacterAsync can only be called when Player is in the world", 0);

	removeCharacter(guest);
	const model = buildRig(server, node.name, options.rig ?? "R15");
	if (server.world.makers)
		copyAll(server.service("StarterPlayer").childOfClass("StarterCharacterScripts")?.children, model);
	if (options.backpackLast !== true) replaceBackpack(guest);
	if (options.parentFirst === true) model.setParent(server.service("Workspace"));
	node.set("Character", model);
	server.scheduler.sleep(options.parentFirst === true ? 0 : APPEARANCE_SECONDS);
	if (node.get("Character") !== model) return;

	if (options.backpackLast === true) replaceBackpack(guest);
	node.fire("CharacterAppearanceLoaded", model.instance());
	model.setParent(server.service("Workspace"));
	if (options.testHere && node.get("_HasSpawned") !== true)
		model.child("HumanoidRootPart")!.instance<Part>().CFrame = new CFrame(options.testHere);
	else moveToSpawn(guest, model);
	resetGuis(guest);
	node.store("_HasSpawned", true);
	server.clock.after(LATE_HAT_SECONDS, () => addHat(model));
	if (server.service("Players").get("CharacterAutoLoads") === true) respawnOnDeath(guest, model);
	if (options.slowLoadSeconds !== undefined) server.scheduler.sleep(options.slowLoadSeconds);
}
