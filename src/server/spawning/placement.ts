import { Workspace } from "@rbxts/services";
import { checkFooting } from "shared/course/check-footing";
import { type Pad, padsAt } from "shared/course/course";
import { type Floor, floorOf } from "shared/course/floor";
import { sceneryFor } from "shared/course/scenery";
import { DROP_STUDS, type Footing, footingOn } from "shared/course/standing";
import { remotes } from "shared/remotes";
import { type Body, bodyHeight, livingBody, rootHeight } from "shared/util/body";
import { settleTouches } from "../checkpoints";
import type { Progress } from "../checkpoints/player-progress";
import { progressOf } from "../checkpoints/progress";
import { reportProblem } from "../course/problems";
import { notePlaced } from "../players/movement";
import { noteSpawn, spawnPadOf } from "./deadly-pads";

const STREAM_TIMEOUT_SECONDS = 5;

// A seat would come along, or pull them back.
function unseat({ humanoid }: Body): void {
	if (!humanoid.Sit) return;
	humanoid.SeatPart?.FindFirstChild("SeatWeld")?.Destroy();
	humanoid.Sit = false;
}

/** Stands upright at a point, and faces along the ground. */
export function uprightAt(position: Vector3, facing: Vector3): CFrame {
	const way = facing.mul(new Vector3(1, 0, 1));
	return way.Magnitude > 0.1 ? CFrame.lookAt(position, position.add(way)) : new CFrame(position);
}

function move(player: Player, body: Body, feet: Vector3, facing: Vector3, hasFloor: boolean): void {
	const { character, root } = body;
	const position = feet.add(new Vector3(0, rootHeight(body) + DROP_STUDS, 0));
	const target = uprightAt(position, facing);

	unseat(body);
	// A character's pivot need not be its root.
	character.PivotTo(target.mul(root.CFrame.ToObjectSpace(character.GetPivot())));
	root.AssemblyLinearVelocity = Vector3.zero;
	if (Workspace.StreamingEnabled && hasFloor) {
		task.spawn(() => pcall(() => player.RequestStreamAroundAsync(position, STREAM_TIMEOUT_SECONDS)));
		remotes.placed.send(player, position);
	}
	notePlaced(player);
}

function put(player: Player, body: Body, floor: Floor, facing: Vector3): Footing {
	const footing = footingOn(floor, sceneryFor(body.character), bodyHeight(body));
	move(player, body, footing.feet, facing, footing.flaw !== "noFloor");
	return footing;
}

/** Puts a living player's feet at a point, which may be in the air. */
export function standAt(player: Player, feet: Vector3, facing: Vector3): void {
	const body = livingBody(player);
	if (body) move(player, body, feet, facing, false);
}

/** Stands a living player on a Part or Model. Their client holds them there if the ground has yet to stream in. */
export function standOn(player: Player, target: Instance, facing: Vector3): void {
	const [body, floor] = [livingBody(player), floorOf(target)];
	if (body && floor) checkFooting(target, put(player, body, floor, facing), reportProblem);
}

/** Towards the next pad. In the lobby, the way that its spawn faces. */
export function facingFrom(pad: Pad, progress: Progress): Vector3 {
	if (!progress.run) return pad.part.CFrame.LookVector;
	const [ahead = pad] = padsAt(progress.run.course().stages, progress.currentStage() + 1);
	return ahead.part.Position.sub(pad.part.Position);
}

/** On their own pad. */
export function standOnPad(player: Player): void {
	settleTouches(player);
	const [body, pad] = [livingBody(player), spawnPadOf(player)];
	if (!body || !pad) return;
	const footing = put(player, body, pad, facingFrom(pad, progressOf(player)));
	checkFooting(pad.instance, footing, reportProblem);
	noteSpawn(player, pad, footing);
}

/** As the Reset button does. It begins a tower again. */
export function resetToPad(player: Player): void {
	settleTouches(player);
	progressOf(player).fall();
	standOnPad(player);
}
