import { Players, ReplicatedStorage, RunService, Workspace } from "@rbxts/services";
import { livingBody, rootHeight, Stamp } from "shared/for-tools";
import { pieceOf, solidAt } from "tools/bot/piece";
import type { Puppet } from "tools/bot/puppet";
import type { Terrain } from "tools/bot/terrain";
import { EPOCH, FRAME_SECONDS, frameAt } from "tools/util/clock";
import type { Body } from "tools/physics/body";
import { column, overlaps, type Solid } from "tools/physics/solid";
import { flat, toVector, toVector3, withHeight } from "tools/physics/vectors";
import { type Slice, workInSlices } from "../check/slices";

/** Long enough for most plans, and far short of Studio's script timeout. */
const THINKING: Slice = { seconds: 1, breaths: math.huge, giveWay: () => coroutine.yield() };
const LONGEST_FRAME_SECONDS = 1 / 15;
/** A real body hovers and sinks a little. */
const FLOOR_SLACK_STUDS = 0.8;
const STEP_STUDS = 1.5;
const WALL_SLACK_STUDS = 0.3;

const player = Players.LocalPlayer;

/** The player's real Humanoid, as the bot sees and steers it. */
export function realPuppet(terrain: Terrain, onError: (message: string) => void): Puppet {
	const frame = (): number => frameAt(Workspace.GetServerTimeNow() - EPOCH);
	let [pushed, frameSeconds] = [vec.zero, FRAME_SECONDS];

	// A script may take the player to the lobby as they finish, before their last stage has shown.
	const remotes = ReplicatedStorage.FindFirstChild("ObbyRemotes");
	let hasFinished = false;
	(remotes?.FindFirstChild("StageReached") as RemoteEvent | undefined)?.OnClientEvent.Connect(
		({ isFinish }: { isFinish: boolean }) => (hasFinished ||= isFinish),
	);

	function body(): Body | undefined {
		const real = livingBody(player);
		if (!real) return undefined;
		const soles = toVector(real.root.Position).sub(vec.create(0, rootHeight(real), 0));
		const velocity = toVector(real.root.AssemblyLinearVelocity);
		const solids = terrain
			.around(soles, 7)
			.map((piece) => solidAt(piece, frame()))
			.filter(({ canCollide }) => canCollide);
		const topOf = (solid: Solid): number =>
			column(solid, soles)[0] < column(solid, soles)[1] ? column(solid, soles)[1] : math.huge;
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
			return mayBlock && solid.high.y > feet.y + STEP_STUDS && overlaps(solid, ahead, -0.05);
		});
		const wall = pushed === vec.zero ? undefined : (walls.find(({ isClimbable }) => isClimbable) ?? walls[0]);
		const look = flat(toVector(real.root.CFrame.LookVector));
		return {
			feet,
			velocity,
			floor,
			wall,
			facing: vec.magnitude(look) > 0.1 ? vec.normalize(look) : vec.create(0, 0, -1),
		};
	}

	return {
		// Just after Roblox's own controls, which would otherwise overwrite it.
		steerBy: (decide) =>
			RunService.BindToRenderStep("ObbyBot", Enum.RenderPriority.Input.Value + 1, (seconds) => {
				frameSeconds = math.clamp(seconds, FRAME_SECONDS, LONGEST_FRAME_SECONDS);
				const [hasDecided, input] = pcall(decide);
				if (!hasDecided) return onError(tostring(input));
				const { move, jump } = input;
				const humanoid = livingBody(player)?.humanoid;
				pushed = move;
				humanoid?.Move(toVector3(move), false);
				if (humanoid && (jump || humanoid.Sit)) humanoid.Jump = true;
			}),
		beforeThinking: () => workInSlices(THINKING),
		reactionSeconds: () => frameSeconds,
		frame,
		body,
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
}
