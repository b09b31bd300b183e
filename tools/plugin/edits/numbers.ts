import { findAttribute, findCourse, type Pad, quote } from "shared/for-tools";
import { readTypedTiers } from "tools/builder/typed-tiers";
import { refuse } from "tools/util/refusal";
import { coursesNow, padOf, setAttribute, setOrder } from "./orders";
import { record } from "./record";
import { renameStageModel, stageModelOf } from "./stage-model";

export function renumber(name: string): string {
	return record("Number the stages", () => {
		const { stages } = findCourse(coursesNow(), name)!;
		stages.forEach((pads, index) => {
			if (pads[0].order === index + 1) return;
			renameStageModel(stageModelOf(stages, index + 1), pads[0].order, index + 1);
			for (const { instance } of pads) setOrder(instance, index + 1);
		});
		return `The orders run from 1 to ${stages.size()} now.`;
	});
}

/** It takes over the rest of the tier that the pad was in. */
export function startTier({ instance }: Pad, typed: string): string {
	return record("Start a tier", () => {
		const palettes = readTypedTiers(typed);
		if (palettes.size() !== 1) refuse('Type the name of one tier, and its colour if you like, as in "Lava: red".');
		const [{ name, color }] = palettes;
		const { course, stage } = padOf(coursesNow(), instance)!;
		const { stages, tiers } = course;
		if (tiers[stage - 2]?.name === name) refuse(`The stage before is in ${quote(name)} already. Choose another name.`);
		let last = stage;
		while (tiers[last] === tiers[stage - 1]) last++;
		for (const number of $range(stage, last)) {
			for (const pad of stages[number - 1]) {
				pad.part.Color = color;
				if (number === stage || findAttribute(pad.instance, "Tier") !== undefined)
					setAttribute(pad.instance, "Tier", name);
			}
		}
		return `${name} runs from stage ${stage} to ${last}.`;
	});
}
