import { join } from "node:path";
import type { PlaytestReport } from "../playtest/report";
import { timeEdits } from "./bench-edits";
import { FAULT, Refusal } from "./outcome";
import { progress } from "./output";
import { inProject } from "./paths";
import type { RunTool } from "./place-tools";
import { run } from "./run";
import { shippedCourse } from "./shipped-course";

const SCALES = [1, 10];

export type ToolsRow = { name: string; ours: number; tenTimes: number | null };

async function timed(...args: string[]): Promise<{ seconds: number; stdout: string }> {
	const startedAt = performance.now();
	const { status, stdout, stderr } = await run(process.execPath, [inProject("tools/cli/obby.mjs"), ...args]);
	// A map's faults are part of the case, so only a crash or a refusal ends the run.
	if (status > FAULT || stdout === "") throw new Refusal(`${args.join(" ")} failed:\n${stderr}`, FAULT);
	return { seconds: (performance.now() - startedAt) / 1000, stdout };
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
	return rows;
}
