import {
	type Course,
	COURSE,
	courseHolderOf,
	courseNameOf,
	findAttribute,
	isSameCourse,
	type NamedCourse,
	numberInName,
	ORDER,
	orderObject,
	orderOf,
	type Pad,
	readCourses,
	Tag,
} from "shared/for-tools";
import { CollectionService, Workspace } from "@rbxts/services";
import { lineOf } from "../check/reread";

/** What Workspace holds with a tag, in any spelling. */
export function taggedNow(name: string): Instance[] {
	const tagged = new Set<Instance>();
	for (const tag of CollectionService.GetAllTags().filter((other) => other.lower() === name.lower()))
		for (const instance of CollectionService.GetTagged(tag))
			if (instance.IsDescendantOf(Workspace)) tagged.add(instance);
	return [...tagged];
}

/** As it is this instant, which the panel may not show yet. */
export function coursesNow(except?: Instance): NamedCourse[] {
	return readCourses(
		taggedNow(Tag.checkpoint).filter((pad) => pad !== except),
		() => {},
	);
}

export interface FoundPad {
	readonly course: NamedCourse;
	readonly pad: Pad;
	readonly stage: number;
}

function findPad(courses: ReadonlyArray<NamedCourse>, isMeant: (pad: Pad) => boolean): FoundPad | undefined {
	for (const course of courses) {
		const index = course.stages.findIndex((pads) => pads.some(isMeant));
		if (index >= 0) return { course, pad: course.stages[index].find(isMeant)!, stage: index + 1 };
	}
}

/** The pad that an instance is, lies in or holds. */
export function padOf(courses: ReadonlyArray<NamedCourse>, instance: Instance | undefined): FoundPad | undefined {
	if (!instance || instance === Workspace) return undefined;
	const relatives = new Set([...lineOf(instance), ...instance.GetChildren()]);
	return findPad(courses, (pad) => pad.instance === instance) ?? findPad(courses, (pad) => relatives.has(pad.instance));
}

/** The course that something lies in: by a Course attribute, or else by a Folder that holds the pads of only one. */
export function courseAround(courses: ReadonlyArray<NamedCourse>, instance: Instance): string | undefined {
	const holder = courseHolderOf(instance);
	if (holder && holder !== Workspace) return courseNameOf(instance);
	for (let above: Instance | undefined = instance; above && above !== Workspace; above = above.Parent) {
		const home = above;
		const held = courses.filter(({ stages }) => stages.some(([pad]) => pad.instance.IsDescendantOf(home)));
		if (!held.isEmpty()) return held.size() === 1 ? held[0].name : undefined;
	}
}

/** The plainest number that comes after a stage and before the next, so that no other order need change. */
export function orderAfter(course: Course, stage: number): number {
	const [low, high] = [
		course[stage - 1]?.[0].order as number | undefined,
		course[stage]?.[0].order as number | undefined,
	];
	if (low === undefined) return high === undefined ? 1 : math.ceil(high) - 1;
	if (high === undefined) return math.floor(low) + 1;
	const middle = (low + high) / 2;
	const rounded = [1, 10, 100, 1000].map((parts) => math.round(middle * parts) / parts);
	return rounded.find((order) => order > low && order < high) ?? middle;
}

/** After the stage from which a pad at that place is the least way round. */
export function orderAt(course: Course, position: Vector3): number {
	const at = course.map(([{ part }]) => part.Position);
	const detours = at.map((here, index) => {
		const ahead: Vector3 | undefined = at[index + 1];
		return position.sub(here).Magnitude + (ahead ? ahead.sub(position).Magnitude - ahead.sub(here).Magnitude : 0);
	});
	return orderAfter(course, detours.indexOf(math.min(math.huge, ...detours)) + 1);
}

export function setAttribute(instance: Instance, name: string, value: AttributeValue | undefined): void {
	const typed = [...instance.GetAttributes()].find(([other]) => other.lower() === name.lower())?.[0];
	instance.SetAttribute(typed ?? name, value);
}

/** Where it lies may put it in that course already. */
export function putInCourse(instance: Instance, name: string): void {
	if (!isSameCourse(courseNameOf(instance), name)) setAttribute(instance, COURSE, name);
}

/** Leaves its name alone. */
export function writeOrder(pad: Instance, order: number): void {
	const holder = findAttribute(pad, ORDER) === undefined ? orderObject(pad) : undefined;
	if (holder?.IsA("NumberValue") === true) holder.Value = order;
	else setAttribute(pad, ORDER, order);
}

/** A name that has the old order in it gets the new one. */
export function setOrder(pad: Instance, order: number): void {
	const isNamedByOrder = numberInName(pad.Name) !== undefined && numberInName(pad.Name) === orderOf(pad);
	writeOrder(pad, order);
	if (isNamedByOrder) pad.Name = pad.Name.gsub("%d[%d.]*(%D*)$", `${order}%1`)[0];
}
