import type { LegFinding } from "../../map/scene";
import { describeCurves } from "../curve";
import { describeProblems, type Findings, statusOf, summarize } from "../findings";
import { SCREEN } from "../grouping";
import type { ExitStatus } from "../outcome";
import { progress, report, reportJson } from "../output";
import { readPlace } from "../place-file";
import { withScratch } from "../scratch";
import { judgeOnAllCores } from "../verdicts";

export function check(options: { place: string; json?: boolean }): Promise<ExitStatus> {
	return withScratch(async (scratch) => {
		const place = readPlace(options.place, scratch);
		const findings = await judgeOnAllCores<Findings & { legs: LegFinding[] }>("check", scratch, { place });
		const legs = findings.legs.map((leg) => ({ ...leg, difficulty: leg.difficulty ?? null }));
		const curves = describeCurves(findings.legs);
		const problems = describeProblems(findings.problems, SCREEN.rows - 2 - curves.length * 2);
		if (options.json) reportJson({ ...findings, legs });
		else report([...problems, ...curves, summarize(findings)].join("\n"));
		if (findings.checkpoints.length === 0)
			progress('If this is an existing obby, "npm run adopt" can find its checkpoints for you.');
		return statusOf(findings.problems);
	});
}
