import { Workspace } from "@rbxts/services";
import { courseNameOf, findCourse, hasTag, mainPart, ORDER, type Pad, partsOf, Tag } from "shared/for-tools";
import { choose } from "../common/studio";
import { courseAround, coursesNow, orderAfter, orderAt, padOf, putInCourse, setAttribute, setOrder } from "./orders";
import { record } from "./record";

const STEP_STUDS = 14;

export function anchor(instance: Instance): void {
	for (const part of partsOf(instance)) part.Anchored = true;
}

/** A Model's pivot, and so its move handles, go along. */
export function moveBy(instance: Instance, shift: Vector3): void {
	if (instance.IsA("PVInstance")) instance.PivotTo(instance.GetPivot().add(shift));
	else for (const child of instance.GetChildren()) moveBy(child, shift);
}

/** It becomes the stage of that course that suits its place. */
export function makePad(instance: Instance, course = courseNameOf(instance)): number {
	const order = orderAt(findCourse(coursesNow(instance), course)?.stages ?? [], mainPart(instance)!.Position);
	putInCourse(instance, course);
	if (!hasTag(instance, Tag.checkpoint)) instance.AddTag(Tag.checkpoint);
	anchor(instance);
	setOrder(instance, order);
	return order;
}

/** Halfway to the next pad, or after the last, further along the way. */
export function addPadAfter({ instance }: Pad): string {
	return record("Add a checkpoint", () => {
		const { course, pad, stage } = padOf(coursesNow(), instance)!;
		const { stages } = course;
		const [here, ahead, behind] = [
			pad.part.Position,
			stages[stage]?.[0].part.Position as Vector3 | undefined,
			stages[stage - 2]?.[0].part.Position as Vector3 | undefined,
		];
		const way = behind ? here.sub(behind).mul(new Vector3(1, 0, 1)) : Vector3.zero;
		const shift = ahead
			? ahead.sub(here).div(2)
			: (way.Magnitude > 0.1 ? way.Unit : Vector3.zAxis.mul(-1)).mul(STEP_STUDS);

		const copy =
			(instance.Clone() as Instance | undefined) ??
			error(`${instance.Name} is not Archivable, so it cannot be copied.`, 0);
		moveBy(copy, shift);
		for (const name of ["Tier", "Tested"]) setAttribute(copy, name, undefined);
		const order = orderAfter(stages, stage);
		setOrder(copy, order);
		copy.Parent = instance.Parent ?? Workspace;
		choose(copy);
		return `Added stage ${stage + 1}, with ${ORDER} ${order}. Drag it into place.`;
	});
}

export function makePads(instances: ReadonlyArray<Instance>, picked: string): string {
	return record("Make a checkpoint", () => {
		const orders = instances.map((instance) => makePad(instance, courseAround(coursesNow(), instance) ?? picked));
		return `It is a checkpoint now, with ${ORDER} ${orders.join(", ")}.`;
	});
}

/** Only this pad's order changes. */
export function movePad({ instance }: Pad, by: 1 | -1): string {
	return record(by > 0 ? "Move a stage later" : "Move a stage earlier", () => {
		const { course, stage } = padOf(coursesNow(), instance)!;
		const order = orderAfter(course.stages, by > 0 ? stage + 1 : stage - 2);
		for (const pad of course.stages[stage - 1]) setOrder(pad.instance, order);
		return `It is stage ${stage + by} now, with ${ORDER} ${order}.`;
	});
}

/** For a copy, which comes right after its original. */
export function giveOwnOrder(instance: Instance): string {
	return record("Give a pad its own order", () => {
		const { course, stage } = padOf(coursesNow(), instance)!;
		const order = orderAfter(course.stages, stage);
		setOrder(instance, order);
		setAttribute(instance, "Tested", undefined);
		choose(instance);
		return `It has ${ORDER} ${order} now.`;
	});
}
