import type { Janitor } from "@rbxts/janitor";
import { Workspace } from "@rbxts/services";
import { Stamp } from "shared/course/stamps";
import { type Body, livingBody } from "shared/util/body";
import { Signal } from "shared/util/signal";

export const STRIDE_SECONDS = 0.2;
const NUDGE_STUDS = 5;
const MOVED_SECONDS = 1;
/** A body falls freely if it has gained this share of gravity's pull, for this many strides. Lag makes them uneven. */
const FREE_FALL_SHARE = 0.4;
const FREE_FALL_STRIDES = 3;
/** Scripts move a body by one of these. */
const HANDLES = ["HumanoidRootPart", "Torso", "UpperTorso"];

interface Track {
	readonly body: Body;
	position: Vector3;
	/** Where it was before a script last moved it, and when that was. */
	left?: { readonly position: Vector3; readonly at: number };
	/** How fast it was going down at the last stride, and for how many strides in a row that has grown. */
	fallSpeed: number;
	fallingStrides: number;
}

const tracks = new Map<Player, Track>();

/** Fires several times a second for a living player who is on the move, with where their root was and is. */
export const walked = new Signal<[player: Player, body: Body, from: Vector3, to: Vector3]>();
/** @deprecated The earlier name of `walked`. */
export const strode = walked;
/** Fires when any script on the server has put a player somewhere. */
export const placed = new Signal<[player: Player, body: Body]>();
/** Fires when any script on the server has thrown a player, or changed how fast they walk. */
export const propelled = new Signal<[player: Player, studsPerSecond: number]>();

/** Where a body was until a script moved it a moment ago. */
export function justLeft(player: Player): Track["left"] {
	const left = tracks.get(player)?.left;
	return left && os.clock() - left.at < MOVED_SECONDS ? left : undefined;
}

export function markLeft(player: Player, position: Vector3): void {
	const track = tracks.get(player);
	if (track) track.left = { position, at: os.clock() };
}

/** Call it after moving a player. Roblox does not promise to fire the signal that would tell of the move. */
export function notePlaced(player: Player): void {
	const track = tracks.get(player);
	if (!track) return;
	const { Position } = track.body.root;
	if (Position.sub(track.position).Magnitude > NUDGE_STUDS) markLeft(player, track.position);
	track.position = Position;
	if (livingBody(player)?.root === track.body.root) placed.fire(player, track.body);
}

/** As their own client has it, where a coil may have made it less. */
export function gravityOn(player: Player): number {
	return Workspace.Gravity * ((player.GetAttribute(Stamp.gravityShare) as number | undefined) ?? 1);
}

function isMotor(instance: Instance): boolean {
	return instance.IsA("BodyMover") || instance.IsA("LinearVelocity") || instance.IsA("VectorForce");
}

/** Whoever flies or glides does not go down faster and faster. That tells even of gear that only their client has. */
export function isInFreeFall(player: Player): boolean {
	return (tracks.get(player)?.fallingStrides ?? 0) >= FREE_FALL_STRIDES;
}

function noteFall(player: Player, track: Track): void {
	const speed = -track.body.root.AssemblyLinearVelocity.Y;
	const isGaining = speed - track.fallSpeed > gravityOn(player) * STRIDE_SECONDS * FREE_FALL_SHARE;
	track.fallingStrides = isGaining ? track.fallingStrides + 1 : 0;
	track.fallSpeed = speed;
}

export function trackBody(player: Player, body: Body, life: Janitor): void {
	const { character, humanoid, root } = body;
	const track: Track = { body, position: root.Position, fallSpeed: 0, fallingStrides: 0 };
	tracks.set(player, track);
	life.Add(() => tracks.delete(player));

	// These tell of a maker's scripts. They fire for a script's write, and never for physics, which is all that a client can send.
	function onWrite(instance: Instance, property: string, react: () => void): void {
		life.Add(instance.GetPropertyChangedSignal(property as "Name").Connect(react));
	}
	const onPlaced = (): void => notePlaced(player);
	for (const part of HANDLES.mapFiltered((name) => character.FindFirstChild(name))) onWrite(part, "CFrame", onPlaced);
	onWrite(root, "AssemblyLinearVelocity", () => propelled.fire(player, root.AssemblyLinearVelocity.Magnitude));
	onWrite(humanoid, "WalkSpeed", () => propelled.fire(player, humanoid.WalkSpeed));
	life.Add(character.DescendantAdded.Connect((added) => isMotor(added) && propelled.fire(player, math.huge)));
}

export function followMovement(): void {
	while (true) {
		task.wait(STRIDE_SECONDS);
		for (const [player, track] of tracks) {
			const from = track.position;
			const to = track.body.root.Position;
			if (to === from) continue;
			track.position = to;
			noteFall(player, track);
			if (livingBody(player)) walked.fire(player, track.body, from, to);
		}
	}
}
