import { Clue, type Evidence } from "./clues";
import { endOfCourse, lineOf, wordOf } from "./names";
import { distinctNumbers, readNumbers } from "./numbers";
import { type Site, strengthOf, studsBetween } from "./sites";

/** Numbers that lie closer than this are a keypad or a row of buttons. */
const HUDDLE_STUDS = 5;
const SHARE = { odd: 0.2, huddled: 0.2, run: 2 };
/** Clues that a lobby's spawn or a stray part may share with a course without being of it. */
const COMMONPLACE: ReadonlySet<Clue> = new Set([Clue.spawn, Clue.padFolder, Clue.bareNumber, Clue.inStage]);

/** Pads of one kind in one container. They have the same clues, and all have numbers or none has. */
export interface Lot {
	readonly home: Instance;
	readonly sites: Site[];
	readonly clues: ReadonlySet<Clue>;
	readonly isNumbered: boolean;
	readonly isOdd: boolean;
	readonly weight: number;
}

/** One way to read the place: the lots that make a course together, the weightiest first. */
export interface Reading {
	readonly lots: Lot[];
	readonly sites: Site[];
	readonly weight: number;
}

export function groupBy<T extends defined>(items: ReadonlyArray<T>, keyOf: (item: T) => defined): T[][] {
	const [groups, byKey] = [new Array<T[]>(), new Map<defined, T[]>()];
	for (const item of items) {
		const key = keyOf(item);
		if (!byKey.has(key)) groups.push(byKey.set(key, []).get(key)!);
		byKey.get(key)!.push(item);
	}
	return groups;
}

export function kindOf(clues: ReadonlySet<Clue>): string {
	return [...clues]
		.map(({ text }) => text)
		.sort()
		.join();
}

/** Gives the nearest container that holds more than one of the sites. */
function homesAmong(sites: ReadonlyArray<Site>): (site: Site) => Instance | undefined {
	const counts = new Map<Instance, number>();
	const around = ({ instance }: Site): Instance[] => [
		...lineOf(instance.Parent!),
		instance.FindFirstAncestorOfClass("Workspace")!,
	];
	for (const site of sites) for (const holder of around(site)) counts.set(holder, (counts.get(holder) ?? 0) + 1);
	return (site) => around(site).find((holder) => counts.get(holder)! > 1);
}

export function isHuddled(sites: ReadonlyArray<Site>): boolean {
	const run = sites.filter(({ given }) => given !== undefined).sort((a, b) => a.given! < b.given!);
	const close = run.filter((site, index) => index > 0 && studsBetween(site, run[index - 1]) < HUDDLE_STUDS);
	return close.size() * 2 >= sites.size();
}

/** One strong clue on a few pads outweighs a weak one on many, so strength counts twice over. */
function weigh(sites: ReadonlyArray<Site>): number {
	const [{ clues, isOdd, given }] = sites;
	const weight = strengthOf(clues) ** 2 * (isOdd ? SHARE.odd : 1);
	if (given === undefined) return weight * sites.size();
	return weight * distinctNumbers(sites).size() * (isHuddled(sites) ? SHARE.huddled : SHARE.run);
}

function sortIntoLots(all: ReadonlyArray<Site>, evidence: Evidence): Lot[] {
	const lots: Lot[] = [];
	const amongAll = homesAmong(all);
	for (const ofKind of groupBy(all, ({ clues }) => kindOf(clues))) {
		const amongKind = homesAmong(ofKind);
		const homeOf = (site: Site): Instance => amongKind(site) ?? amongAll(site) ?? site.instance.Parent!;
		for (const together of groupBy(ofKind, homeOf)) {
			const home = homeOf(together[0]);
			readNumbers(together, home, evidence);
			for (const sites of groupBy(together, ({ given, isOdd }) => `${given === undefined} ${isOdd}`)) {
				const [{ clues, given, isOdd }] = sites;
				lots.push({
					home,
					sites,
					clues,
					isOdd,
					isNumbered: given !== undefined,
					weight: weigh(sites) - lots.size() * 1e-9,
				});
			}
		}
	}
	return lots.sort((a, b) => a.weight > b.weight);
}

/** "World2/Checkpoints" beside "World1/Checkpoints", or "Checkpoints/Hard" beside "Checkpoints/Easy". */
function isAnotherWorld(seed: Lot, lot: Lot): boolean {
	const isAlike = wordOf(seed.home.Name) === wordOf(lot.home.Name) || seed.home.Parent === lot.home.Parent;
	return (
		isAlike &&
		strengthOf(lot.clues) > 1 &&
		seed.home !== lot.home &&
		seed.isOdd === lot.isOdd &&
		kindOf(seed.clues) === kindOf(lot.clues)
	);
}

/** Whether a lot is more of the course that `lots` begin, and neither a rival to it nor something beside it. */
function belongs(lot: Lot, { lots, sites }: Reading): boolean {
	const [seed] = lots;
	const shares = (clue: Clue): boolean => lots.some(({ clues }) => clues.has(clue));
	const isKin =
		kindOf(seed.clues) === kindOf(lot.clues) || [...lot.clues].some((clue) => !COMMONPLACE.has(clue) && shares(clue));
	const isBeside = lots.some(({ home }) => home === lot.home);
	const isCalledSo = lot.clues.has(Clue.name) || lot.clues.has(Clue.tag);
	const taken = distinctNumbers(sites);
	const isRun = taken.size() >= 2 && sites.filter(({ given }) => given !== undefined).size() * 2 >= sites.size();

	if (lot.isNumbered) {
		const own = distinctNumbers(lot.sites);
		const repeats = [...own].filter((number) => taken.has(number)).size();
		if (repeats === own.size() || repeats > math.max(1, own.size() / 3)) return isAnotherWorld(seed, lot);
		if (lot.isOdd && !seed.isOdd) return isKin && (isBeside || lot.clues.has(Clue.stageName));
		return isKin || isCalledSo || (isBeside && strengthOf(lot.clues) > Clue.stageModel.weight);
	}
	if (lot.isOdd && !seed.isOdd) return !isRun && isCalledSo;
	if (isBeside && lot.sites.every(({ instance }) => endOfCourse(instance) !== undefined)) return true;
	if (!isRun) return isKin || isCalledSo || (isBeside && lot.clues.has(Clue.looseName));
	// A pad too many would bar the way, so a run of numbers takes in only what is plainly its own.
	return isBeside && (lot.clues.has(Clue.spawn) ? lot.clues.has(Clue.team) && shares(Clue.team) : isCalledSo);
}

function withLot({ lots, sites, weight }: Reading, lot: Lot): Reading {
	lots.push(lot);
	for (const site of lot.sites) sites.push(site);
	return { lots, sites, weight: weight + lot.weight };
}

/** A lone spawn is no course, and nor are two parts that happen to be numbers, or a keypad. */
function couldBeCourse({ lots: [{ clues }], sites }: Reading): boolean {
	return strengthOf(clues) > 1 || (sites.size() >= (clues.has(Clue.spawn) ? 2 : 3) && !isHuddled(sites));
}

/** Every way to read these sites, the likeliest first. */
export function weighEvidence(evidence: Evidence, sites: ReadonlyArray<Site>): Reading[] {
	const all = sortIntoLots(sites, evidence);
	const left = new Set(all);
	// Numbers settle what the course is, so they are asked first.
	const asked = [...all.filter(({ isNumbered }) => isNumbered), ...all.filter(({ isNumbered }) => !isNumbered)];
	const readings: Reading[] = [];
	for (const seed of all) {
		if (!left.delete(seed)) continue;
		let reading = withLot({ lots: [], sites: [], weight: 0 }, seed);
		for (const lot of asked) {
			// The game takes all that is tagged for a pad, so the tagged stay together.
			const isBound = lot.clues.has(Clue.tag) && reading.lots.some(({ clues }) => clues.has(Clue.tag));
			if (left.has(lot) && (isBound || belongs(lot, reading)) && left.delete(lot)) reading = withLot(reading, lot);
		}
		if (couldBeCourse(reading)) readings.push(reading);
	}
	return readings.sort((a, b) => a.weight > b.weight);
}
