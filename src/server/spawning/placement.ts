import { Workspace } from "@rbxts/services";
import { type Pad, padsAt } from "shared/course/course";
import { type Body, livingBody } from "shared/util/body";
import { topOf } from "shared/util/parts";
import { Signal } from "shared/util/signal";
import { padOf, stageOf } from "../checkpoints/progress";
import { currentCourse } from "../course";

const STREAM_TIMEOUT_SECONDS = 5;
const R6_LEG_STUDS = 2;
const DROP_STUDS = 0.5;

/** The latest placement of each body that is being held still. */
const holds = new Map<BasePart, object>();

function stance({ humanoid, root }: Body, pad: Pad, ahead: Pad | undefined): CFrame {
	const legs = humanoid.HipHeight + (humanoid.RigType === Enum.HumanoidRigType.R6 ? R6_LEG_STUDS : 0);
	const position = topOf(pad.part).add(new Vector3(0, legs + root.Size.Y / 2 + DROP_STUDS, 0));
	const way = ahead?.part.Position.sub(position).mul(new Vector3(1, 0, 1)) ?? Vector3.zero;
	return way.Magnitude > 1 ? CFrame.lookAt(position, position.add(way)) : new CFrame(position);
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

/** Stands a living player on their pad, facing the next, and holds them until it has had time to stream in. */
export function standOnPad(player: Player): void {
	const [body, pad] = [livingBody(player), padOf(player)];
	if (!body || !pad) return;
	const { character, root } = body;
	const target = stance(body, pad, padsAt(currentCourse(), stageOf(player) + 1)[0]);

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
