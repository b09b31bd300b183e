import type { Janitor } from "@rbxts/janitor";
import { Workspace } from "@rbxts/services";
import { type Course, type Pad, readCourse } from "shared/course/course";
import { ORDER, orderObject } from "shared/course/order";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { readTiers, type Tier } from "shared/course/tiers";
import { Signal } from "shared/util/signal";
import { watchTagged } from "shared/util/watch-tagged";
import { reportProblem } from "./problems";

const tagged = new Set<Instance>();
const pads = new Map<Instance, Pad>();
let course: Course = [];
let tiers: Tier[] = [];
let stale = true;

/** Fires after pads were added, removed or renumbered. */
export const courseChanged = new Signal();

export function currentCourse(): Course {
	return course;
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
	course = readCourse([...tagged], reportProblem);
	tiers = readTiers(course, reportProblem);
	pads.clear();
	course.forEach((stage, index) => {
		for (const pad of stage) {
			pads.set(pad.instance, pad);
			pad.part.SetAttribute(Stamp.stageNumber, index + 1);
		}
	});
	Workspace.SetAttribute(Stamp.stageCount, course.size());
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
	janitor.Add(instance.DescendantAdded.Connect(rereadSoon));
	janitor.Add(instance.DescendantRemoving.Connect(rereadSoon));
	const valueObject = orderObject(instance);
	if (valueObject) janitor.Add(valueObject.Changed.Connect(rereadSoon));
}

export function startCourse(): void {
	watchTagged(Tag.checkpoint, track);
	reread();
}
