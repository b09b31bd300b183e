import { DataStoreService } from "@rbxts/services";
import type { SaveData } from "shared/save-fields";
import { text } from "shared/text";
import { lower, raise, store } from "../saves";
import type { ChangeOf } from "../saves/record/changes";

export interface Board {
	/** The scope of its ordered store, and what a part's Board attribute says. */
	readonly name: string;
	readonly title: string;
	readonly lowerIsBetter: boolean;
	/** A score that is better than the one posted, and the change that notes it as posted. Scores are whole numbers. */
	readonly improvement: (data: SaveData) => { readonly score: number; readonly posted: ChangeOf<SaveData> } | undefined;
	readonly show: (score: number) => string;
}

export const boards: ReadonlyArray<Board> = [
	{
		name: "Wins",
		title: text.boards.wins,
		lowerIsBetter: false,
		improvement: ({ Wins, PostedWins }) =>
			Wins > PostedWins ? { score: Wins, posted: raise("PostedWins", Wins) } : undefined,
		show: text.amount,
	},
	{
		name: "BestTime",
		title: text.boards.bestTime,
		lowerIsBetter: true,
		improvement: ({ BestSeconds = math.huge, PostedSeconds = math.huge }) =>
			BestSeconds < PostedSeconds
				? { score: math.round(BestSeconds * 1000), posted: lower("PostedSeconds", BestSeconds) }
				: undefined,
		show: (milliseconds) => text.time(milliseconds / 1000),
	},
];

/** It throws in a Studio without data stores. */
export function storeOf({ name }: Board): OrderedDataStore {
	return DataStoreService.GetOrderedDataStore(store.context.requests.storeName(), name);
}
