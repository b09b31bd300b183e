import { checkFooting } from "shared/course/check-footing";
import { type Pad, padsAt } from "shared/course/course";
import { problemWith } from "shared/course/problem";
import { sceneryFor } from "shared/course/scenery";
import type { Footing } from "shared/course/standing";
import { topOf } from "shared/util/parts";
import { progressOf } from "../checkpoints/progress";
import { allCourses } from "../course";
import { reportProblem } from "../course/problems";

/** A pad with a known flaw is blamed for one early death. A sound one takes several, each before anyone could act. */
const FLAWED = { withinSeconds: 3, deaths: 1 };
const SOUND = { withinSeconds: 0.6, deaths: 3 };

interface Spawn {
	readonly pad: Instance;
	readonly at: number;
	readonly limit: typeof SOUND;
	/** Early deaths in a row on this pad. */
	deaths: number;
	isOver: boolean;
}

const spawns = new Map<Player, Spawn>();
/** Kept for each player, so that nobody can spoil a pad for others by dying on it. */
const shunned = new Map<Player, Set<Instance>>();

function isInVoid({ instance, part }: Pad): boolean {
	const feet = topOf(part);
	if (feet.Y >= sceneryFor(undefined).voidHeight) return false;
	checkFooting(instance, { feet, flaw: "void" }, reportProblem);
	return true;
}

export function isDeadlyFor(player: Player, pad: Pad): boolean {
	return shunned.get(player)?.has(pad.instance) === true || isInVoid(pad);
}

/** The player's own pad, or if that kills them at once, the nearest before it that does not. */
export function spawnPadOf(player: Player): Pad | undefined {
	const progress = progressOf(player);
	const own = progress.currentPad();
	if (!own || !progress.run || !isDeadlyFor(player, own)) return own;
	for (const stage of $range(progress.currentStage(), 1, -1)) {
		const safe = padsAt(progress.run.course().stages, stage).find((pad) => !isDeadlyFor(player, pad));
		if (safe) return safe;
	}
	return own;
}

export function noteSpawn(player: Player, { instance }: Pad, { flaw }: Footing): void {
	const last = spawns.get(player);
	const limit = flaw === "hazard" || flaw === "nearHazard" || flaw === "noFloor" ? FLAWED : SOUND;
	const deaths = last?.pad === instance && last.isOver ? last.deaths : 0;
	spawns.set(player, { pad: instance, at: os.clock(), limit, deaths, isOver: false });
}

export function noteDeath(player: Player): void {
	const spawn = spawns.get(player);
	if (!spawn || spawn.isOver) return;
	spawn.isOver = true;
	spawn.deaths = os.clock() - spawn.at <= spawn.limit.withinSeconds ? spawn.deaths + 1 : 0;
	if (spawn.deaths === 0) shunned.get(player)?.delete(spawn.pad);
	if (spawn.deaths < spawn.limit.deaths) return;
	shunned.set(player, (shunned.get(player) ?? new Set<Instance>()).add(spawn.pad));
	const rest = "kills players as they spawn, so they start from an earlier pad. Look for a hazard or a script there.";
	reportProblem(problemWith(spawn.pad, "deadly-pad", rest));
}

export function forgetSpawns(player: Player): void {
	spawns.delete(player);
	shunned.delete(player);
}

export function reportPadsInVoid(): void {
	const { voidHeight } = sceneryFor(undefined);
	for (const { stages } of allCourses()) {
		for (const pads of stages) for (const pad of pads) if (pad.part.CFrame.Y < voidHeight) isInVoid(pad);
	}
}
