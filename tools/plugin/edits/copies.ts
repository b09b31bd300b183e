// A pad that the maker duplicates has the order of its original. It gets the next whole number at once.
import { Workspace } from "@rbxts/services";
import { cleanup } from "@rbxts/vide";
import { hasTag, ORDER, Tag } from "shared/for-tools";
import { FINISH, isFinish } from "tools/builder/ends";
import { groupsIn, keepGroupsApart } from "tools/builder/switch-groups";
import { said } from "../common/said";
import { selected } from "../common/studio";
import { progress } from "./job";
import { coursesNow, orderAfter, setOrder, taggedNow } from "./orders";
import { record } from "./record";
import { forgetOriginal, renameStageModel } from "./stage-model";

/** By then Studio has selected the copy, and ended its own step of undo. */
const SETTLE_SECONDS = 0.05;

function numberCopies(arrivals: ReadonlySet<Instance>): void {
	// A team mate's copy is for their plugin to number.
	const selection = selected();
	const copyOf = (pad: Instance): Instance | undefined =>
		arrivals.has(pad) ? selection.find((one) => one === pad || one.IsAncestorOf(pad)) : undefined;
	const copies: Array<{ pad: Instance; whole: Instance; from: number; to: number }> = [];
	const finishes = new Map<Instance, number>();
	for (const { stages } of coursesNow()) {
		// As when a stage is added, our finish stays the last.
		const [last] = stages[stages.size() - 1];
		const hasFinish = stages[stages.size() - 1].size() === 1 && isFinish(last.instance.Parent!);
		const first = hasFinish ? last.order : orderAfter(stages, stages.size());
		let to = first;
		for (const pads of stages) {
			if (pads.every(({ instance }) => arrivals.has(instance))) continue;
			const ofStage = pads.filter(({ instance }) => copyOf(instance) !== undefined);
			for (const { instance, order } of ofStage)
				copies.push({ pad: instance, whole: copyOf(instance)!, from: order, to });
			if (!ofStage.isEmpty()) to = math.floor(to) + 1;
		}
		if (hasFinish && to > first) finishes.set(last.instance, to);
	}
	if (copies.isEmpty()) return;

	function edit(): string {
		const taken = groupsIn(taggedNow);
		for (const whole of new Set(copies.map((copy) => copy.whole))) {
			forgetOriginal(whole);
			keepGroupsApart(whole, taken);
		}
		for (const { pad, whole, from, to } of copies) {
			setOrder(pad, to);
			if (whole !== pad) renameStageModel(whole, from, to);
		}
		for (const [pad, order] of finishes) {
			setOrder(pad, order);
			pad.Parent!.Name = FINISH;
		}
		const what =
			copies.size() === 1
				? `The copy has ${ORDER} ${copies[0].to}. Drag it`
				: "The copies have orders of their own. Drag them";
		return `${what} to the end of the course${finishes.isEmpty() ? "" : ", and move the finish along"}.`;
	}
	said(record("Number a copy", edit, "Append"));
}

export function watchCopies(): void {
	let arrivals = new Set<Instance>();
	/** What comes back, as by an undo, is no copy. */
	const removed = new Set<Instance>();
	let timer: thread | undefined;
	function onAdded(pad: Instance): void {
		if (progress() || !hasTag(pad, Tag.checkpoint) || removed.delete(pad)) return;
		arrivals.add(pad);
		timer ??= task.delay(SETTLE_SECONDS, () => {
			const due = arrivals;
			arrivals = new Set();
			timer = undefined;
			numberCopies(due);
		});
	}
	cleanup(Workspace.DescendantAdded.Connect(onAdded));
	cleanup(Workspace.DescendantRemoving.Connect((pad) => hasTag(pad, Tag.checkpoint) && removed.add(pad)));
	cleanup(() => timer && task.cancel(timer));
}
