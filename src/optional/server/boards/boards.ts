import { DataStoreService } from "@rbxts/services";
import { bestSecondsIn, courseId, currentEdition, type Edition } from "server/course/edition";
import { courseSaveIn, inCourse } from "server/runs/course-save";
import { trustedWinsIn } from "server/runs/results";
import { lower, raise, set, store } from "server/saves";
import type { ChangeOf } from "server/saves/record/changes";
import { MAIN } from "shared/course/names";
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

/** Each edition of a course has a board of its own. */
export function scopeOfTimes({ key, isFirst }: Edition): string | undefined {
	return isFirst === undefined ? undefined : isFirst ? "BestTime" : `BestTime-${key}`;
}

/** For another course than Main. */
export function scopeOfWins(id: string): string {
	return `Wins-${id}`;
}

function betterTime(data: SaveData, course: string): Improvement | undefined {
	const { key, isFirst } = currentEdition(course);
	const { PostedSeconds, PostedTimes } = courseSaveIn(data, course);
	const best = bestSecondsIn(data, course) ?? math.huge;
	if (best >= ((isFirst ? PostedSeconds : PostedTimes.get(key)) ?? math.huge)) return undefined;
	function posted(latest: SaveData): ChangeOf<SaveData> {
		const times = withEntry(courseSaveIn(latest, course).PostedTimes, key, best);
		return inCourse(course, isFirst ? lower("PostedSeconds", best) : set("PostedTimes", times))[0];
	}
	return { score: math.round(best * 1000), posted };
}

function moreWins(data: SaveData, course: string): Improvement | undefined {
	const saved = courseSaveIn(data, course);
	const score = trustedWinsIn(saved);
	// An erasure finds a course's boards by its editions, so nothing is posted before one is listed.
	const isListed = course === MAIN || currentEdition(course).isFirst !== undefined;
	if (score <= saved.PostedWins || !isListed) return undefined;
	return { score, posted: () => inCourse(course, raise("PostedWins", score))[0] };
}

/** The wins board of Main counts the wins of every course, as the player list does. */
export function boardsOf(course: string): ReadonlyArray<Board> {
	const isMain = course === MAIN;
	return [
		{
			name: "Wins",
			title: isMain ? text.boards.wins : text.boards.winsIn(course),
			lowerIsBetter: false,
			scope: () => (isMain ? "Wins" : scopeOfWins(courseId(course))),
			improvement: (data) => moreWins(data, course),
			show: text.amount,
		},
		{
			name: "BestTime",
			title: isMain ? text.boards.bestTime : text.boards.bestTimeIn(course),
			lowerIsBetter: true,
			scope: () => scopeOfTimes(currentEdition(course)),
			improvement: (data) => betterTime(data, course),
			show: (milliseconds) => text.time(milliseconds / 1000),
		},
	];
}

export const boards = boardsOf(MAIN);

/** It throws in a Studio without data stores. */
export function storeOf(scope: string): OrderedDataStore {
	return DataStoreService.GetOrderedDataStore(store.context.requests.storeName(), scope);
}
