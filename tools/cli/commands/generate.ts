import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import { type ExitStatus, FINE, Refusal } from "../outcome";
import { progress, report } from "../output";
import { DEFAULT_PLACE, shown } from "../paths";
import { planOutput, readPlace, refuseIfOpenInStudio, writePlace } from "../place-file";
import { runPlaceTool } from "../place-tools";
import { buildBase } from "../rojo";
import { withScratch } from "../scratch";

const DEFAULT_STAGES = { course: 10, tower: 4 };

interface NewPlace {
	readonly stages: number;
	readonly seed: number;
	readonly out: string;
	readonly force?: boolean;
	/** With the lobby, the sprint and the tower of the place that comes with the starter. */
	readonly isShipped?: boolean;
}

interface Options extends Partial<NewPlace> {
	readonly course?: string;
	readonly tower?: boolean;
	readonly place?: string;
}

interface AddedCourse {
	readonly name: string;
	readonly path: string;
	readonly portals?: { readonly near: string; readonly backTo: string };
	readonly isFirst: boolean;
	readonly isCodeStale: boolean;
	readonly warnings: string[];
}

export function generatePlace(options: NewPlace): Promise<ExitStatus> {
	const { stages, seed, isShipped } = options;
	const { xml } = planOutput(options.out, options.force);
	return withScratch<ExitStatus>(async (scratch) => {
		const out = join(scratch, "output");
		await runPlaceTool("generate", scratch, { base: await buildBase(scratch), stages, seed, isShipped, out, xml });
		const backup = writePlace(out, options.out);
		report(`Wrote ${shown(options.out)}: ${stages} stages from seed ${seed}.`);
		if (backup) report(`The file that it replaced is in ${shown(backup)}.`);
		return FINE;
	});
}

/** So that two courses which are added without a seed are not alike. */
function seedOf(name: string): number {
	return createHash("sha256").update(name.trim().toLowerCase()).digest().readUInt16BE();
}

function addCourse(name: string, options: Options): Promise<ExitStatus> {
	const { place: path = DEFAULT_PLACE, seed = seedOf(name), tower: isTower = false } = options;
	const kind = isTower ? "tower" : "course";
	const stages = options.stages ?? DEFAULT_STAGES[kind];
	return withScratch<ExitStatus>(async (scratch) => {
		const place = readPlace(path, scratch);
		const readAt = statSync(path).mtimeMs;
		const out = join(scratch, "output");
		const course = { name, stages, seed, isTower };
		const added = await runPlaceTool<AddedCourse>("add-course", scratch, { place, course, out });
		refuseIfOpenInStudio(path);
		if (statSync(path).mtimeMs !== readAt) {
			throw new Refusal(`${place.name} was saved in the meantime, so it was left alone. Run the command again.`);
		}
		const backup = writePlace(out, path);

		added.warnings.forEach((warning) => progress(`Warning: ${warning}`));
		report(`Added the ${kind} ${added.name} to ${place.name}: ${stages} stages from seed ${seed}, in ${added.path}.`);
		if (added.portals)
			report(`Its portal is near ${added.portals.near}. One at its finish leads back to ${added.portals.backTo}.`);
		if (added.isFirst) report(`Newcomers now begin in ${added.name}, as the place has no LobbySpawn.`);
		if (backup) report(`The file as it was is in ${shown(backup)}.`);
		if (added.isCodeStale)
			report(`${place.name} holds stale code, which may not know of courses. Run "npm run build" before you play it.`);
		return FINE;
	});
}

export function generate(options: Options): Promise<ExitStatus> {
	const { course, stages, seed = 1, out } = options;
	if (course !== undefined) {
		if (out === undefined && !options.force) return addCourse(course, options);
		throw new Refusal("--course adds to a place that you have, so it takes no --out or --force. Name it with --place.");
	}
	if (options.tower || options.place !== undefined) {
		throw new Refusal(`--${options.tower ? "tower" : "place"} is for adding a course. Name it, as in --course Lava.`);
	}
	if (stages === undefined || out === undefined) {
		throw new Refusal("Give --stages and --out to make a new place, or --course to add a course to yours.");
	}
	return generatePlace({ stages, seed, out, force: options.force });
}
