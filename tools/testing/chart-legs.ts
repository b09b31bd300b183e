// Legs of the kinds that difficulty charts use, in pairs: one that can be made, and one that cannot. The answer follows
// from the sizes. Nobody jumps 16 studs across or gets 12 up, and nobody passes through a wall.
import { Dice } from "tools/util/dice";
import type { Studio } from "./places";

/** The first pad's top is at (0, 10, 0). Each leg runs towards -z, and gives the top of its last pad. */
type Build = (studio: Studio, isPossible: boolean) => number[];

function lava(studio: Studio, at: number[], size: number[]): void {
	studio.part("Lava", at, size).AddTag("Kill");
}

/** A solid block under the last pad, so that it can be neither caught by its lip nor touched from below. */
function cliff(studio: Studio, top: number, nearEdge: number): number[] {
	studio.part("Cliff", [0, top - 0.1, nearEdge - 10], [16, 80, 20]);
	return [0, top, nearEdge - 12];
}

const gap =
	(made: number, missed: number, rise = 0): Build =>
	(_, isPossible) => [0, 10 + rise, -6 - (isPossible ? made : missed)];

const ledge =
	(made: number, missed: number): Build =>
	(studio, isPossible) =>
		cliff(studio, 10 + (isPossible ? made : missed), -3);

/** Two ledges of 4 studs, with a wall between them. */
const wraparound =
	(made: number, missed: number, thickness = 1): Build =>
	(studio, isPossible) => {
		studio.part("Near", [0, 10, -7], [4, 1, 8]);
		studio.part("Wall", [0, 24, -11 - thickness / 2], [isPossible ? made : missed, 15, thickness]);
		studio.part("Far", [0, 10, -15 - thickness], [4, 1, 8]);
		return [0, 10, -22 - thickness];
	};

const steps =
	(size: number, made: number, missed: number, zigzag = 0, rise = 0): Build =>
	(studio, isPossible) => {
		let z = -3;
		for (const index of $range(1, 5)) {
			z -= (index === 4 && !isPossible ? missed : made) + size;
			studio.part("Step", [index % 2 === 0 ? zigzag : -zigzag, 10 + index * rise, z + size / 2], [size, 1, size]);
		}
		return [0, 10 + 5 * rise, z - 3 - made];
	};

const tightrope =
	(width: number, bends: boolean): Build =>
	(studio, isPossible) => {
		const side = bends ? 24 : 0;
		studio.part("Rope", [0, 10, -18], [width, 0.5, 30]);
		if (bends) studio.part("Rope", [side / 2, 10, -33], [side, 0.5, width]);
		studio.part("Rope", [side, 10, isPossible ? -53 : -62], [width, 0.5, isPossible ? 40 : 22]);
		return [side, 10, -76];
	};

const trusses =
	(made: number, missed: number): Build =>
	(studio, isPossible) => {
		const z = -8 - (isPossible ? made : missed) - 2;
		studio.part("Truss", [0, 30, -8], [2, 24, 2], "TrussPart");
		studio.part("Truss", [0, 44, z], [2, 30, 2], "TrussPart");
		return [0, 44, z - 6];
	};

const wallClimb =
	(climb: (studio: Studio, upTo: number) => void): Build =>
	(studio, isPossible) => {
		studio.part("Floor", [0, 9.9, -7], [8, 1, 8]);
		climb(studio, isPossible ? 40 : 18);
		return cliff(studio, 40, -11);
	};

function rungs(every: number, depth: number) {
	return (studio: Studio, upTo: number): void => {
		for (let y = 10 + every; y < upTo; y += every) studio.part("Rung", [0, y, -11 + depth / 2], [4, 0.5, depth]);
	};
}

/** A floor with strips of lava across it, which are flush with it. */
const strips =
	(made: number, missed: number, apart: number): Build =>
	(studio, isPossible) => {
		let z = -3 - apart;
		for (const index of $range(1, 4)) {
			const depth = index === 3 && !isPossible ? missed : made;
			lava(studio, [0, 10, z - depth / 2], [6, 1, depth]);
			z -= depth + apart;
		}
		studio.part("Floor", [0, 10, (z - 3) / 2], [6, 1, -z - 3]);
		return [0, 10, z - 3];
	};

/** A roofed maze with one long way through it. Where it is not possible, one passage is walled up. */
const maze =
	(cells: number, size: number, seed: number, harms = false): Build =>
	(studio, isPossible) => {
		const dice = new Dice(seed);
		const [across, middle] = [cells * size, cells.idiv(2)];
		const centreOf = (cell: number) => [((cell % cells) - middle) * size, -3 - (cell.idiv(cells) + 0.5) * size];
		const cameFrom = new Map([[middle, -1]]);
		function dig(cell: number): void {
			const around = [
				cell - cells,
				cell + cells,
				cell % cells > 0 ? cell - 1 : -1,
				cell % cells < cells - 1 ? cell + 1 : -1,
			];
			while (!around.isEmpty()) {
				const other = around.unorderedRemove(dice.integer(0, around.size() - 1))!;
				if (other < 0 || other >= cells * cells || cameFrom.has(other)) continue;
				cameFrom.set(other, cell);
				dig(other);
			}
		}
		dig(middle);
		const last = cells * (cells - 1) + middle;
		if (!isPossible) cameFrom.delete(cameFrom.get(last)!);
		const isOpen = (a: number, b: number) => cameFrom.get(a) === b || cameFrom.get(b) === a;
		function wall(x: number, z: number, isAcross: boolean): void {
			const part = studio.part("Hedge", [x, 22, z], isAcross ? [size + 1, 12, 1] : [1, 12, size + 1]);
			if (harms) part.AddTag("Kill");
		}
		for (const cell of $range(0, cells * cells - 1)) {
			const [x, z] = centreOf(cell);
			if (cell % cells === 0) wall(x - size / 2, z, false);
			if (cell % cells === cells - 1 || !isOpen(cell, cell + 1)) wall(x + size / 2, z, false);
			if (cell < cells && cell !== middle) wall(x, z + size / 2, true);
			if (cell !== last && !isOpen(cell, cell + cells)) wall(x, z - size / 2, true);
		}
		studio.part("Floor", [0, 10, -3 - across / 2], [across, 1, across]);
		studio.part("Roof", [0, 23, -3 - across / 2], [across + 1, 1, across + 1]);
		return [0, 10, -6 - across];
	};

const wallAcross =
	(made: number[], missed: number[], harms = false): Build =>
	(studio, isPossible) => {
		const [width, height] = isPossible ? made : missed;
		studio.part("Path", [0, 10, -23], [4, 1, 40]);
		const wall = studio.part("Wall", [0, 10 + height, -23], [width, height, 1]);
		if (harms) wall.AddTag("Kill");
		return [0, 10, -46];
	};

/** A great wall with a hole in it. */
const hole =
	(sill: number, made: number[], missed: number[]): Build =>
	(studio, isPossible) => {
		const [width, height] = isPossible ? made : missed;
		studio.part("Path", [0, 10, -18], [10, 1, 30]);
		for (const side of [-1, 1]) studio.part("Wall", [side * (20 + width / 2), 70, -18], [40, 100, 2]);
		studio.part("Sill", [0, 10 + sill, -18], [width, 40 + sill, 2]);
		studio.part("Lintel", [0, 70, -18], [width, 60 - sill - height, 2]);
		return [0, 10, -36];
	};

export const CHART_LEGS: Record<string, Build> = {
	"a gap of 4": gap(4, 16),
	"a gap of 8": gap(8, 18),
	"a gap of 9.5": gap(9.5, 16),
	"a gap of 12, for good players": gap(12, 25),
	"a gap that goes up 4": gap(6, 15, 4),
	"a gap that goes down 20": gap(11, 24, -20),
	"a drop of 100": gap(18, 40, -100),
	"a ledge of 5": ledge(5, 12),
	"a ledge of 7": ledge(7, 15),
	"a ledge of 8.5": ledge(8.5, 30),
	"a wraparound": wraparound(4, 32),
	"a wraparound of 1 stud": wraparound(6, 36),
	"a wraparound of 2 studs": wraparound(8, 28),
	"a thick wraparound": wraparound(4, 30, 4),
	"a long wraparound, for good players": wraparound(13, 50),
	"small jumps": steps(1, 5, 17),
	"tiny jumps": steps(0.4, 4, 20),
	"a zigzag": steps(3, 3, 16, 3),
	"rising steps": steps(2, 4, 14, 0, 4),
	"a tightrope": tightrope(1, false),
	"a thin tightrope with corners": tightrope(0.2, true),
	"truss jumps": trusses(6, 38),
	"long truss jumps": trusses(9, 24),
	"a truss up a wall": wallClimb((studio, upTo) =>
		studio.part("Truss", [0, upTo, -10], [2, upTo - 10, 2], "TrussPart"),
	),
	"a ladder of plain parts": wallClimb(rungs(1.5, 1)),
	"a ladder of shallow rungs": wallClimb(rungs(2, 0.5)),
	"a wall hop": (studio, isPossible) => {
		studio.part("Floor", [0, 9.9, -7], [8, 1, 8]);
		if (!isPossible) return cliff(studio, 34, -11);
		for (const top of [16, 22, 28, 33.9]) studio.part("Layer", [0, top, -21], [16, 6, 20]);
		return [0, 34, -23];
	},
	"strips of lava": strips(2, 18, 4),
	"strips of lava, close together": strips(2, 22, 2),
	"wide strips of lava": strips(6, 17, 4),
	"a maze": maze(9, 8, 1),
	"a narrow maze": maze(7, 5, 2),
	"a maze of lava": maze(5, 9, 3, true),
	"a hurdle": wallAcross([80, 6], [80, 60]),
	"a hurdle of lava": wallAcross([60, 3], [60, 14], true),
	"a door": hole(0, [3, 6], [3, 2.5]),
	"a window": hole(4, [4, 6], [0.2, 6]),
	"a glass bridge": (studio, isPossible) => {
		for (const row of $range(1, 6)) {
			for (const side of [-1, 1]) {
				const pane = studio.part("Pane", [side * 3, 10, -1 - row * 8], [4, 0.5, 4]);
				pane.CanCollide = (row % 3 === 0) === side > 0 && (isPossible || row < 3 || row > 4);
			}
		}
		return [0, 10, -58];
	},
};

/** Builds a course of that one leg, on pads of 6 by 6. */
export function buildLeg(studio: Studio, kind: string, isPossible: boolean): void {
	const to = CHART_LEGS[kind](studio, isPossible);
	for (const pad of [studio.pad(1, [0, 10, 0]), studio.pad(2, to)]) pad.Size = new Vector3(6, 1, 6);
}
