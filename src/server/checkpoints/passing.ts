import { config } from "shared/config";
import { type Pad, padsAt, stageAt } from "shared/course/course";
import type { NamedCourse } from "shared/course/courses";
import { passesOver } from "shared/course/passing";
import { sceneryFor } from "shared/course/scenery";
import { type Body, jumpHeightOf, rootHeight } from "shared/util/body";
import { allCourses } from "../course";
import { gravityOn, STRIDE_SECONDS } from "../players/movement";
import type { PadTouches } from "./pad-touches";
import type { Progress } from "./player-progress";
import { progressOf } from "./progress";

/** A stride may cross several small pads, and the one after those is a missed pad. */
const STAGES_AHEAD = 3;
const MOST_STAGES_AHEAD = 10;
const FASTEST_STUDS_PER_SECOND = 300;
const HOVER_STUDS = 1.5;

/** The stages of their own course that a touch would mean something on. */
function stagesAhead(progress: Progress, touches: PadTouches, { stages, isTower }: NamedCourse): number[] {
	const [current, latest] = [progress.currentStage(), stageAt(stages, touches.latest()?.order)];
	const ahead: number[] = [];
	// The first pad starts the timer, and begins a tower again.
	if (latest === 1 || isTower) ahead.push(1);
	// After stage select, the respawn moves forward again.
	if (current < latest) ahead.push(current + 1);
	const most = math.min(STAGES_AHEAD + config.checkpoints.maxSkip, MOST_STAGES_AHEAD);
	for (const stage of $range(latest + 1, latest + most)) ahead.push(stage);
	return ahead;
}

function padsAhead(player: Player, touches: PadTouches): Pad[] {
	const progress = progressOf(player);
	const pads: Pad[] = [];
	for (const course of allCourses()) {
		let stages = course === progress.run?.course() ? stagesAhead(progress, touches, course) : [1];
		if (touches.beganAnywhere) stages = course.stages.map((_, index) => index + 1);
		for (const stage of stages) for (const pad of padsAt(course.stages, stage)) pads.push(pad);
	}
	return pads;
}

/** A foot's Touched depends on the body and its animation, so being over a pad counts as touching it too. */
export function touchPadsPassed(player: Player, touches: PadTouches, body: Body, from: Vector3, to: Vector3): void {
	const speed = math.max(body.humanoid.WalkSpeed, body.root.AssemblyLinearVelocity.Magnitude);
	// After a lag spike or a teleport, nothing is known of the way between.
	const isStride = to.sub(from).Magnitude <= math.min(speed, FASTEST_STUDS_PER_SECOND) * STRIDE_SECONDS * 2;
	const toFeet = new Vector3(0, -rootHeight(body), 0);
	const [start, finish] = [(isStride ? from : to).add(toFeet), to.add(toFeet)];
	const [scenery, jumpStuds] = [sceneryFor(body.character), jumpHeightOf(body, gravityOn(player)) + HOVER_STUDS];
	for (const pad of padsAhead(player, touches)) {
		if (passesOver(pad, start, finish, jumpStuds, scenery) && pad.part.CanTouch) touches.touch(pad);
	}
}
