// A pad that the maker duplicates has the order of its original. It gets the next whole number at once.
import { Workspace } from "@rbxts/services";
import { cleanup } from "@rbxts/vide";
import { hasTag, ORDER, Tag } from "shared/for-tools";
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
	for (const { stages } of coursesNow()) {
		let to = orderAfter(stages, stages.size());
		for (const pads of stages) {
			if (pads.every(({ instance }) => arrivals.has(instance))) continue;
			const ofStage = pads.filter(({ instance }) => copyOf(instance) !== undefined);
			for (const { instance, order } of ofStage)
				copies.push({ pad: instance, whole: copyOf(instance)!, from: order, to });
			if (!ofStage.isEmpty()) to += 1;
		}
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
		return `The copy is a new stage at the end, with ${ORDER} ${copies[copies.size() - 1].to}. Drag it into place. The last pad is the finish, wherever the podium is.`;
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
