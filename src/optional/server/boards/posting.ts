import { DataStoreService } from "@rbxts/services";
import { allCourses } from "server/course";
import { courseIdOfEdition, registerEdition, registerOtherEdition } from "server/course/edition";
import { saves, store } from "server/saves";
import { MAIN } from "shared/course/names";
import { type Board, boards, boardsOf, scopeOfTimes, scopeOfWins, storeOf } from "./boards";

const TRIES_AFTER_LEAVING = 3;
const RETRY_SECONDS = 2;

const posting = new Set<Player>();
let underWay = 0;

function post(board: Board, scope: string, userId: number, score: number): boolean {
	if (DataStoreService.GetRequestBudgetForRequestType(Enum.DataStoreRequestType.OrderedWrite) < 1) return false;
	// Another server, or a write that lands late, may hold a better score.
	const keepBetter = (old: number | undefined): number | undefined =>
		old === undefined || (board.lowerIsBetter ? score < old : score > old) ? score : undefined;
	return !store.context.requests.attempt(() => storeOf(scope).UpdateAsync("%d".format(userId), keepBetter));
}

function allBoards(): Board[] {
	const others = allCourses().filter(({ name }) => name !== MAIN);
	return others.reduce((all, { name }) => [...all, ...boardsOf(name)], [...boards]);
}

/**
 * Writes a player's scores where they have improved. It carries on if they leave, and what fails even so is tried
 * again by the next call, on a later visit too.
 */
export function postScores(player: Player, isLeaving = false): void {
	const [data, { UserId }] = [saves.read(player), player];
	const due = allBoards().mapFiltered((board) => {
		const [scope, better] = [board.scope(), board.improvement(data)];
		return scope !== undefined && better ? { board, scope, ...better } : undefined;
	});
	const isReal = saves.isLoaded(player) && saves.status(player) !== "memory";
	if (due.isEmpty() || !isReal || (posting.has(player) && !isLeaving)) return;
	posting.add(player);
	underWay += 1;
	// A score goes on a board only once the save holds it, which also rules out a player who has been erased.
	for (const { board, scope, score, posted } of saves.flush(player) ? due : []) {
		let isPosted = post(board, scope, UserId, score);
		for (let tries = 1; !isPosted && !saves.isLoaded(player) && tries < TRIES_AFTER_LEAVING; tries++) {
			task.wait(RETRY_SECONDS);
			isPosted = post(board, scope, UserId, score);
		}
		if (isPosted) saves.change(player, posted(saves.read(player)));
	}
	underWay -= 1;
	posting.delete(player);
}

/** For a server that is closing. */
export function waitForPosts(): void {
	do task.wait();
	while (underWay > 0);
}

export function eraseScores(userId: number): string | undefined {
	const [editions, others] = [registerEdition(), registerOtherEdition()];
	if (!editions || !others) return "The list of the course's editions could not be read.";
	const scopes = editions.map((key, index) => scopeOfTimes({ key, isFirst: index === 0 })!);
	for (const key of others) scopes.push(scopeOfTimes({ key, isFirst: false })!, scopeOfWins(courseIdOfEdition(key)));
	for (const scope of new Set([...boards.map(({ name }) => name), ...scopes])) {
		const failure = store.context.requests.attempt(() => storeOf(scope).RemoveAsync("%d".format(userId)));
		if (failure && failure.kind !== "noAccess") return failure.message;
	}
}
