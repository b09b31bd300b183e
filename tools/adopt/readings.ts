import { Clue, type Evidence } from "./clues";
import { endOfCourse, lineOf, wordOf } from "./names";
import { distinctNumbers, readNumbers } from "./numbers";
import { type Site, strengthOf, studsBetween } from "./sites";

/** Numbers that lie closer than this are a keypad or a row of buttons. */
const HUDDLE_STUDS = 5;
/** Numbers that lie closer than this have no stage between them. */
const STEP_STUDS = 8;
const SHARE = { odd: 0.2, huddled: 0.2, faint: 0.1, run: 2 };
/** Each stage may have an obstacle that looks like a course, and each reading asks every lot. */
const MOST_READINGS = 50;
/** Clues that a lobby's spawn or a stray part may share with a course without being of it. */
const COMMONPLACE: ReadonlySet<Clue> = new Set([
	Clue.spawn,
	Clue.spawnName,
	Clue.padFolder,
	Clue.bareNumber,
	Clue.inStage,
]);
/** Clues that no lift's waypoint has. */
const SURE = [Clue.tag, Clue.spawn, Clue.ownScript, Clue.pointedAt];

/** Pads of one kind in one container. They have the same clues, and all have numbers or none has. */
export interface Lot {
	readonly home: Instance;
	readonly sites: Site[];
	readonly clues: ReadonlySet<Clue>;
	readonly isNumbered: boolean;
	readonly isOdd: boolean;
	/** Little speaks for them, and they hang in the air or are worked by a script: waypoints, or blocks that blink. */
	readonly isObstacle: boolean;
	/** They are an obstacle, or else players fall through them and no script looks for them. */
	readonly isFaint: boolean;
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

export function isHuddled(sites: ReadonlyArray<Site>, studs = HUDDLE_STUDS): boolean {
	const run = sites.filter(({ given }) => given !== undefined).sort((a, b) => a.given! < b.given!);
	const close = run.filter((site, index) => index > 0 && studsBetween(site, run[index - 1]) < studs);
	return close.size() * 2 >= sites.size();
}

export function halfOrMore(sites: ReadonlyArray<Site>, holds: (site: Site) => boolean): boolean {
	return sites.filter(holds).size() * 2 >= sites.size();
}

/** Players fall through it, and it has no sure sign of a pad. */
function isGhost({ footing, clues }: Site): boolean {
	return footing !== "own" && !SURE.some((clue) => clues.has(clue));
}

/** One strong clue on a few pads outweighs a weak one on many, so strength counts twice over. */
function weigh(sites: ReadonlyArray<Site>, isFaint: boolean): number {
	const [{ clues, isOdd, given }] = sites;
	const weight = strengthOf(clues) ** 2 * (isOdd ? SHARE.odd : 1) * (isFaint ? SHARE.faint : 1);
	if (given === undefined) return weight * sites.size();
	return weight * distinctNumbers(sites).size() * (isHuddled(sites) ? SHARE.huddled : SHARE.run);
}

function lotOf(home: Instance, sites: Site[], { testimony }: Evidence, index: number): Lot {
	const [first] = sites;
	const { clues, given, isOdd } = first;
	const isBare =
		clues.has(Clue.bareNumber) && [...clues].every((clue) => [Clue.bareNumber, Clue.inStage].includes(clue));
	const isOfObstacle = ({ footing, instance }: Site): boolean =>
		footing === "none" || lineOf(instance).some((link) => testimony.machines.has(link));
	const isInDoubt = isBare || isGhost(first);
	const isObstacle = (isBare && isGhost(first)) || (isInDoubt && halfOrMore(sites, isOfObstacle));
	const isFaint = isObstacle || (isGhost(first) && !clues.has(Clue.walked));
	const weight = weigh(sites, isFaint) - index * 1e-9;
	return { home, sites, clues, isOdd, isObstacle, isFaint, isNumbered: given !== undefined, weight };
}

function sortIntoLots(all: ReadonlyArray<Site>, evidence: Evidence): Lot[] {
	const lots: Lot[] = [];
	const amongAll = homesAmong(all);
	for (const ofKind of groupBy(all, (site) => `${kindOf(site.clues)} ${isGhost(site)}`)) {
		const amongKind = homesAmong(ofKind);
		const homeOf = (site: Site): Instance => amongKind(site) ?? amongAll(site) ?? site.instance.Parent!;
		for (const together of groupBy(ofKind, homeOf)) {
			const home = homeOf(together[0]);
			readNumbers(together, home, evidence);
			for (const sites of groupBy(together, ({ given, isOdd }) => `${given === undefined} ${isOdd}`))
				lots.push(lotOf(home, sites, evidence, lots.size()));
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

/** A reading as it grows, with what its lots have between them. */
class Draft implements Reading {
	readonly lots: Lot[] = [];
	readonly sites: Site[] = [];
	weight = 0;
	readonly clues = new Set<Clue>();
	readonly homes = new Set<Instance>();
	readonly numbers = new Set<number>();
	private numberCount = 0;
	private numberedCount = 0;
	/** Most of its pads have numbers, and not all the same one. */
	isRun = false;

	add(lot: Lot): void {
		this.lots.push(lot);
		this.weight += lot.weight;
		this.homes.add(lot.home);
		for (const site of lot.sites) this.sites.push(site);
		for (const clue of lot.clues) this.clues.add(clue);
		for (const number of distinctNumbers(lot.sites)) {
			if (!this.numbers.has(number)) this.numberCount += 1;
			this.numbers.add(number);
		}
		if (lot.isNumbered) this.numberedCount += lot.sites.size();
		this.isRun = this.numberCount >= 2 && this.numberedCount * 2 >= this.sites.size();
	}
}

/** Whether a lot is more of the course that is drafted, and neither a rival to it nor something beside it. */
function belongs(lot: Lot, { lots: [seed], clues, homes, numbers, isRun }: Draft): boolean {
	const isKin =
		kindOf(seed.clues) === kindOf(lot.clues) ||
		[...lot.clues].some((clue) => !COMMONPLACE.has(clue) && clues.has(clue));
	const isBeside = homes.has(lot.home);
	const isCalledSo = lot.clues.has(Clue.name) || lot.clues.has(Clue.tag);

	if (lot.isFaint && !seed.isFaint && !isBeside) return false;
	// Only its number can show that such a thing is one of the pads beside it.
	if (lot.isObstacle && !seed.isObstacle && !(isBeside && isRun && lot.isNumbered)) return false;
	if (lot.isNumbered) {
		const own = distinctNumbers(lot.sites);
		const repeats = [...own].filter((number) => numbers.has(number)).size();
		if (repeats === own.size() || repeats > math.max(1, own.size() / 3)) return isAnotherWorld(seed, lot);
		if (lot.isOdd && !seed.isOdd) return isKin && (isBeside || lot.clues.has(Clue.stageName));
		return isKin || isCalledSo || (isBeside && strengthOf(lot.clues) > Clue.stageModel.weight);
	}
	if (lot.isOdd && !seed.isOdd) return !isRun && isCalledSo;
	if (isBeside && lot.sites.every(({ instance }) => endOfCourse(instance) !== undefined)) return true;
	if (!isRun) return isKin || isCalledSo || (isBeside && lot.clues.has(Clue.looseName));
	// A pad too many would bar the way, so a run of numbers takes in only what is plainly its own.
	return isBeside && (lot.clues.has(Clue.spawn) ? lot.clues.has(Clue.team) && clues.has(Clue.team) : isCalledSo);
}

/** A lone spawn is no course. Nor are a few parts that happen to be numbers, a keypad, or blocks that count a beat. */
function couldBeCourse({ lots: [{ clues }], sites }: Reading): boolean {
	if (strengthOf(clues) > 1) return true;
	if (clues.has(Clue.spawn)) return sites.size() >= 2 && !isHuddled(sites);
	const count = distinctNumbers(sites).size();
	return count >= 3 && count * 2 > sites.size() && !isHuddled(sites, STEP_STUDS);
}

/** Every way to read these sites, the likeliest first. */
export function weighEvidence(evidence: Evidence, sites: ReadonlyArray<Site>): Reading[] {
	const all = sortIntoLots(sites, evidence);
	const left = new Set(all);
	// Numbers settle what the course is, so they are asked first.
	const asked = [...all.filter(({ isNumbered }) => isNumbered), ...all.filter(({ isNumbered }) => !isNumbered)];
	const readings: Reading[] = [];
	const seeds = all.filter(({ isObstacle, clues }) => !isObstacle || clues.has(Clue.walked));
	let tried = 0;
	for (const seed of seeds) {
		if (!left.delete(seed)) continue;
		const draft = new Draft();
		draft.add(seed);
		for (const lot of asked) {
			// The game takes all that is tagged for a pad, so the tagged stay together.
			const isBound = lot.clues.has(Clue.tag) && draft.clues.has(Clue.tag);
			if (left.has(lot) && (isBound || belongs(lot, draft)) && left.delete(lot)) draft.add(lot);
		}
		if (couldBeCourse(draft)) readings.push(draft);
		tried += 1;
		if (tried === MOST_READINGS) break;
	}
	return readings.sort((a, b) => a.weight > b.weight);
}
