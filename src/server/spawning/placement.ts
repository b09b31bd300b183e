import { Workspace } from "@rbxts/services";
import { padsAt } from "shared/course/course";
import { type Body, legLength, livingBody } from "shared/util/body";
import { topOf } from "shared/util/parts";
import { Signal } from "shared/util/signal";
import { currentPadOf, currentStageOf } from "../checkpoints/progress";
import { currentCourse } from "../course";

const STREAM_TIMEOUT_SECONDS = 5;
const DROP_STUDS = 0.5;

/** The latest placement of each body that is being held still. */
const holds = new Map<BasePart, object>();

function stance(body: Body, floor: BasePart, facing: Vector3): CFrame {
	const position = topOf(floor).add(new Vector3(0, legLength(body) + body.root.Size.Y / 2 + DROP_STUDS, 0));
	const way = facing.mul(new Vector3(1, 0, 1));
	return way.Magnitude > 0.1 ? CFrame.lookAt(position, position.add(way)) : new CFrame(position);
}

// The request has a timeout of its own, but promises nothing, so it is not trusted to return.
function waitForGround(player: Player, position: Vector3): void {
	const streamed = new Signal();
	task.defer(() => {
		pcall(() => player.RequestStreamAroundAsync(position, STREAM_TIMEOUT_SECONDS));
		streamed.fire();
	});
	streamed.wait(STREAM_TIMEOUT_SECONDS);
}

/** Stands a living player on a part, and holds them until it has had time to stream in. */
export function standOn(player: Player, floor: BasePart, facing: Vector3): void {
	const body = livingBody(player);
	if (!body) return;
	const { character, root } = body;
	const target = stance(body, floor, facing);

	// A character's pivot need not be its root.
	character.PivotTo(target.mul(root.CFrame.ToObjectSpace(character.GetPivot())));
	root.AssemblyLinearVelocity = Vector3.zero;
	if (!Workspace.StreamingEnabled) return;

	const hold = {};
	holds.set(root, hold);
	root.Anchored = true;
	waitForGround(player, target.Position);
	if (holds.get(root) !== hold) return;
	holds.delete(root);
	root.Anchored = false;
}

/** On their own pad, facing the next. */
export function standOnPad(player: Player): void {
	const [pad, ahead] = [currentPadOf(player), padsAt(currentCourse(), currentStageOf(player) + 1)[0]];
	if (pad) standOn(player, pad.part, (ahead ?? pad).part.Position.sub(pad.part.Position));
}
