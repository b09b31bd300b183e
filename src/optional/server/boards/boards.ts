import { DataStoreService } from "@rbxts/services";
import { bestSecondsIn, currentEdition, type Edition } from "server/course/edition";
import { trustedWinsIn } from "server/runs/results";
import { lower, raise, set, store } from "server/saves";
import type { ChangeOf } from "server/saves/record/changes";
import type { SaveData } from "shared/save-fields";
import { text } from "shared/text";
import { withEntry } from "shared/util/tables";

/** A score that is better than the one posted, and the change that notes it as posted. Scores are whole numbers. */
interface Improvement {
	readonly score: number;
	readonly posted: (data: SaveData) => ChangeOf<SaveData>;
}

export interface Board {
	/** What a part's Board attribute says. */
	readonly name: string;
	readonly title: string;
	readonly lowerIsBetter: boolean;
	/** Of its ordered store. Missing while that is not known. */
	readonly scope: () => string | undefined;
	readonly improvement: (data: SaveData) => Improvement | undefined;
	readonly show: (score: number) => string;
}

/** Each edition of the course has a board of its own. */
export function scopeOfTimes({ key, isFirst }: Edition): string | undefined {
	return isFirst === undefined ? undefined : isFirst ? "BestTime" : `BestTime-${key}`;
}

function betterTime(data: SaveData): Improvement | undefined {
	const { key, isFirst } = currentEdition();
	const best = bestSecondsIn(data) ?? math.huge;
	if (best >= ((isFirst ? data.PostedSeconds : data.PostedTimes.get(key)) ?? math.huge)) return undefined;
	return {
		score: math.round(best * 1000),
		posted: ({ PostedTimes }) =>
			isFirst ? lower("PostedSeconds", best) : set("PostedTimes", withEntry(PostedTimes, key, best)),
	};
}

function moreWins(data: SaveData): Improvement | undefined {
	const score = trustedWinsIn(data);
	return score > data.PostedWins ? { score, posted: () => raise("PostedWins", score) } : undefined;
}

export const boards: ReadonlyArray<Board> = [
	{
		name: "Wins",
		title: text.boards.wins,
		lowerIsBetter: false,
		scope: () => "Wins",
		improvement: moreWins,
		show: text.amount,
	},
	{
		name: "BestTime",
		title: text.boards.bestTime,
		lowerIsBetter: true,
		scope: () => scopeOfTimes(currentEdition()),
		improvement: betterTime,
		show: (milliseconds) => text.time(milliseconds / 1000),
	},
];

/** It throws in a Studio without data stores. */
export function storeOf(scope: string): OrderedDataStore {
	return DataStoreService.GetOrderedDataStore(store.context.requests.storeName(), scope);
}
