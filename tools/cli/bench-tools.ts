import { rmSync } from "node:fs";
import { join } from "node:path";
import type { PlaytestReport } from "../playtest/report";
import { timeEdits } from "./bench-edits";
import { FAULT, Refusal } from "./outcome";
import { progress } from "./output";
import { peakMegabytes } from "./peak-memory";
import { readPlace } from "./place-file";
import { inProject, inTools } from "./paths";
import type { RunTool } from "./place-tools";
import { run } from "./run";
import { shippedCourse } from "./shipped-course";
import { VERDICTS } from "./verdicts";

const SCALES = [1, 10];
const LONG_STAGES = 80;
const FIRST_RELEASE = inTools("releases/0.1/Obby.rbxl");

export type ToolsRow = { name: string; ours: number; tenTimes: number | null };

interface Cost {
	readonly seconds: number;
	readonly megabytes: number;
	readonly stdout: string;
}

/** With no verdicts from an earlier run. */
function timed(...args: string[]): Promise<Cost> {
	rmSync(VERDICTS, { recursive: true, force: true });
	return timedAgain(...args);
}

async function timedAgain(...args: string[]): Promise<Cost> {
	const startedAt = performance.now();
	let peak = (): number => NaN;
	const { status, stdout, stderr } = await run(process.execPath, [inProject("tools/cli/obby.mjs"), ...args], {
		onStart: (child) => (peak = peakMegabytes(child)),
	});
	// A map's faults are part of the case, so only a crash or a refusal ends the run.
	if (status > FAULT || stdout === "") throw new Refusal(`${args.join(" ")} failed:\n${stderr}`, FAULT);
	return { seconds: (performance.now() - startedAt) / 1000, megabytes: peak(), stdout };
}

async function play(place: string): Promise<PlaytestReport> {
	const report: PlaytestReport = JSON.parse((await timed("playtest", "--place", place, "--json")).stdout);
	if (!report.finished) throw new Refusal(`The bot did not finish ${place}: ${report.errors[0]}`, FAULT);
	return report;
}

function row(name: string, figures: number[]): ToolsRow {
	const [ours, tenTimes = null] = figures.map((figure) => Number(figure.toPrecision(3)));
	return { name, ours, tenTimes };
}

const speedOf = ({ gameSeconds, wallSeconds }: PlaytestReport): number => gameSeconds / Math.max(wallSeconds, 0.1);

/** What each command costs on a long obby, and on one that is ten times as long. */
async function benchLongObby(runTool: RunTool, folder: string): Promise<ToolsRow[]> {
	const costs: Record<string, Cost[]> = { adopt: [], check: [], "check-again": [], playtest: [] };
	for (const scale of SCALES) {
		progress(`${LONG_STAGES * scale} hand-built stages...`);
		const [built, adopted, edited] = ["built", "adopted", "edited"].map((name) =>
			join(folder, `${name}-${scale}.rbxl`),
		);
		await runTool("tools/bench/tools/long-obby", { out: built, stages: LONG_STAGES * scale });
		costs.adopt.push(await timed("adopt", built, "--out", adopted));
		await runTool("tools/bench/tools/long-obby", { out: edited, place: readPlace(adopted, folder) });
		costs.check.push(await timed("check", "--place", adopted));
		costs["check-again"].push(await timedAgain("check", "--place", edited));
		costs.playtest.push(await timed("playtest", "--place", adopted));
	}
	return Object.entries(costs).flatMap(([name, ofScales]) =>
		(["seconds", "megabytes"] as const).map((unit) =>
			row(
				`long-${name}-${unit}`,
				ofScales.map((cost) => cost[unit]),
			),
		),
	);
}

/** Times the real commands, one at a time, on generated courses and on maps like those that makers bring. */
export async function benchTools(runTool: RunTool, folder: string): Promise<ToolsRow[]> {
	const shipped = shippedCourse();
	async function generated(stages: number): Promise<string> {
		const out = join(folder, `generated-${stages}.rbxl`);
		await timed("generate", "--stages", String(stages), "--seed", String(shipped.seed), "--out", out);
		return out;
	}

	progress("shipped...");
	const course = await generated(shipped.stages);
	const rows = [
		row("shipped-check-seconds", [(await timed("check", "--place", course)).seconds]),
		row("first-release-first-check-seconds", [(await timed("check", "--place", FIRST_RELEASE)).seconds]),
		row("shipped-playtest-speed", [speedOf(await play(course))]),
	];
	progress("edits...");
	for (const [name, seconds] of await timeEdits(join(folder, "game"))) rows.push(row(name, [seconds]));
	progress("generated...");
	const costs: number[] = [];
	for (const stages of SCALES.map((scale) => scale * 30))
		costs.push(((await play(await generated(stages))).wallSeconds * 1000) / stages);
	rows.push(row("generated-stage-milliseconds", costs));

	for (const name of await runTool<string[]>("tools/bench/tools/main", { folder, scales: SCALES })) {
		progress(`${name}...`);
		const [adopting, checking, speeds]: number[][] = [[], [], []];
		for (const scale of SCALES) {
			const [map, out] = [join(folder, `${name}-${scale}.rbxl`), join(folder, `${name}-${scale}-adopted.rbxl`)];
			adopting.push((await timed("adopt", map, "--out", out)).seconds);
			checking.push((await timed("check", "--place", out)).seconds);
			speeds.push(speedOf(await play(out)));
		}
		rows.push(row(`${name}-adopt-seconds`, adopting), row(`${name}-check-seconds`, checking));
		rows.push(row(`${name}-playtest-speed`, speeds));
	}
	return [...rows, ...(await benchLongObby(runTool, folder))];
}
