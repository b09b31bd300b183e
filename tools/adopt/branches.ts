import { lineOf, stemOf } from "./names";
import { distinctNumbers } from "./numbers";
import { groupBy } from "./readings";
import { nearestTo, type Site, studsToNearest } from "./sites";

/** Pads that may be a route of their own. */
export interface Branch {
	readonly pads: Site[];
	/** What tells it from the others. */
	readonly toldBy: "folder" | "names" | "place" | "kind";
	/** It took in pads that its folder or its names did not give it. */
	hasStrays?: boolean;
}

/** The nearest thing that holds all of the pads. It may be Workspace. */
export function homeOfAll(pads: ReadonlyArray<Site>): Instance {
	let home = pads[0].instance.Parent!;
	while (!pads.every(({ instance }) => instance.IsDescendantOf(home))) home = home.Parent!;
	return home;
}

function byFolder(pads: ReadonlyArray<Site>): Site[][] {
	const home = homeOfAll(pads);
	const folderOf = ({ instance }: Site): Instance =>
		lineOf(instance.Parent!).find((folder) => folder.Parent === home) ?? home;
	// Loose pads with no numbers have nothing in common.
	return groupBy(pads, (pad) => (folderOf(pad) === home && pad.given === undefined ? pad : folderOf(pad)));
}

function numbered(pads: ReadonlyArray<Site>): Site[] {
	return pads.filter(({ given }) => given !== undefined).sort((a, b) => a.given! < b.given!);
}

/** From the lowest number that repeats, each pad follows the nearest that has the number before its own. */
function byPlace(pads: ReadonlyArray<Site>): Site[][] {
	const stages = groupBy(numbered(pads), ({ given }) => given!);
	const firstOf = new Map<Site, Site>();
	let before: Site[] | undefined;
	for (const stage of stages) {
		if (!before && stage.size() === 1) continue;
		for (const pad of stage) firstOf.set(pad, before ? firstOf.get(nearestTo(pad, before))! : pad);
		before = stage;
	}
	return groupBy(numbered(pads), (pad) => firstOf.get(pad) ?? pad);
}

/** The groups whose numbers begin again, or which have none. With fewer than two of those, there is no branch. */
export function findBranches(pads: ReadonlyArray<Site>): Branch[] {
	const lowest = numbered(pads)[0]?.given ?? 0;
	function isRun(group: Site[]): boolean {
		const numbers = [...distinctNumbers(group)];
		if (numbers.isEmpty()) return group.size() >= 2;
		// One route may count from 0, and another from 1.
		return numbers.size() >= 2 && numbers.some((number) => number <= lowest + 1);
	}
	const ways: Array<[Branch["toldBy"], Site[][]]> = [
		["folder", byFolder(pads)],
		["names", groupBy(numbered(pads), ({ instance }) => stemOf(instance).lower())],
		["place", byPlace(pads)],
	];
	for (const [toldBy, groups] of ways) {
		const runs = groups.filter(isRun);
		if (runs.size() >= 2) return runs.map((run) => ({ pads: run, toldBy }));
	}
	return [];
}

/** Each joins the branch that it lies nearest to. */
export function addStrays(branches: ReadonlyArray<Branch>, strays: ReadonlyArray<Site>): void {
	for (const stray of [...numbered(strays), ...strays.filter(({ given }) => given === undefined)]) {
		const nearest = branches.reduce((best, other) =>
			studsToNearest(stray, other.pads) < studsToNearest(stray, best.pads) ? other : best,
		);
		nearest.pads.push(stray);
		nearest.hasStrays = true;
	}
}

/** From first to last: by their numbers, or else by how far they are from the hub. */
export function inTurn(pads: ReadonlyArray<Site>, hub: Site | undefined): Site[] {
	const run = numbered(pads);
	if (run.size() >= 2) return run;
	const origin = [hub ?? pads[0]];
	return [...pads].sort((a, b) => studsToNearest(a, origin) < studsToNearest(b, origin));
}
