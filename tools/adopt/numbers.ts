import { numberInName } from "shared/for-tools";
import { type Evidence, NUMBER_NAMES } from "./clues";
import { isNumberedAsStage, lineOf } from "./names";
import { nearestTo, type Site } from "./sites";
import { teamOf } from "./start";

/** One way in which a maker may have numbered a pad. `around` is the pad and all that holds no other pad. */
type Source = (around: ReadonlyArray<Instance>) => number | undefined;

function firstIn(read: (instance: Instance) => number | undefined): Source {
	return (around) => around.mapFiltered(read)[0];
}

function numberOnSign(instance: Instance): number | undefined {
	const text = instance.IsA("BasePart") ? instance.FindFirstChildWhichIsA("TextLabel", true)?.Text.lower() : undefined;
	return tonumber(text?.match("^%s*#?(%d+)%s*$")[0] ?? text?.match("^%s*%a+%s*#?(%d+)%s*$")[0]);
}

/** The most telling first. */
function sourcesIn({ held, testimony }: Evidence): Source[] {
	const heldAs = (name: string): Source => firstIn((instance) => held.get(instance)?.get(name));
	return [
		...[...NUMBER_NAMES, ...[...testimony.values].sort(), "number"].map(heldAs),
		// "Stages/3/SpawnLocation1" is stage 3, but "Level 2/Checkpoint 7" is 7.
		firstIn((instance) => (isNumberedAsStage(instance) ? numberInName(instance.Name) : undefined)),
		firstIn((instance) => testimony.pads.get(instance)?.stage),
		([pad]) => numberInName(pad.Name),
		firstIn((pad) =>
			pad.IsA("SpawnLocation") && pad.AllowTeamChangeOnTouch ? numberInName(teamOf(pad)?.Name ?? "") : undefined,
		),
		firstIn(numberOnSign),
		(around) => numberInName(around[around.size() - 1].Name),
	];
}

export function distinctNumbers(sites: ReadonlyArray<Site>): Set<number> {
	return new Set(sites.mapFiltered(({ given }) => given));
}

/**
 * Gives pads of one kind their maker's numbers. A number that mostly repeats, such as a copied value or a level of
 * difficulty, counts only if no other tells the pads apart.
 */
export function readNumbers(sites: ReadonlyArray<Site>, home: Instance, evidence: Evidence): void {
	const arounds = sites.map(({ instance, members }) => [
		...members,
		...lineOf(instance).filter((link) => link !== instance && link.IsDescendantOf(home)),
	]);
	const readings = sourcesIn(evidence).map((source) => {
		const numbers = new Map<Site, number | undefined>(sites.map((site, index) => [site, source(arounds[index])]));
		return { numbers, distinct: new Set([...numbers].mapFiltered(([, number]) => number)).size() };
	});
	const telling = readings.filter(({ numbers, distinct }) => distinct * 2 > numbers.size());
	const used = telling.isEmpty() ? readings.filter(({ distinct }) => distinct > 1) : telling;
	for (const site of sites) site.given = used.mapFiltered(({ numbers }) => numbers.get(site))[0];
}

/** The number of the outermost numbered thing around a pad, such as "World2", else the 2 of its own "2-7". */
function worldOf({ instance }: Site): number | undefined {
	const around = lineOf(instance.Parent!).mapFiltered(({ Name }) => numberInName(Name));
	return around.pop() ?? tonumber(instance.Name.match("(%d+)[^%d.]+%d")[0]);
}

/** Worlds with no numbers of their own: each follows the one that ends nearest to its beginning. */
function chain(worlds: ReadonlyArray<ReadonlyArray<Site>>): Map<Site, number> {
	const ends = worlds.map((pads) => {
		const sorted = [...pads].sort((a, b) => a.given! < b.given!);
		return { pads, first: sorted[0], last: sorted[sorted.size() - 1] };
	});
	const approach = ({ first, last: own }: (typeof ends)[number]): number => {
		const others = ends.map(({ last }) => last).filter((last) => last !== own);
		return vec.magnitude(nearestTo(first, others).centre.sub(first.centre));
	};
	const numbers = new Map<Site, number>();
	let world = ends.reduce((best, other) => (approach(other) > approach(best) ? other : best));
	for (const number of $range(1, worlds.size())) {
		for (const pad of world.pads) numbers.set(pad, number);
		const firsts = ends.map(({ first }) => first).filter((first) => !numbers.has(first));
		if (firsts.isEmpty()) break;
		const nearest = nearestTo(world.last, firsts);
		world = ends.find(({ first }) => first === nearest)!;
	}
	return numbers;
}

/**
 * Where the numbers begin again in each world, pad 3 of world 2 gets 203. `worlds` holds the numbered pads, by their
 * container. Says whether the order of the worlds was a guess.
 */
export function numberWorlds(worlds: ReadonlyArray<ReadonlyArray<Site>>): boolean {
	const pads: Site[] = [];
	for (const world of worlds) for (const pad of world) pads.push(pad);
	const size =
		10 ** math.max(2, math.ceil(math.log10(pads.reduce((most, { given }) => math.max(most, given! + 1), 1))));

	function renumber(worldNumber: (pad: Site) => number | undefined): boolean {
		if (pads.some((pad) => worldNumber(pad) === undefined)) return false;
		const numbers = pads.map((pad) => worldNumber(pad)! * size + pad.given!);
		// One number used twice is a slip, or a choice of ways.
		if (new Set(numbers).size() <= distinctNumbers(pads).size() + 1) return false;
		pads.forEach((pad, index) => (pad.given = numbers[index]));
		return true;
	}
	if (renumber(worldOf) || worlds.size() < 2 || distinctNumbers(pads).size() * 3 > pads.size() * 2) return false;
	const chained = chain(worlds);
	return renumber((pad) => chained.get(pad));
}
