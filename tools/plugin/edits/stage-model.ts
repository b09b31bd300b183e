import { Workspace } from "@rbxts/services";
import { type Course, COURSE, findAttribute, floorOf, hasTag, partsOf, Tag } from "shared/for-tools";
import { isRoundPad } from "tools/builder/ends";
import { setAttribute } from "./orders";

/** The outermost Model or Folder that holds a stage's pad, and no other stage's. */
export function stageModelOf(course: Course, stage: number): Instance | undefined {
	const neighbours = [course[stage - 2], course[stage]].filterUndefined().map(([{ instance }]) => instance);
	let model: Instance | undefined;
	for (let above = course[stage - 1][0].instance.Parent; above && above !== Workspace; above = above.Parent) {
		const holder = above;
		const mayBeCourse = neighbours.isEmpty() && (!holder.IsA("Model") || findAttribute(holder, COURSE) !== undefined);
		if (mayBeCourse || neighbours.some((pad) => pad.IsDescendantOf(holder))) break;
		const isOther = (member: Instance): boolean =>
			hasTag(member, Tag.checkpoint) && !course[stage - 1].some(({ instance }) => instance === member);
		if (holder.GetDescendants().some(isOther)) break;
		model = holder;
	}
	return model;
}

/** Only a name such as "Stage 7" or "Stage 7 Stairs", whose number is the old order. */
export function renameStageModel(model: Instance | undefined, from: number, to: number): void {
	if (!model) return;
	const [head, digits, rest] = model.Name.match("^([Ss]tage[ _]?)([%d.]+)(.*)$");
	if (tonumber(digits) === from) model.Name = `${head}${to}${rest}`;
}

/** What is true of an original and not of its copy. */
export function forgetOriginal(copy: Instance): void {
	for (const member of [copy, ...copy.GetDescendants()]) {
		if (hasTag(member, Tag.coin)) setAttribute(member, "Id", undefined);
		if (hasTag(member, Tag.checkpoint)) for (const name of ["Tier", "Tested"]) setAttribute(member, name, undefined);
	}
}

export function padsIn(model: Instance): Instance[] {
	return model.GetDescendants().filter((member) => hasTag(member, Tag.checkpoint) && floorOf(member) !== undefined);
}

/** All that can be stood on, but for the pad. */
export function floorsOf(model: Instance, pad: Instance): BasePart[] {
	return partsOf(model).filter((part) => part.CanCollide && part !== pad && !part.IsDescendantOf(pad));
}

/** Whether it holds one pad, and a way as well. */
export function isStage(model: Instance): boolean {
	const pads = padsIn(model);
	return pads.size() === 1 && !floorsOf(model, pads[0]).every(isRoundPad);
}
