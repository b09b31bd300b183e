import type { Dice } from "tools/util/dice";
import type { Lane } from "../parts/lane";
import type { Pattern } from "./pattern";

const MAZE = { columns: 5, cellStuds: 6.5, wallStuds: 11 };
const GLASS = Color3.fromHex("c5f6fa");

/** The walls that a walk through every cell takes down. Each is named by the two cells that it lay between. */
function digMaze(rows: number, dice: Dice): Set<string> {
	const [opened, seen] = [new Set<string>(), new Set<number>()];
	function dig(cell: number): void {
		seen.add(cell);
		const column = cell % MAZE.columns;
		const neighbours = [cell - MAZE.columns, cell + MAZE.columns];
		if (column > 0) neighbours.push(cell - 1);
		if (column < MAZE.columns - 1) neighbours.push(cell + 1);
		for (const other of dice.shuffle(neighbours)) {
			if (other < 0 || other >= rows * MAZE.columns || seen.has(other)) continue;
			opened.add(`${math.min(cell, other)} ${math.max(cell, other)}`);
			dig(other);
		}
	}
	dig(0);
	return opened;
}

function maze(lane: Lane): void {
	const { columns, cellStuds, wallStuds } = MAZE;
	const rows = math.round(lane.scaled(3, 5));
	lane.step({ width: 6 });
	const [, y, middle] = lane.step({ gap: 0, width: columns * cellStuds, length: rows * cellStuds });
	function wall(column: number, row: number, width: number, length: number): void {
		const [x, along] = [(column - columns / 2) * cellStuds, middle + (row - rows / 2) * cellStuds];
		const part = lane.put("Platform", [x, y + wallStuds / 2, along], [width, wallStuds, length]);
		part.Name = "Wall";
		part.Color = lane.palette.shades[0];
	}

	const opened = digMaze(rows, lane.dice);
	const door = columns.idiv(2);
	for (const column of [0, columns]) wall(column, rows / 2, 1, rows * cellStuds + 1);
	for (const row of $range(0, rows)) {
		for (const column of $range(0, columns - 1)) {
			const cell = row * columns + column;
			const isOpen = row === 0 || row === rows ? column === door : opened.has(`${cell - columns} ${cell}`);
			if (!isOpen) wall(column + 0.5, row, cellStuds + 1, 1);
			if (row < rows && column > 0 && !opened.has(`${cell - 1} ${cell}`)) wall(column, row + 0.5, 1, cellStuds + 1);
		}
	}
	lane.step({ gap: 0, width: 6 });
}

/** What every difficulty chart has. `generate` leaves these out, so that a seed keeps its course. */
export const STAPLES: Pattern[] = [
	{
		name: "Small jumps",
		tier: 2,
		build: (lane) =>
			lane.repeat(6, (_, side) =>
				lane.step({ gap: lane.scaled(3, 4.5), x: side, rise: 0.5, width: lane.scaled(4, 2.2), height: 2 }),
			),
	},
	{
		name: "Tightrope",
		tier: 1,
		build: (lane) => {
			const rope = { gap: 0, width: lane.scaled(1.4, 0.5), length: 16, height: 0.4 };
			lane.step({ width: 5 });
			lane.step(rope);
			lane.sideCoin(lane.step({ gap: 0, width: 4 }), 2);
			lane.step(rope);
			lane.step({ gap: 0, width: 5 });
		},
	},
	{
		name: "Truss jumps",
		tier: 2,
		build: (lane) => {
			lane.sideCoin(lane.step({ width: 6 }), 3);
			lane.repeat(3, () => lane.step({ piece: "Truss", gap: lane.scaled(3, 4.5), rise: 4, width: 2, height: 12 }));
			lane.step({ gap: 3, width: 6 });
		},
	},
	{
		name: "Glass bridge",
		tier: 2,
		build: (lane) => {
			lane.step({ width: 12, length: 5 });
			lane.repeat(math.round(lane.scaled(3, 5)), () => {
				const safeSide = lane.dice.pick([-1, 1]);
				lane.along += 3.5 + 5;
				for (const side of [-1, 1]) {
					const pane = lane.put("Platform", [side * 3.5, lane.height - 0.25, lane.along - 2.5], [5, 0.5, 5]);
					pane.Name = side === safeSide ? "Glass" : "False glass";
					pane.Color = GLASS;
					pane.Material = Enum.Material.Glass;
					pane.Transparency = 0.35;
					pane.CanCollide = side === safeSide;
				}
			});
			lane.step({ gap: 3.5, width: 12, length: 5 });
		},
	},
	{
		name: "Wraparounds",
		tier: 3,
		build: (lane) => {
			const [, y, middle] = lane.step({ width: 5, length: 34 });
			for (const offset of [-6, 6]) {
				const wall = lane.put("Platform", [0, y + 7, middle + offset], [lane.scaled(5, 6.5), 14, 1]);
				wall.Name = "Wall";
			}
		},
	},
	{ name: "Maze", tier: 1, build: maze },
];
