import { currentOwner } from "../core/owner";
import { breach, mistake, notModelled } from "../core/strict";
import { serverOf } from "./sides";
import type { Node } from "./node";
import { newNameOf } from "./old-names";

/** What Roblox puts into a character or a player, and this engine does not. */
const ROBLOX_MADE = new Set(
	(
		"Animate,Health,Body Colors,Shirt,Pants,Shirt Graphic,face,Mesh,Neck,Waist,Root,RootJoint,HumanoidDescription," +
		"BodyHeightScale,BodyWidthScale,BodyDepthScale,HeadScale,OriginalSize,Running,Died,Jumping,PlayerModule," +
		"RbxCharacterSounds,PlayerScriptsLoader,ChatScript,Chat,TouchGui,Status"
	).split(","),
);
const BODY_PARTS = ["Attachment$", "Shoulder$", "Hip$", "Elbow$", "Wrist$", "Knee$", "Ankle$"];
const ELSEWHERE = new Set([
	"TextChannels",
	"DefaultChatSystemChatEvents",
	"ChatServiceRunner",
	"ChatWindowConfiguration",
	"BubbleChatConfiguration",
]);

function isOfPlayer(node: Node | undefined): boolean {
	return (
		node !== undefined &&
		(node.className === "Player" ||
			node.child("HumanoidRootPart")?.properties.has("_Moves") === true ||
			isOfPlayer(node.parent))
	);
}

/** Stops a maker's script that looks for a child which only Roblox would have made. */
export function excuseAbsence(parent: Node, name: string): void {
	if (!currentOwner()) return;
	const isOfBody = ROBLOX_MADE.has(name) || BODY_PARTS.some((ending) => name.match(ending)[0] !== undefined);
	if (ELSEWHERE.has(name) || (isOfBody && isOfPlayer(parent))) notModelled(`Roblox's own "${name}"`);
}

/** For a name that is no child, and no member that the engine has. */
export function unknownMember(node: Node, key: string): never {
	const [owner, message] = [currentOwner(), `${key} is not a valid member of ${node.className} "${node.fullName()}"`];
	if (!owner || !typeIs(key, "string")) return mistake(`${message}, or not one that the engine models`);
	if (owner.isRobloxs(node.behaviour.info.lineage, newNameOf(key) ?? key)) notModelled(`${node.className}.${key}`);
	excuseAbsence(node, key);
	// Which of the two rigs a game has is set outside the place.
	const isOtherRig =
		["Torso$", "Arm$", "Leg$", "Foot$", "Hand$"].some((limb) => key.match(limb)[0] !== undefined) && isOfPlayer(node);
	if (isOtherRig) breach(`It needs the other rig: this body has no ${key}.`);
	const original = node.realm.isServer ? undefined : serverOf(node).shared.get(node.id);
	if (original?.child(key))
		breach(`${node.fullName()}.${key} had not reached the client yet. WaitForChild would be safe.`);
	return mistake(message);
}
