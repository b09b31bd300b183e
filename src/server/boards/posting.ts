import { DataStoreService } from "@rbxts/services";
import { saves } from "../saves";
import { type Board, boards, storeOf } from "./boards";

const posting = new Set<Player>();

function post(board: Board, userId: number, score: number): boolean {
	if (DataStoreService.GetRequestBudgetForRequestType(Enum.DataStoreRequestType.OrderedWrite) < 1) return false;
	// Another server, or a write that lands late, may hold a better score.
	const keepBetter = (old: number | undefined): number | undefined =>
		old === undefined || (board.lowerIsBetter ? score < old : score > old) ? score : undefined;
	return pcall(() => storeOf(board).UpdateAsync("%d".format(userId), keepBetter))[0];
}

/** Writes a player's scores where they have improved. What fails is tried again by the next call, on a later visit too. */
export function postScores(player: Player): void {
	const isDue = (): boolean => boards.some(({ improvement }) => improvement(saves.read(player)) !== undefined);
	if (posting.has(player) || !isDue()) return;
	posting.add(player);
	// A score goes on a board only once the save holds it, which also rules out a player who has been erased.
	const data = saves.read(player);
	if (saves.saveNow(player).ok && saves.isLoaded(player) && saves.status(player) !== "memory") {
		for (const board of boards) {
			const better = board.improvement(data);
			if (better && post(board, player.UserId, better.score)) saves.change(player, better.posted);
		}
	}
	posting.delete(player);
}

export function eraseScores(userId: number): string | undefined {
	for (const board of boards) {
		const [isRemoved, problem] = pcall(() => storeOf(board).RemoveAsync("%d".format(userId)));
		if (!isRemoved) return tostring(problem);
	}
}
