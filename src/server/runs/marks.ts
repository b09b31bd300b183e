import { currentEdition } from "../course/edition";
import { join, once, set } from "../saves";
import type { Run, RunChange, RunState } from "./run";

// Saves hold these words in RunMarks, so they must never change. No other file uses that field.
const WON = "won";
const WON_AT_PREFIX = "won ";
const RUSHED = "rushed";
const ASSISTED = "assisted";
const SELECTED = "selected";
const EDITION_PREFIX = "on ";

/** The rest of each mark that begins with the prefix. */
function marksAfter(prefix: string, { RunMarks }: RunState): string[] {
	return [...RunMarks].mapFiltered((mark) =>
		mark.sub(1, prefix.size()) === prefix ? mark.sub(prefix.size() + 1) : undefined,
	);
}

/** The player got somewhere too fast to believe. That rules out a record, and a win of this run is not trusted. */
export function markRushed(run: Run): void {
	run.change(join("RunMarks", RUSHED));
}

/** The player had help that others have not, such as a coil. That rules out a record. */
export function markAssisted(run: Run): void {
	run.change(join("RunMarks", ASSISTED));
}

/** The player used stage select on the way. That rules out a record. */
export function markStageSelected(run: Run): void {
	run.change(join("RunMarks", SELECTED));
}

/** The change that says that a part of the run was on the course as it is now. */
export function playedOnThisEdition(run: Run): RunChange {
	return join("RunMarks", EDITION_PREFIX + currentEdition(run.course().name).key);
}

/** The changes that go with a win. If the run has had its win at this order, none of the changes beside them happen. */
export function winOnce(state: RunState): RunChange[] {
	const wonHere = `${WON_AT_PREFIX}${state.Checkpoint ?? 0}`;
	return isRunWon(state) ? [once("RunMarks", wonHere)] : [once("RunMarks", WON), join("RunMarks", wonHere)];
}

/** The change for a run whose win was counted elsewhere, so that its finish gives no other. */
export function wonAlready(): RunChange {
	return join("RunMarks", WON);
}

/** The change that lets a run be won again. */
export function withoutWin({ RunMarks }: RunState): RunChange {
	return set("RunMarks", new Set([...RunMarks].filter((mark) => mark.sub(1, WON.size()) !== WON)));
}

export function isRunWon({ RunMarks }: RunState): boolean {
	return RunMarks.has(WON);
}

/** The order at which the run was last won. An import, or an earlier release, does not say. */
export function orderOfWin(state: RunState): number | undefined {
	const orders = marksAfter(WON_AT_PREFIX, state).mapFiltered((order) => tonumber(order));
	return orders.isEmpty() ? undefined : math.max(...orders);
}

export function isRunRushed({ RunMarks }: RunState): boolean {
	return RunMarks.has(RUSHED);
}

/** Whether nothing has ruled out a record, and all of the run was on the course as it is now. */
export function maySetRecord(run: Run): boolean {
	const state = run.read();
	if ([RUSHED, ASSISTED, SELECTED].some((mark) => state.RunMarks.has(mark))) return false;
	return marksAfter(EDITION_PREFIX, state).every((key) => key === currentEdition(run.course().name).key);
}
