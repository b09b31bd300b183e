import { availableParallelism } from "node:os";
import { type ExitStatus, FAULT, FINE } from "../outcome";
import { count, progress, report, reportJson } from "../output";
import { prepareTestTools } from "../place-tools";
import { withScratch } from "../scratch";

interface ChaosReport {
	readonly runs: number;
	readonly violations: Array<{ seed: number; message: string; trace: string[] }>;
	readonly events: Record<string, number>;
}

/** Lune never frees a world in which a maker's scripts have run. */
const RUNS_PER_PROCESS = 50;

function merge(parts: ChaosReport[]): ChaosReport {
	const events: Record<string, number> = {};
	for (const [kind, amount] of parts.flatMap((part) => Object.entries(part.events)).sort())
		events[kind] = (events[kind] ?? 0) + amount;
	return {
		runs: parts.reduce((sum, { runs }) => sum + runs, 0),
		violations: parts.flatMap((part) => part.violations).sort((a, b) => a.seed - b.seed),
		events,
	};
}

function describe({ runs, violations, events }: ChaosReport): string[] {
	return [
		...(violations[0]?.trace ?? []),
		...violations.map(
			({ seed, message }) => `Seed ${seed}: ${message}. Repeat it with: npm run chaos -- --seed ${seed} --runs 1`,
		),
		`Exercised: ${Object.entries(events)
			.map(([kind, amount]) => `${kind} ${amount}`)
			.join(", ")}.`,
		`${count(runs, "run")}, ${count(violations.length, "violation")}.`,
	];
}

export function chaos({ seed, runs, json }: { seed: number; runs: number; json?: boolean }): Promise<ExitStatus> {
	return withScratch(async (scratch) => {
		const runTool = await prepareTestTools(scratch, ["tools/chaos/main.ts"]);
		progress(`Running seeds ${seed} to ${seed + runs - 1}...`);
		const parts: ChaosReport[] = [];
		let started = 0;
		async function runBatches(): Promise<void> {
			while (started < runs) {
				const batch = { seed: seed + started, runs: Math.min(RUNS_PER_PROCESS, runs - started) };
				started += batch.runs;
				parts.push(await runTool<ChaosReport>("tools/chaos/main", batch));
			}
		}
		await Promise.all(Array.from({ length: availableParallelism() }, runBatches));
		const result = merge(parts);
		if (json) reportJson(result);
		else report(describe(result).join("\n"));
		return result.violations.length === 0 ? FINE : FAULT;
	});
}
