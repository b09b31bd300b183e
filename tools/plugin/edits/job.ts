// Work that takes longer than a frame. It shows how far it has got, and can be cancelled.
import { source } from "@rbxts/vide";
import { refuse } from "tools/util/refusal";
import { WHILE_EDITING, workInSlices } from "../check/slices";
import { said } from "../common/said";
import { nothingChanged } from "./record";

export interface Progress {
	readonly text: string;
	/** From 0 to 1. Missing if it cannot be told. */
	readonly share?: number;
}

/** Missing while there is no job. */
export const progress = source<Progress>();

let isCancelled = false;

export function cancelJob(): void {
	isCancelled = true;
}

/** Lets Studio draw a frame. It throws if the job is cancelled. A job changes the place only in its last step. */
export function giveWay(): void {
	task.wait();
	if (isCancelled) refuse("You cancelled it.");
}

/** What `work` gives is said at the foot of the panel. */
export function startJob(text: string, work: () => string): string {
	if (progress()) return "Wait until the last job is done, or cancel it.";
	isCancelled = false;
	progress({ text });
	task.defer(() => {
		workInSlices({ ...WHILE_EDITING, giveWay });
		const [ran, result] = pcall(work);
		// By then the events of its edits have been heard.
		task.wait();
		progress(undefined);
		said(ran ? result : nothingChanged(result));
	});
	return "";
}
