import { Workspace } from "@rbxts/services";
import {
	type Course,
	courseNameOf,
	findCourse,
	hasTag,
	mainPart,
	ORDER,
	orderOf,
	type Pad,
	partsOf,
	Tag,
} from "shared/for-tools";
import { choose } from "../common/studio";
import {
	courseAround,
	coursesNow,
	orderAfter,
	orderAt,
	padOf,
	putInCourse,
	setAttribute,
	setOrder,
	writeOrder,
} from "./orders";
import { record } from "./record";
import { forgetOriginal } from "./stage-model";

const STEP_STUDS = 14;

export function anchor(instance: Instance): void {
	for (const part of partsOf(instance)) part.Anchored = true;
}

/** A Model's pivot, and so its move handles, go along. */
export function moveBy(instance: Instance, shift: Vector3): void {
	if (instance.IsA("PVInstance")) instance.PivotTo(instance.GetPivot().add(shift));
	else for (const child of instance.GetChildren()) moveBy(child, shift);
}

function tagAsPad(instance: Instance, course: string, order: number): void {
	putInCourse(instance, course);
	if (!hasTag(instance, Tag.checkpoint)) instance.AddTag(Tag.checkpoint);
	anchor(instance);
	writeOrder(instance, order);
}

/** It becomes the stage of that course that suits its place. */
export function makePad(instance: Instance, course = courseNameOf(instance)): number {
	const order = orderAt(findCourse(coursesNow(instance), course)?.stages ?? [], mainPart(instance)!.Position);
	tagAsPad(instance, course, order);
	return order;
}

/** `wanted`, or else a step onward, to a side or upwards: whichever first leads to where no pad of the course is. */
function freeShift(stages: Course, from: Vector3, onward: Vector3, wanted: Vector3 | undefined): Vector3 {
	const isFree = (shift: Vector3): boolean =>
		stages.every(([{ part }]) => part.Position.sub(from.add(shift)).Magnitude > STEP_STUDS * 0.7);
	if (wanted && isFree(wanted)) return wanted;
	const aside = onward.Cross(Vector3.yAxis);
	for (let height = 0; ; height += STEP_STUDS) {
		const free = [onward, aside, aside.mul(-1)].map((way) => way.add(Vector3.yAxis.mul(height))).find(isFree);
		if (free) return free;
	}
}

/** Halfway to the next pad if there is room, or else a step away. */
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
		const onward = (way.Magnitude > 0.1 ? way.Unit : Vector3.zAxis.mul(-1)).mul(STEP_STUDS);
		const shift = freeShift(stages, here, onward, ahead?.sub(here).div(2));

		const copy =
			(instance.Clone() as Instance | undefined) ??
			error(`${instance.Name} is not Archivable, so it cannot be copied.`, 0);
		moveBy(copy, shift);
		forgetOriginal(copy);
		const order = orderAfter(stages, stage);
		setOrder(copy, order);
		copy.Parent = instance.Parent ?? Workspace;
		choose(copy);
		return `Added stage ${stage + 1}, with ${ORDER} ${order}. Drag it into place.`;
	});
}

/** Their own numbers win where those are free. The rest follow the last stage: by their numbers, or else as selected. */
function ordersFor(instances: ReadonlyArray<Instance>, stages: Course): number[] {
	const taken = new Set(stages.map(([{ order }]) => order));
	const own = instances.mapFiltered(orderOf);
	const isAllNumbered = new Set(own).size() === instances.size();
	const orders = new Map<Instance, number>();
	for (const instance of instances) {
		const order = orderOf(instance);
		if (order === undefined || taken.has(order)) continue;
		orders.set(instance, order);
		taken.add(order);
	}
	// If some of a numbered row are taken, keeping the others would tear the row apart.
	if (isAllNumbered && orders.size() < instances.size()) {
		for (const [, order] of orders) taken.delete(order);
		orders.clear();
	}
	const rest = instances.filter((instance) => !orders.has(instance));
	if (instances.size() === 1 && !rest.isEmpty()) return [orderAt(stages, mainPart(rest[0])!.Position)];
	if (isAllNumbered) rest.sort((a, b) => orderOf(a)! < orderOf(b)!);
	const last = math.floor([...taken].reduce((most, order) => math.max(most, order), 0));
	rest.forEach((instance, index) => orders.set(instance, last + index + 1));
	return instances.map((instance) => orders.get(instance)!);
}

export function makePads(instances: ReadonlyArray<Instance>, picked: string): string {
	return record("Make a checkpoint", () => {
		const courses = coursesNow();
		const homes = instances.map((instance) => courseAround(courses, instance) ?? picked);
		const given: number[] = [];
		for (const course of new Set(homes)) {
			const members = instances.filter((_, index) => homes[index] === course);
			ordersFor(members, findCourse(courses, course)?.stages ?? []).forEach((order, index) => {
				tagAsPad(members[index], course, order);
				given.push(order);
			});
		}
		if (given.size() === 1) return `It is a checkpoint now, with ${ORDER} ${given[0]}.`;
		return `They are checkpoints now, with ${ORDER} ${given.sort()[0]} to ${given[given.size() - 1]}.`;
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
