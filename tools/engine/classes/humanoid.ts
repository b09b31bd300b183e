import type { Avatar } from "../characters/avatar";
import { breach, need, notModelled } from "../core/strict";
import { define } from "../instances/define";
import { noteSearch } from "../instances/missing";
import type { Node } from "../instances/node";
import { enumItem } from "../instances/proxy";
import { flat, limited, toVector, toVector3 } from "tools/physics/vectors";
import { clientOf, serverOf } from "../instances/sides";

const { Climbing, Dead, Freefall, GettingUp, Jumping, Running } = Enum.HumanoidStateType;
const MODELLED: EnumItem[] = [Climbing, Dead, Freefall, Jumping, Running];

/** What moves this Humanoid. On a client, only the player's own has one. */
function avatarOf(humanoid: Node): Avatar | undefined {
	const clients = humanoid.realm.isServer
		? serverOf(humanoid).guests.mapFiltered(({ client }) => client)
		: [clientOf(humanoid)];
	return clients.find(({ avatar }) => avatar.humanoid()?.id === humanoid.id)?.avatar;
}

function jump(humanoid: Node, isInAirToo = false): void {
	humanoid.set("Sit", false);
	avatarOf(humanoid)?.jump(isInAirToo);
}

function limbOf({ parent }: Node, name: string): BasePart | undefined {
	const limb = parent?.child(name)?.instance<BasePart>();
	if (parent) noteSearch(parent, name, limb);
	return limb;
}

function isShielded(node: Node | undefined): boolean {
	return node !== undefined && (node.childOfClass("ForceField") !== undefined || isShielded(node.parent));
}

function setHealth(humanoid: Node, health: number): void {
	humanoid.set("Health", math.clamp(health, 0, humanoid.get("MaxHealth")));
}

/** Roblox's default Health script: 1% a second, with no regard for death. The next frame takes it from a corpse again. */
function regenerateSoon(humanoid: Node): void {
	const [health, most] = [humanoid.get<number>("Health"), humanoid.get<number>("MaxHealth")];
	if (health >= most || humanoid.get("_IsRegenerating") === true || !humanoid.isInWorkspace()) return;
	// A script of that name takes its place.
	if (humanoid.parent?.child("Health")?.isA("Script") === true) return;
	humanoid.store("_IsRegenerating", true);
	humanoid.realm.clock.afterFrames(1, () => {
		humanoid.store("_IsRegenerating", false);
		setHealth(humanoid, humanoid.get<number>("Health") + most / 100);
	});
}

define("Humanoid", {
	events: [
		"Died",
		"HealthChanged",
		"StateChanged",
		"Running",
		"Jumping",
		"FreeFalling",
		"Climbing",
		"Seated",
		"Swimming",
		"FallingDown",
		"GettingUp",
		"PlatformStanding",
		"Ragdoll",
		"Strafing",
		"Touched",
	],
	defaults: { Health: 100, Jump: false, PlatformStand: false, CameraOffset: Vector3.zero },
	get: {
		RootPart: (humanoid) => humanoid.parent?.child("HumanoidRootPart")?.instance(),
		...{
			Torso: (humanoid: Node) => limbOf(humanoid, "HumanoidRootPart") ?? limbOf(humanoid, "Torso"),
			LeftLeg: (humanoid: Node) => limbOf(humanoid, "Left Leg"),
			RightLeg: (humanoid: Node) => limbOf(humanoid, "Right Leg"),
		},
		MoveDirection: (humanoid) => toVector3(avatarOf(humanoid)?.input.move ?? vec.zero),
		FloorMaterial: (humanoid) =>
			(avatarOf(humanoid)?.body?.floor?.owner as Node | undefined)?.get("Material") ?? Enum.Material.Air,
	},
	set: {
		Health: setHealth,
		Jump: (humanoid, jumps) => jumps && jump(humanoid),
	},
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
				// A client owns its body's state, so its death reaches the server.
				if (humanoid.realm.isServer || avatarOf(humanoid) === undefined) return;
				const { guest } = clientOf(humanoid);
				guest.sendUp(() => guest.server.shared.get(humanoid.id)?.set("Health", 0));
			});
		},
	},
	methods: {
		GetState: (humanoid) => (humanoid.state === "dead" ? Dead : (avatarOf(humanoid)?.moods.state ?? Running)),
		ChangeState: (humanoid, given) => {
			const state = enumItem("HumanoidStateType", given);
			if (state === Dead) return setHealth(humanoid, 0);
			if (humanoid.realm.isServer) breach("Humanoid.ChangeState is for the client only");
			if (state === Jumping) return jump(humanoid, true);
			// A body here leaves the floor as soon as it has upward speed, and never lies down.
			if (state !== Freefall && state !== Running && state !== GettingUp) notModelled(`The humanoid state ${state}`);
		},
		SetStateEnabled: (humanoid, given, isOn) => {
			const state = enumItem("HumanoidStateType", given);
			if (!isOn && MODELLED.includes(state)) notModelled(`Turning off the humanoid state ${state}`);
			humanoid.store(`_${state}`, isOn);
		},
		Move: (humanoid, direction, isByCamera) => {
			const isOwn = !humanoid.realm.isServer && clientOf(humanoid).localPlayer().get("Character") === humanoid.parent;
			if (!isOwn || isByCamera === true) notModelled("Humanoid.Move by the camera, or of any body but one's own,");
			clientOf(humanoid).avatar.askedMove = limited(flat(toVector(direction)), 1);
		},
		GetStateEnabled: (humanoid, state) => humanoid.get(`_${enumItem("HumanoidStateType", state)}`) !== false,
		TakeDamage: (humanoid, amount) => {
			need(amount, "number", "Damage");
			if (!isShielded(humanoid.parent?.child("HumanoidRootPart") ?? humanoid.parent))
				setHealth(humanoid, humanoid.get<number>("Health") - amount);
		},
	},
});
