import { currentOwner, owners } from "../core/owner";
import { breach, mistake, notModelled } from "../core/strict";
import { reflect } from "./reflection";
import { serverOf } from "./sides";
import type { Node } from "./node";
import { newNameOf } from "./old-names";

/** What Roblox puts into a character or a player, and this engine does not. */
const ROBLOX_MADE = new Set(
	(
		"Animate,Health,Body Colors,Shirt,Pants,Shirt Graphic,face,Mesh,Neck,Waist,Root,RootJoint,HumanoidDescription," +
		"BodyHeightScale,BodyWidthScale,BodyDepthScale,HeadScale,OriginalSize,Running,Died,Jumping,PlayerModule," +
		"RbxCharacterSounds,PlayerScriptsLoader,ChatScript,Chat,TouchGui,Status,RightGrip,AccessoryWeld," +
		"BodyTypeScale,BodyProportionScale"
	).split(","),
);
const ROBLOX_MADE_CLASSES = new Set([
	"BodyColors",
	"Shirt",
	"Pants",
	"ShirtGraphic",
	"Decal",
	"SpecialMesh",
	"Motor6D",
	"HumanoidDescription",
]);
const LIMBS = ["Torso$", "Arm$", "Leg$", "Foot$", "Hand$"];
const BODY_PARTS = ["Attachment$", "Shoulder$", "Hip$", "Elbow$", "Wrist$", "Knee$", "Ankle$"];
const ELSEWHERE = new Set([
	"TouchInterest",
	"TextChannels",
	"DefaultChatSystemChatEvents",
	"ChatServiceRunner",
	"ChatWindowConfiguration",
	"BubbleChatConfiguration",
]);

/** The last nil that a thread was given where Roblox may have an instance of that class. */
const doubts = new WeakMap<thread, { readonly className: string; readonly why: string }>();

const fitsAny = (name: string, patterns: string[]): boolean =>
	patterns.some((pattern) => name.match(pattern)[0] !== undefined);
const isRobloxMade = (name: string): boolean => ROBLOX_MADE.has(name) || fitsAny(name, BODY_PARTS);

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
	if (ELSEWHERE.has(name) || (isRobloxMade(name) && isOfPlayer(parent))) notModelled(`Roblox's own "${name}"`);
}

/** Why a player's body may have that child in Roblox, although it has none here. */
export function lackOfBody(parent: Node, name: string): string | undefined {
	if (!isOfPlayer(parent)) return undefined;
	// Which of the two rigs a game has is set outside the place.
	if (fitsAny(name, LIMBS)) return `It needs the other rig: this body has no ${name}.`;
	const ownBody = parent.realm.service("StarterPlayer").child("StarterCharacter");
	if (ownBody?.subtree().some((member) => member.name === name) === true)
		return `It needs the ${name} of the StarterCharacter, which the engine does not use.`;
}

/** A nil that a script may well test for. So it goes on, and is excused only if it then uses the nil as that class. */
export function doubtfulNil(className: string, why: string): undefined {
	if (currentOwner()) doubts.set(coroutine.running(), { className, why });
	return undefined;
}

/** For a search by name. A script that goes on to find a limb knows of both rigs. */
export function noteSearch(parent: Node, name: string, found: Instance | undefined): void {
	if (!currentOwner()) return;
	const lack = found ? undefined : lackOfBody(parent, name);
	if (lack !== undefined) doubtfulNil("Part", lack);
	else if (found && doubts.has(coroutine.running()) && fitsAny(name, LIMBS)) doubts.delete(coroutine.running());
}

/** For a search by class that found nothing. */
export function missingOfClass(parent: Node, className: string): undefined {
	const isDoubtful = ROBLOX_MADE_CLASSES.has(className) && isOfPlayer(parent);
	return isDoubtful ? doubtfulNil(className, `The engine's bodies have no ${className}.`) : undefined;
}

/** Why an error is the engine's doing, if it came of a doubtful nil. */
export function excuseFor(message: string, thread: thread): string | undefined {
	const doubt = doubts.get(thread);
	const key = message.match("attempt to index nil with '(.*)'$")[0] as string | undefined;
	if (!doubt || key === undefined) return undefined;
	const isMember = owners.get(thread)!.isRobloxs(reflect(doubt.className)!.lineage, newNameOf(key) ?? key);
	return isMember || isRobloxMade(key) ? doubt.why : undefined;
}

/** For a name that is no child, and no member that the engine has. */
export function unknownMember(node: Node, key: string): never {
	const [owner, message] = [currentOwner(), `${key} is not a valid member of ${node.className} "${node.fullName()}"`];
	if (!owner) return mistake(`${message}, or not one that the engine models`);
	if (owner.isRobloxs(node.behaviour.info.lineage, newNameOf(key) ?? key)) notModelled(`${node.className}.${key}`);
	excuseAbsence(node, key);
	const lack = lackOfBody(node, key);
	if (lack !== undefined) breach(lack);
	const original = node.realm.isServer ? undefined : serverOf(node).shared.get(node.id);
	if (original?.child(key))
		breach(`${node.fullName()}.${key} had not reached the client yet. WaitForChild would be safe.`);
	return mistake(message);
}
