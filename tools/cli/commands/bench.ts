import { existsSync } from "node:fs";
import { benchTools } from "../bench-tools";
import { type ExitStatus, FINE, Refusal } from "../outcome";
import { report, reportJson } from "../output";
import { inProject } from "../paths";
import { prepareTestTools } from "../place-tools";
import { buildPluginCode, pluginSources } from "../rojo";
import { withScratch } from "../scratch";

export const BENCHMARKS = ["saves", "scale", "plugin", "trial", "tools"] as const;

const PEERS = ["@rbxts/profile-store", "@rbxts/lapis"];

/** Lune's JSON leaves out what is nil, so a figure that was never reached comes as `false`. */
type Row = Record<string, string | number | false | null>;

const FIRST_COLUMNS = ["name", "ours"];

function inOrder(row: Row): Row {
	const columns = [
		...FIRST_COLUMNS,
		...Object.keys(row)
			.filter((column) => !FIRST_COLUMNS.includes(column))
			.sort(),
	];
	return Object.fromEntries(columns.map((column) => [column, row[column] === false ? null : row[column]]));
}

function table(rows: Row[]): string {
	const columns = Object.keys(rows[0]);
	const lines = [columns, ...rows.map((row) => columns.map((column) => String(row[column] ?? "none")))];
	const widths = columns.map((_, index) => Math.max(...lines.map((cells) => cells[index].length)));
	return lines
		.map((cells) =>
			cells.map((cell, index) => (index === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[index]))).join("  "),
		)
		.join("\n");
}

export function bench(name: string | undefined, { json }: { json?: boolean }): Promise<ExitStatus> {
	return withScratch<ExitStatus>(async (scratch) => {
		const names: readonly string[] = name ? [name] : BENCHMARKS;
		if (names.includes("saves") && !PEERS.every((peer) => existsSync(inProject("node_modules", peer)))) {
			throw new Refusal(
				`"bench saves" compares with other libraries. Get them with: npm install --no-save ${PEERS.join(" ")}`,
			);
		}
		const mains = names.map((one) => `tools/bench/${one}/main.ts`);
		if (names.includes("tools")) mains.push("tools/bench/tools/long-obby.ts");
		const runTool = await prepareTestTools(scratch, [...mains, ...pluginSources()]);
		const pluginCode = await buildPluginCode(scratch);
		const results = await Promise.all(
			names.filter((one) => one !== "tools").map((one) => runTool<Row[]>(`tools/bench/${one}/main`, { pluginCode })),
		);
		// It goes by the wall clock, so it has the machine to itself.
		if (names.includes("tools")) results.push(await benchTools(runTool, scratch));
		const tables = results.map((rows) => rows.map(inOrder));
		if (json) reportJson({ rows: tables.flat() });
		else report(`${tables.map(table).join("\n\n")}\n\nMeasured in the headless engine; not in Roblox.`);
		return FINE;
	});
}
