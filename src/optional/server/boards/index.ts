import { Players, Workspace } from "@rbxts/services";
import { editionChanged, watchEdition } from "server/course/edition";
import { reportProblem } from "server/course/problems";
import { watchResults } from "server/runs/results";
import { saves } from "server/saves";
import { erasers } from "optional/libraries/server/storage";
import { config } from "shared/config";
import { readAttribute } from "shared/course/attributes";
import { courseNameOf } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import { BOARD, Tag } from "shared/course/tags";
import { TokenBucket } from "shared/net/rate-limit";
import { text } from "shared/text";
import { onPlayer } from "shared/util/lifecycle";
import { mainPart } from "shared/util/parts";
import { watchTagged } from "shared/util/watch-tagged";
import { type Board, boardsOf } from "./boards";
import { Display } from "./display";
import { eraseScores, postScores, waitForPosts } from "./posting";
import { readRows, type Row } from "./reading";

const displays = new Map<Display, Board>();
/** The last good answer for each scope, which stays up through an outage. */
const latest = new Map<string | undefined, Row[]>();
/** Roblox lets an empty server read this many lists. */
const reads = new TokenBucket({ burst: 5, perSecond: 5 / 60 });

function draw(display: Display, board: Board): void {
	const finishes = Workspace.GetAttribute(Stamp.totalFinishes) as number | undefined;
	const rows = latest.get(board.scope()) ?? [];
	display.show(rows, rows.isEmpty() ? text.boards.empty : finishes === undefined ? "" : text.boards.finishes(finishes));
}

function refresh(stale: ReadonlyArray<Board>): void {
	for (const player of Players.GetPlayers()) task.spawn(postScores, player);
	const shown = new Set([...displays].mapFiltered(([, board]) => board.scope()));
	for (const board of stale) {
		const scope = board.scope();
		if (scope === undefined || !shown.delete(scope)) continue;
		while (!reads.take(os.clock())) task.wait(1);
		latest.set(scope, readRows(board, scope) ?? latest.get(scope) ?? []);
		for (const [display, other] of displays) if (other.scope() === scope) draw(display, other);
	}
	for (const [display, board] of displays) draw(display, board);
}

/** Wins and best times, on every part that is tagged Leaderboard. */
export function startBoards(): void {
	erasers.set("board entries", eraseScores);
	if (!config.boards.enabled) return;

	watchEdition();
	editionChanged.connect((course) => refresh(boardsOf(course).filter(({ lowerIsBetter }) => lowerIsBetter)));
	saves.closing.connect((player) => postScores(player, true));
	game.BindToClose(waitForPosts);
	onPlayer((player, janitor) => watchResults(player, janitor, () => task.defer(postScores, player)));
	watchTagged(Tag.leaderboard, (instance, janitor) => {
		const part = mainPart(instance);
		const name = readAttribute(instance, "Board", BOARD, reportProblem);
		const boards = boardsOf(courseNameOf(instance));
		const board = boards.find((other) => other.name.lower() === name?.lower()) ?? boards[0];
		if (!part) return;
		const display = janitor.Add(new Display(part, board.title), "destroy");
		displays.set(display, board);
		janitor.Add(() => displays.delete(display));
		draw(display, board);
	});
	task.spawn(() => {
		while (true) {
			refresh([...displays].map(([, board]) => board));
			task.wait(config.boards.refreshSeconds);
		}
	});
}
