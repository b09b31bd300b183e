import type { Janitor } from "@rbxts/janitor";
import { Workspace } from "@rbxts/services";
import { explainIfCodeOnly } from "shared/course/code-only";
import { type Course, type Pad, readCourse } from "shared/course/course";
import { ORDER } from "shared/course/order";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { packBands } from "shared/course/tier-bands";
import { readTiers, type Tier } from "shared/course/tiers";
import { settingsProblems } from "shared/settings";
import { watchMembers } from "shared/util/parts";
import { Signal } from "shared/util/signal";
import { watchTagged } from "shared/util/watch-tagged";
import { reportProblem } from "./problems";

const BUILDING = "CourseBuilding";

const tagged = new Set<Instance>();
const pads = new Map<Instance, Pad>();
let course: Course = [];
let tiers: Tier[] = [];
let stale = true;
let orders: string | undefined;
let changedAt = -math.huge;
const startedAt = os.clock();

/** A course that a script has changed counts as whole after this long: the short time for a player who walks to its end. */
export const QUIET_SECONDS = { short: 5, long: 30 };

/** Fires after pads were added, removed or renumbered. */
export const courseChanged = new Signal();
/** Fires when each of the quiet times has passed since then. */
export const courseSettled = new Signal();

export function currentCourse(): Course {
	return course;
}

/** Since pads last came or went. A script that builds with longer pauses sets Workspace's CourseBuilding meanwhile. */
export function secondsSinceChange(countsStart = false): number {
	return Workspace.GetAttribute(BUILDING) === true
		? 0
		: os.clock() - math.max(changedAt, countsStart ? startedAt : -math.huge);
}

function announceQuiet(): void {
	const since = changedAt;
	for (const [, seconds] of pairs(QUIET_SECONDS))
		task.delay(seconds + 0.1, () => since === changedAt && courseSettled.fire());
}

export function tierAt(stage: number): Tier | undefined {
	return tiers[stage - 1];
}

/** The pad that a tagged instance is, unless it was left out of the course. */
export function padFor(instance: Instance): Pad | undefined {
	return pads.get(instance);
}

function reread(): void {
	stale = false;
	course = readCourse([...tagged], (problem) => reportProblem(explainIfCodeOnly(problem, game)));
	tiers = readTiers(course, reportProblem);
	pads.clear();
	course.forEach((stage, index) => {
		for (const pad of stage) {
			pads.set(pad.instance, pad);
			pad.part.SetAttribute(Stamp.stageNumber, index + 1);
		}
	});
	Workspace.SetAttribute(Stamp.stageCount, course.size());
	Workspace.SetAttribute(Stamp.tierBands, packBands(tiers));
	const before = orders;
	orders = course.map(([{ order }]) => order).join();
	if (before !== undefined && before !== orders) changedAt = os.clock();
	if (before !== orders) announceQuiet();
	courseChanged.fire();
}

// A script may add a hundred pads in one frame. They are read once.
function rereadSoon(): void {
	if (stale) return;
	stale = true;
	task.defer(reread);
}

function track(instance: Instance, janitor: Janitor): void {
	tagged.add(instance);
	rereadSoon();
	janitor.Add(() => {
		tagged.delete(instance);
		rereadSoon();
	});

	const onAttribute = (name: string): void => {
		if (name.lower() === ORDER.lower()) rereadSoon();
	};
	janitor.Add(instance.AttributeChanged.Connect(onAttribute));
	janitor.Add(instance.GetPropertyChangedSignal("Name").Connect(rereadSoon));
	janitor.Add(instance.DescendantRemoving.Connect(rereadSoon));
	watchMembers(instance, janitor, (member) => {
		rereadSoon();
		if (member.IsA("ValueBase")) janitor.Add(member.Changed.Connect(rereadSoon));
	});
}

export function startCourse(): void {
	settingsProblems.forEach((problem) => reportProblem(problem));
	watchTagged(Tag.checkpoint, track);
	Workspace.GetAttributeChangedSignal(BUILDING).Connect(rereadSoon);
	reread();
}
