import { t } from "@rbxts/t";

/** The attribute of a player that holds their status. */
export const SAVE_STATUS = "SaveStatus";

/**
 * - `saving`: there are changes, which the next autosave will store.
 * - `retrying`: the store is not answering. Changes are kept, and stored when it does.
 * - `memory`: a Studio without data stores. Everything works, until Stop.
 * - `off`: nothing from this visit will be stored.
 */
export const isSaveStatus = t.literal("loading", "saved", "saving", "retrying", "memory", "off");
export type SaveStatus = t.static<typeof isSaveStatus>;

/** Nothing should be offered or sold otherwise. */
export function isSaveWorking(status: SaveStatus): boolean {
	return status === "saved" || status === "saving" || status === "memory";
}
