// Verdicts are kept in files, one for each leg. A later check reads them, and so does one that runs beside this one.
import { type Pad, type Problem } from "shared/for-tools";
import type { Piece } from "tools/bot/piece";
import type { Terrain } from "tools/bot/terrain";
import type { Difficulty } from "tools/check/difficulty";
import { hasVoxels } from "tools/check/doubts";
import { hashOf } from "tools/check/fingerprint";
import { codeOf, isRunning } from "tools/check/foreign-scripts";
import { type JudgeLeg, orderHint } from "tools/check/legs";
import { regionOf, widened } from "tools/check/regions";
import { testedAs } from "tools/check/tested";
import { decodeJson, encodeJson } from "tools/engine/cloud/json";
import type { Bounds } from "tools/physics/grid";

/** What lies this far from a route may still offer an easier one. */
const BESIDE = vec.create(30, 30, 30);
/** Where a moving part is at these times tells one path from another. */
const SAMPLED_FRAMES = [37, 211];

interface Remembered {
	readonly leg: string;
	/** The two corners of all that it rests on, and the fingerprint of what was in there. */
	readonly region: number[][];
	readonly contents: string;
	readonly difficulty?: Difficulty;
	readonly problem?: Problem;
}

function settingsOf(instance: Instance): string {
	const attributes = [...instance.GetAttributes()].map(([name, value]) => `${name}=${value}`);
	const values = instance
		.GetChildren()
		.mapFiltered((child) => (child.IsA("ValueBase") ? `${child.Name}=${pcall(() => child.Value)[1]}` : undefined));
	return [instance.GetFullName(), ...instance.GetTags(), ...attributes.sort(), ...values].join();
}

/** What may bear on any leg, wherever it lies. */
function fingerprintOfPlace(terrain: Terrain, scripts: ReadonlyArray<LuaSourceContainer>): number {
	const { survey, abilities, obstacles, fallenHeight } = terrain;
	const lines = [encodeJson(abilities), `${fallenHeight} ${hasVoxels(survey.workspace)}`];
	for (const source of scripts) lines.push(`${source.GetFullName()} ${isRunning(source)} ${codeOf(source)}`);
	for (const [instance] of obstacles) lines.push(settingsOf(instance));
	for (const { name, isTower, requires } of survey.courses) lines.push(`${name} ${isTower} ${requires}`);
	return lines.reduce((sum, line) => sum + hashOf(line), 0);
}

function fingerprintOfPiece({ part, still, bounds, at, teleportsTo, isDeadly, isPortal }: Piece): number {
	const { shape, centre, half, axes, velocity, spin, canCollide, canTouch } = still;
	const path = SAMPLED_FRAMES.mapFiltered((frame) => at?.(frame).centre);
	const vectors = [centre, half, ...axes, velocity, spin, bounds.low, bounds.high, teleportsTo ?? vec.zero, ...path];
	const kind = `${part.ClassName} ${shape} ${part.Anchored} ${canCollide} ${canTouch} ${isDeadly !== undefined} ${isPortal}`;
	return hashOf(`${part.GetFullName()} ${kind} ${vectors.map(tostring).join()}`);
}

/** A file that is missing, or that is being written just now, is as good as none. */
function read(path: string): Remembered | undefined {
	const [isRead, remembered] = pcall(() => decodeJson(lune.fs.readFile(path)) as Remembered);
	return isRead ? remembered : undefined;
}

/** Judges only the legs that have changed since a verdict was put into `folder`. One from there has no route. */
export function remembering(
	judge: JudgeLeg,
	terrain: Terrain,
	scripts: ReadonlyArray<LuaSourceContainer>,
	folder: string,
): JudgeLeg {
	const { survey } = terrain;
	const ofPlace = fingerprintOfPlace(terrain, scripts);
	// A search files its goals, so all pads are filed first. Otherwise the contents would depend on the legs before.
	for (const { stages } of survey.courses)
		for (const pads of stages)
			for (const piece of terrain.piecesOfAll(pads.map(({ instance }) => instance))) terrain.file(piece);
	const fingerprints = new Map(terrain.filed.map((piece) => [piece, fingerprintOfPiece(piece)] as const));
	const contentsOf = (region: Bounds): string =>
		tostring(terrain.grid.within(region).reduce((sum, piece) => sum + (fingerprints.get(piece) ?? 0), 0));
	const nameOf = (pad: Pad): string => `${survey.describePad(pad)} ${pad.part.CFrame.Position}`;

	return (from, to) => {
		const leg = `${ofPlace} ${[from, ...to].map(nameOf).join()} ${testedAs(to, survey.report)} ${orderHint(terrain, from, to[0])}`;
		const path = `${folder}/${hashOf(leg)}.json`;
		const known = read(path);
		if (known?.leg === tostring(hashOf(leg.reverse()))) {
			const [low, high] = known.region.map(([x, y, z]) => vec.create(x, y, z));
			const problem = known.problem && { ...known.problem, instance: to[0].instance };
			if (contentsOf({ low, high }) === known.contents) return { difficulty: known.difficulty, problem };
		}
		const verdict = judge(from, to);
		const { low, high } = widened(regionOf(terrain, [from, ...to], verdict), BESIDE);
		const region = { low: vec.floor(low), high: vec.floor(high) };
		const remembered: Remembered = {
			leg: tostring(hashOf(leg.reverse())),
			region: [region.low, region.high].map(({ x, y, z }) => [x, y, z]),
			contents: contentsOf(region),
			difficulty: verdict.difficulty,
			problem: verdict.problem && { ...verdict.problem, instance: undefined },
		};
		// It is only slower without the file, as on a full disk or with a name that JSON cannot hold.
		pcall(() => lune.fs.writeFile(path, encodeJson(remembered)));
		return verdict;
	};
}
