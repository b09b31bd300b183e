import type { SaveData } from "shared/save-fields";

/** Where a game kept its saves before this starter. It is only ever read. */
export interface ImportSource {
	/** Its name in the log and in each save's marker. Changing it imports again. */
	readonly name: string;
	readonly store: string;
	readonly scope?: string;
	/** With `{UserId}` where the id goes. DataStore2 needs none. */
	readonly key?: string;
	/** By default a standard store, in which the records of ProfileStore, ProfileService and Lapis are recognised. */
	readonly layout?: "ordered" | "dataStore2";
	readonly strategy?: "newPlayers" | "keepBetter" | "overwrite" | "everyJoin" | "manual";
	/** From the old value, without its library's wrapping, to our fields. Other courses go into `ObbyCourses`, by name. */
	readonly convert: (old: never) => Partial<SaveData>;
}
