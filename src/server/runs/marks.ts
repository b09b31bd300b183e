import type { SaveData } from "shared/save-fields";
import { currentEdition } from "../course/edition";
import { join, once, saves } from "../saves";
import type { ChangeOf } from "../saves/record/changes";

// Saves hold these words in RunMarks, so they must never change. No other file uses that field.
const WON = "won";
const RUSHED = "rushed";
const ASSISTED = "assisted";
const SELECTED = "selected";
const EDITION_PREFIX = "on ";

function currentEditionMark(): string {
	return EDITION_PREFIX + currentEdition().key;
}

function isEditionMark(mark: string): boolean {
	return mark.sub(1, EDITION_PREFIX.size()) === EDITION_PREFIX;
}

/** The player got somewhere too fast to believe. That rules out a record, and a win of this run is not trusted. */
export function markRushed(player: Player): void {
	saves.change(player, join("RunMarks", RUSHED));
}

/** The player had help that others have not, such as a coil. That rules out a record. */
export function markAssisted(player: Player): void {
	saves.change(player, join("RunMarks", ASSISTED));
}

/** The player used stage select on the way. That rules out a record. */
export function markStageSelected(player: Player): void {
	saves.change(player, join("RunMarks", SELECTED));
}

/** The change that says that a part of the run was on the course as it is now. */
export function playedOnThisEdition(): ChangeOf<SaveData> {
	return join("RunMarks", currentEditionMark());
}

/** The change that goes with a win. If the run has had its win, none of the changes beside it happen. */
export function winOnce(): ChangeOf<SaveData> {
	return once("RunMarks", WON);
}

/** The change for a run whose win was counted elsewhere, so that its finish gives no other. */
export function wonAlready(): ChangeOf<SaveData> {
	return join("RunMarks", WON);
}

export function isRunWon({ RunMarks }: SaveData): boolean {
	return RunMarks.has(WON);
}

export function isRunRushed({ RunMarks }: SaveData): boolean {
	return RunMarks.has(RUSHED);
}

/** Whether nothing has ruled out a record, and all of the run was on the course as it is now. */
export function maySetRecord({ RunMarks }: SaveData): boolean {
	if (RunMarks.has(RUSHED) || RunMarks.has(ASSISTED) || RunMarks.has(SELECTED)) return false;
	return [...RunMarks].filter(isEditionMark).every((mark) => mark === currentEditionMark());
}
