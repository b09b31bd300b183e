import { Players, Workspace } from "@rbxts/services";
import { config } from "shared/config";
import { readAttribute } from "shared/course/attributes";
import { Stamp } from "shared/course/stamps";
import { BOARD, Tag } from "shared/course/tags";
import { text } from "shared/text";
import { mainPart } from "shared/util/parts";
import { watchTagged } from "shared/util/watch-tagged";
import { reportProblem } from "../course/problems";
import { onPlayer } from "../players/lifecycle";
import { saves } from "../saves";
import { erasers } from "../saves/extras";
import { type Board, boards } from "./boards";
import { Display } from "./display";
import { eraseScores, postScores } from "./posting";
import { readRows, type Row } from "./reading";

const displays = new Map<Display, Board>();
/** The last good answer, which stays up through an outage. */
const latest = new Map<Board, Row[]>();

function draw(): void {
	const finishes = Workspace.GetAttribute(Stamp.totalFinishes) as number | undefined;
	for (const [display, board] of displays) {
		const rows = latest.get(board) ?? [];
		display.show(
			rows,
			rows.isEmpty() ? text.boards.empty : finishes === undefined ? "" : text.boards.finishes(finishes),
		);
	}
}

function refresh(): void {
	for (const player of Players.GetPlayers()) task.spawn(postScores, player);
	for (const board of boards) {
		const rows = [...displays].some(([, shown]) => shown === board) ? readRows(board) : undefined;
		if (rows) latest.set(board, rows);
	}
	draw();
}

/** Wins and best times, on every part that is tagged Leaderboard. */
export function startBoards(): void {
	erasers.set("board entries", eraseScores);
	if (!config.boards.enabled) return;

	onPlayer((player, janitor) => {
		for (const field of ["Wins", "BestSeconds"] as const)
			janitor.Add(saves.watch(player, field, () => task.defer(postScores, player)));
	});
	watchTagged(Tag.leaderboard, (instance, janitor) => {
		const [part, name] = [mainPart(instance), readAttribute(instance, "Board", BOARD, reportProblem)];
		const board = boards.find((other) => other.name.lower() === name?.lower()) ?? boards[0];
		if (!part) return;
		const display = janitor.Add(new Display(part, board.title), "destroy");
		displays.set(display, board);
		janitor.Add(() => displays.delete(display));
		draw();
	});
	task.spawn(() => {
		while (true) {
			refresh();
			task.wait(config.boards.refreshSeconds);
		}
	});
}
