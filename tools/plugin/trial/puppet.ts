import { Players, ReplicatedStorage, Workspace } from "@rbxts/services";
import { livingBody, rootHeight, Stamp } from "shared/for-tools";
import { pieceOf, solidAt } from "tools/bot/piece";
import type { Puppet } from "tools/bot/puppet";
import type { Terrain } from "tools/bot/terrain";
import { EPOCH, FRAME_SECONDS } from "tools/util/clock";
import { type Body, STAND_STILL } from "tools/physics/body";
import { LEG_STUDS, meetsOutline, NORTH, spanOver, TORSO } from "tools/physics/outline";
import { BODY_HEIGHT, type Solid } from "tools/physics/solid";
import { flat, toVector, toVector3, withHeight } from "tools/physics/vectors";
import { type Slice, workInSlices } from "../check/slices";
import type { Controls } from "./controls";
import { waitUntil } from "./waiting";

/** Of each frame, Studio keeps the rest. */
const THINKING: Slice = { seconds: 0.008, breaths: 100, giveWay: () => coroutine.yield() };
/** On a floor that will not last, a slow frame is better than a fall. */
const THINKING_FAST: Slice = { ...THINKING, seconds: 0.04, breaths: 500 };
const LONGEST_FRAME_SECONDS = 1 / 10;
const DROP_STUDS = 0.5;
const LANDING_SECONDS = 0.5;
/** A real body hovers and sinks a little. */
const FLOOR_SLACK_STUDS = 0.8;
const WALL_SLACK_STUDS = 0.5;

const player = Players.LocalPlayer;

export interface RealPuppet extends Puppet {
	jumpDelaySeconds: number;
	/** What the bot threw, if it did. */
	crash?: string;
	/** Keeps the body above a spot while that streams in, and lets it land. Yields. */
	readonly holdAt: (feet: () => Vec, seconds: number) => void;
}

/** The player's real Humanoid, as the bot sees and steers it. */
export function realPuppet(terrain: Terrain, controls: Controls): RealPuppet {
	const frame = (): number => math.round((Workspace.GetServerTimeNow() - EPOCH) / FRAME_SECONDS);
	let [pushed, frameSeconds] = [vec.zero, FRAME_SECONDS];

	// A script may take the player to the lobby as they finish, before their last stage has shown.
	const remotes = ReplicatedStorage.FindFirstChild("ObbyRemotes");
	let hasFinished = false;
	(remotes?.FindFirstChild("StageReached") as RemoteEvent | undefined)?.OnClientEvent.Connect(
		({ isFinish }: { isFinish: boolean }) => (hasFinished ||= isFinish),
	);

	let lastBody: Body | undefined;
	function readBody(): Body | undefined {
		const real = livingBody(player);
		if (!real) return undefined;
		const soles = toVector(real.root.Position).sub(vec.create(0, rootHeight(real), 0));
		const velocity = toVector(real.root.AssemblyLinearVelocity);
		const solids = terrain
			.around(soles, 7)
			.map((piece) => solidAt(piece, frame()))
			.filter(({ canCollide }) => canCollide);
		const look = flat(toVector(real.root.CFrame.LookVector));
		const facing = vec.magnitude(look) > 0.1 ? vec.normalize(look) : NORTH;
		function topOf(solid: Solid): number {
			const [low, high] = spanOver(solid, soles, facing, TORSO.halfWidth, TORSO.halfDepth);
			return low < high ? high : math.huge;
		}
		const isStanding = real.humanoid.FloorMaterial !== Enum.Material.Air;
		const isUnderfoot = (solid: Solid): boolean => {
			const { sinking } = pieceOf(solid);
			const below = topOf(solid) - soles.y;
			return below > -FLOOR_SLACK_STUDS && below < FLOOR_SLACK_STUDS + (sinking?.sunkAfter!(sinking.afterSeconds) ?? 0);
		};
		const floor = isStanding ? solids.filter(isUnderfoot).sort((a, b) => topOf(a) > topOf(b))[0] : undefined;
		const feet = floor && !pieceOf(floor).sinking ? withHeight(soles, topOf(floor)) : soles;
		const ahead = feet.add(pushed.mul(WALL_SLACK_STUDS));
		const walls = solids.filter((solid) => {
			const { isOneWay, gate, sinking } = pieceOf(solid);
			const mayBlock = (isOneWay ?? gate ?? sinking) === undefined;
			return mayBlock && meetsOutline(solid, ahead, facing, TORSO, LEG_STUDS, BODY_HEIGHT, -0.05);
		});
		const wall = pushed === vec.zero ? undefined : (walls.find(({ isClimbable }) => isClimbable) ?? walls[0]);
		return { feet, velocity, floor, wall, facing };
	}

	const puppet: RealPuppet = {
		jumpDelaySeconds: 0,
		steerBy: (decide) => {
			controls.decide = (seconds) => {
				frameSeconds = math.clamp(seconds, FRAME_SECONDS, LONGEST_FRAME_SECONDS);
				const [hasDecided, input] = pcall(decide);
				if (!hasDecided) puppet.crash ??= tostring(input);
				pushed = hasDecided ? input.move : vec.zero;
				return hasDecided ? input : STAND_STILL;
			};
		},
		beforeThinking: (isUrgent) => {
			terrain.frameSeconds = math.clamp(controls.seconds / controls.frames, FRAME_SECONDS, LONGEST_FRAME_SECONDS);
			workInSlices(isUrgent ? THINKING_FAST : THINKING);
		},
		reflexes: () => ({ frameSeconds, jumpDelaySeconds: puppet.jumpDelaySeconds }),
		holdAt: (feet, seconds) => {
			waitUntil(() => {
				puppet.teleport(feet().add(vec.create(0, DROP_STUDS, 0)));
				return false;
			}, seconds);
			task.wait(LANDING_SECONDS);
		},
		frame,
		// It may die while the bot thinks.
		body: () => (lastBody = readBody() ?? lastBody),
		isAlive: () => livingBody(player) !== undefined,
		isReady: () =>
			livingBody(player)?.root.Anchored === false && livingBody(player)!.humanoid.FloorMaterial !== Enum.Material.Air,
		walkSpeed: () => livingBody(player)?.humanoid.WalkSpeed ?? 0,
		stage: () => (player.GetAttribute(Stamp.stage) as number | undefined) ?? 0,
		course: () => tostring(player.GetAttribute(Stamp.currentCourse)),
		hasFinished: () => hasFinished,
		pressReset: () => (remotes?.FindFirstChild("Reset") as RemoteEvent | undefined)?.FireServer(),
		teleport: (feet) => {
			const real = livingBody(player);
			if (!real) return;
			real.root.CFrame = new CFrame(toVector3(feet).add(new Vector3(0, rootHeight(real), 0)));
			real.root.AssemblyLinearVelocity = Vector3.zero;
		},
	};
	return puppet;
}
