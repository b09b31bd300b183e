import { Refusal } from "tools/util/refusal";
import { inOneSlice } from "../check/slices";

export const NOT_NOW = "Studio allows no edit just now. Stop the play-test first.";

const history = game.GetService("ChangeHistoryService");

/** A recording outlives a reload of the plugin, and would block every later one. */
export function cancelLeftOverRecording(): void {
	if (history.IsRecordingInProgress()) history.FinishRecording("", Enum.FinishRecordingOperation.Cancel);
}

export function nothingChanged(thrown: unknown): string {
	return thrown instanceof Refusal ? `Nothing was changed. ${thrown.message}` : `Nothing was changed: ${thrown}`;
}

/**
 * Makes an edit as one step of undo, or not at all. Gives what the edit has to say, or why it was not made.
 * With `Append`, it is undone together with the step before it.
 */
export function record(name: string, edit: () => string, ending: "Commit" | "Append" = "Commit"): string {
	const id = history.TryBeginRecording(name);
	if (id === undefined) return NOT_NOW;
	// If Studio ran meanwhile, the maker's own edits would be recorded too, and lost if this one failed.
	const [ran, said] = inOneSlice(edit);
	history.FinishRecording(id, Enum.FinishRecordingOperation[ran ? ending : "Cancel"]);
	return ran ? said : nothingChanged(said);
}
