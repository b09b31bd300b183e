import { join } from "node:path";
import { type ExitStatus, FINE } from "../outcome";
import { report } from "../output";
import { shown } from "../paths";
import { planOutput, writePlace } from "../place-file";
import { runPlaceTool } from "../place-tools";
import { buildBase } from "../rojo";
import { withScratch } from "../scratch";

export function generate(options: { stages: number; seed: number; out: string; force?: boolean }): Promise<ExitStatus> {
	const { stages, seed } = options;
	const { xml } = planOutput(options.out, options.force);
	return withScratch<ExitStatus>(async (scratch) => {
		const out = join(scratch, "output");
		await runPlaceTool("generate", scratch, { base: await buildBase(scratch), stages, seed, out, xml });
		const backup = writePlace(out, options.out);
		report(`Wrote ${shown(options.out)}: ${stages} stages from seed ${seed}.`);
		if (backup) report(`The file that it replaced is in ${shown(backup)}.`);
		return FINE;
	});
}
