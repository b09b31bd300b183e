import { statSync } from "node:fs";
import { join } from "node:path";
import { describeProblem, type Findings, statusOf, summarize } from "../findings";
import { type ExitStatus, Refusal } from "../outcome";
import { report, reportJson } from "../output";
import { shown } from "../paths";
import { planOutput, readPlace, writePlace } from "../place-file";
import { runPlaceTool } from "../place-tools";
import { withScratch } from "../scratch";

interface Adoption extends Findings {
	readonly disabledScripts: Array<{ path: string; reason: string }>;
}

/** By identity and not by name, so that a link or another letter case is no way round it. */
function isSameFile(first: string, second: string): boolean {
	const [a, b] = [first, second].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
	return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

export function adopt(input: string, options: { out: string; force?: boolean; json?: boolean }): Promise<ExitStatus> {
	return withScratch(async (scratch) => {
		const place = readPlace(input, scratch);
		if (isSameFile(input, options.out))
			throw new Refusal(`adopt never changes ${place.name}. Give --out another name.`);
		const out = join(scratch, "output");
		const adoption = await runPlaceTool<Adoption>("adopt", scratch, {
			place,
			out,
			...planOutput(options.out, options.force),
		});

		const lines = [
			...adoption.problems.map(describeProblem),
			...adoption.disabledScripts.map(({ path, reason }) => `Disabled ${path}: ${reason}.`),
		];
		if (adoption.checkpoints.length > 0) {
			const backup = writePlace(out, options.out);
			lines.push(`Wrote ${shown(options.out)}: ${summarize(adoption)}`);
			if (backup) lines.push(`The file that it replaced is in ${shown(backup)}.`);
		}
		if (options.json) reportJson(adoption);
		else report(lines.join("\n"));
		return statusOf(adoption.problems);
	});
}
