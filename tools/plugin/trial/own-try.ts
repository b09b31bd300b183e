// The server's side of "I made it myself". It watches the maker play one leg.
import { findCourse, livingBody, type Pad, Stamp } from "shared/for-tools";
import { gapBetweenBounds } from "tools/physics/distance";
import { solidOfPart } from "tools/physics/solid";
import { toVector } from "tools/physics/vectors";
import { coursesNow } from "../edits/orders";
import { enter, goToStage, isIn } from "./placing";
import { finding, type Finding, type Trial } from "./protocol";

const NAME = "Your try";
/** A pad counts from as high as a jump. */
const NEAR_STUDS = 14;
/** The game holds back a touch that comes early. */
const COUNTED_WITHIN_SECONDS = 5;
/** Nobody runs or falls this far in a frame. */
const LEAP_STUDS = 10;
const LANDING_SECONDS = 1.5;

export function watchOwnTry({ course: name, stage, botSeconds }: Trial, player: Player): Finding {
	const course = findCourse(coursesNow(), name);
	if (!course?.stages[stage] || !enter(player, course))
		return finding(NAME, false, `You could not be put into ${name}.`);
	const goals = course.stages[stage].map(({ part }: Pad) => solidOfPart(part, part));
	const stageNow = (): number => tonumber(player.GetAttribute(Stamp.stage)) ?? 0;
	task.wait(LANDING_SECONDS);
	goToStage(player, stage);
	print(`Get to stage ${stage + 1}, with no coil and no skip. The play-test then ends by itself.`);

	let nearAt = -math.huge;
	let hasHeldTool = false;
	let last: Vec | undefined;
	const endsAt = os.clock() + botSeconds;
	while (stageNow() <= stage || !isIn(player, name)) {
		if (os.clock() > endsAt) return finding(NAME, false, `You did not get there in ${botSeconds / 60} minutes.`);
		const body = livingBody(player);
		// A fall begins a tower again.
		if (body && isIn(player, name) && stageNow() < stage) goToStage(player, stage);
		const here = body && toVector(body.root.Position);
		const isMoving = here !== undefined && last !== undefined && vec.magnitude(here.sub(last)) < LEAP_STUDS;
		if (isMoving && goals.some((goal) => gapBetweenBounds(goal, { low: here, high: here }) < NEAR_STUDS))
			nearAt = os.clock();
		hasHeldTool = body !== undefined && (hasHeldTool || body.character.FindFirstChildOfClass("Tool") !== undefined);
		last = here;
		task.wait();
	}
	if (hasHeldTool) return finding(NAME, false, "You held a tool on the way, such as a coil. Try it without.");
	if (os.clock() - nearAt > COUNTED_WITHIN_SECONDS)
		return finding(NAME, false, "You were put there, as by a skip. Try it on foot.");
	return finding(NAME, true, "");
}
