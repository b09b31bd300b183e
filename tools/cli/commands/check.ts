import { describeProblems, type Findings, statusOf, summarize } from "../findings";
import { SCREEN } from "../grouping";
import type { ExitStatus } from "../outcome";
import { progress, report, reportJson } from "../output";
import { readPlace } from "../place-file";
import { runPlaceTool } from "../place-tools";
import { withScratch } from "../scratch";

export function check(options: { place: string; json?: boolean }): Promise<ExitStatus> {
	return withScratch(async (scratch) => {
		const findings = await runPlaceTool<Findings & { legs: object[] }>("check", scratch, {
			place: readPlace(options.place, scratch),
		});
		const legs = findings.legs.map((leg) => ({ ...leg, difficulty: null }));
		if (options.json) reportJson({ ...findings, legs });
		else report([...describeProblems(findings.problems, SCREEN.rows - 2), summarize(findings)].join("\n"));
		if (findings.checkpoints.length === 0)
			progress('If this is an existing obby, "npm run adopt" can find its checkpoints for you.');
		return statusOf(findings.problems);
	});
}
