import type { Realm } from "../realm";
import { frameOf } from "../instances/assembly";
import type { Node } from "../instances/node";

export type Rig = "R6" | "R15";

/** From the soles to the centre of HumanoidRootPart, in both rigs. */
export const ROOT_HEIGHT = 3;

type Limb = readonly [name: string, x: number, y: number, width: number, height: number];

function mirrored(name: string, x: number, y: number, width: number, height: number): Limb[] {
	return [
		[`Left${name}`, -x, y, width, height],
		[`Right${name}`, x, y, width, height],
	];
}

/** Lowest first. */
const LIMBS: Record<Rig, Limb[]> = {
	R6: [
		...mirrored(" Leg", 0.5, -2, 1, 2),
		["Torso", 0, 0, 2, 2],
		...mirrored(" Arm", 1.5, 0, 1, 2),
		["Head", 0, 1.5, 2, 1],
	],
	R15: [
		...mirrored("Foot", 0.5, -2.85, 1, 0.3),
		...mirrored("LowerLeg", 0.5, -2.2, 1, 1),
		...mirrored("UpperLeg", 0.5, -1.4, 1, 1),
		["LowerTorso", 0, -0.8, 2, 0.4],
		...mirrored("Hand", 1.5, -0.85, 1, 0.3),
		...mirrored("LowerArm", 1.5, -0.2, 1, 1),
		["UpperTorso", 0, 0.2, 2, 1.6],
		...mirrored("UpperArm", 1.5, 0.4, 1, 1),
		["Head", 0, 1.5, 1.2, 1],
	],
};

function addLimb(realm: Realm, parent: Node, root: Node, [name, x, y, width, height]: Limb): void {
	realm.add("Part", name, parent, { Size: new Vector3(width, height, 1), _Root: root, _Offset: new CFrame(x, y, 0) });
}

/** A character with the place's own movement settings, not yet in the world. */
export function buildRig(realm: Realm, name: string, rig: Rig): Node {
	const settings = realm.service("StarterPlayer");
	const model = realm.add("Model", name, undefined, { Archivable: false });
	const root = realm.add("Part", "HumanoidRootPart", model, { Size: new Vector3(2, 2, 1), Transparency: 1, _Moves: 0 });
	for (const limb of LIMBS[rig]) addLimb(realm, model, root, limb);
	// An R6 character's pivot is its head.
	model.store("PrimaryPart", rig === "R6" ? model.child("Head") : root);
	const humanoid = realm.add("Humanoid", "Humanoid", model, {
		RigType: Enum.HumanoidRigType[rig],
		HipHeight: rig === "R6" ? 0 : 2,
		WalkSpeed: settings.get("CharacterWalkSpeed"),
		JumpPower: settings.get("CharacterJumpPower"),
		JumpHeight: settings.get("CharacterJumpHeight"),
		UseJumpPower: settings.get("CharacterUseJumpPower"),
	});
	realm.add("Animator", "Animator", humanoid);
	return model;
}

/** Makes a body of a maker's own model, with its parts as they lie. */
export function makeRigid(model: Node, root: Node): void {
	for (const part of model.subtree()) {
		if (part === root || !part.isA("BasePart")) continue;
		part.set("_Offset", frameOf(root).ToObjectSpace(frameOf(part)));
		part.set("_Root", root);
	}
	root.set("_Moves", 0);
}

export function addHat(model: Node): void {
	const hat = model.realm.add("Accessory", "Hat");
	addLimb(model.realm, hat, model.child("HumanoidRootPart")!, ["Handle", 0, 2.2, 1.4, 0.8]);
	hat.setParent(model);
}

/** The parts of a character that a touch comes from: two feet for a floor, else everything. */
export function touchingParts(model: Node, isUnderfoot: boolean): Node[] {
	const parts = model.subtree().filter((node) => node.get("_Offset") !== undefined);
	if (!isUnderfoot) return parts;
	const feet = parts.filter((part) => part.get<CFrame>("_Offset").Y - part.get<Vector3>("Size").Y / 2 < -2.9);
	// A short morph stands as high as any body here, so no part of it reaches the floor.
	return feet.isEmpty() ? parts : feet;
}

export function fireTouch(part: Node, event: "Touched" | "TouchEnded", limbs: ReadonlyArray<Node>): void {
	for (const limb of limbs) {
		part.fire(event, limb.instance());
		limb.fire(event, part.instance());
		if (event === "Touched") limb.parent?.childOfClass("Humanoid")?.fire(event, part.instance(), limb.instance());
	}
}
