import { existsSync, watch } from "node:fs";
import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { compileForLune, compileGame } from "../compile";
import { isSpec, onDisk, sourcesIn } from "../compile/sources";
import { LUNE, outputOf } from "../compile/targets";
import { type ExitStatus, FAULT, FINE, Refusal } from "../outcome";
import { progress, report } from "../output";
import { IS_INSTALLED } from "../paths";
import { placeCommands, prepareTestTools } from "../place-tools";
import { buildPluginCode, pluginSources } from "../rojo";
import { run } from "../run";
import { withScratch } from "../scratch";

const MOST_PROCESSES = 4;
/** Lune never frees the instances of a place, so one process for all would grow without end. */
const SPECS_PER_PROCESS = 4;
const RUNNER = "tools/testing/run-specs";
/** An editor writes a file in several steps. */
const SETTLE_MS = 60;
/** An installed package has no tests of its own. */
const FOLDERS = IS_INSTALLED ? ["src", "tests"] : ["src", "tools/", "tests"];

interface Tally {
	readonly passed: number;
	readonly failed: number;
	readonly skipped: number;
}

/** The commands run on Node, where TestEZ cannot, so their tests use Node's own runner. */
async function testCommands(files: string[], concurrency: number): Promise<Tally[]> {
	if (files.length === 0) return [];
	// The flag came with Node 20.10.
	const limit = process.version.startsWith("v20.9.") ? [] : [`--test-concurrency=${concurrency}`];
	const args = ["--import=tsx", "--test", "--test-reporter=spec", ...limit, ...files];
	const { status, stdout, stderr } = await run(process.execPath, args, { env: { ...process.env, NO_COLOR: "1" } });
	const total = (label: string): number => Number(new RegExp(`^ℹ ${label} (\\d+)`, "m").exec(stdout)?.[1] ?? 0);
	// Old consoles cannot show the runner's signs.
	const signs: Record<string, string> = { "✔": "ok", "✖": "FAIL", "﹣": "skipped", "▶": ">" };
	progress(stdout.replace(/^ℹ .*\n/gm, "").replace(/[✔✖﹣▶]/g, (sign) => signs[sign]) + stderr);
	return [{ passed: total("pass"), failed: Math.max(total("fail"), status === 0 ? 0 : 1), skipped: total("skipped") }];
}

/** Compiles them, and gives the function that runs them. */
async function prepareSpecs(scratch: string, sources: string[]): Promise<() => Promise<Tally[]>> {
	if (sources.length === 0) return async () => [];
	const needsPlugin = sources.some((path) => path.includes("/plugin/"));
	const runTool = await prepareTestTools(scratch, [
		`${RUNNER}.ts`,
		...sources,
		...(needsPlugin ? pluginSources() : []),
	]);
	const pluginCode = needsPlugin ? await buildPluginCode(scratch) : undefined;
	const specs = sources.map((source) => ({ source, module: outputOf(LUNE, source).replace(/\.luau$/, "") }));
	const count = Math.min(availableParallelism(), MOST_PROCESSES, specs.length);
	const perProcess = Math.min(SPECS_PER_PROCESS, Math.ceil(specs.length / count));
	async function work(): Promise<Tally[]> {
		const tallies: Tally[] = [];
		while (specs.length > 0) tallies.push(await runTool(RUNNER, { specs: specs.splice(0, perProcess), pluginCode }));
		return tallies;
	}
	return async () => (await Promise.all(Array.from({ length: count }, work))).flat();
}

/** `tests/scenarios/optional/daily` goes with the feature of that name. */
function isOfDeletedFeature(path: string): boolean {
	const feature = /^tests\/scenarios\/optional\/([^/]+)\//.exec(path)?.[1];
	return (
		feature !== undefined && !["server", "client"].some((side) => existsSync(onDisk(`src/optional/${side}/${feature}`)))
	);
}

function testOnce(filter: string, slow: boolean): Promise<ExitStatus> {
	return withScratch<ExitStatus>(async (scratch) => {
		const files = sourcesIn(...FOLDERS)
			.filter((path) => path.includes(filter) && !isOfDeletedFeature(path))
			.sort();
		const commandTests = files.filter(
			(path) => path.startsWith("tools/") && path.endsWith(".test.ts") && path.includes("/slow/") === slow,
		);
		await compileGame();
		// First, so that no command compiles while another reads its output.
		if (commandTests.length > 0) await compileForLune([...placeCommands(), ...pluginSources()]);
		const runSpecs = await prepareSpecs(scratch, slow ? [] : files.filter(isSpec));
		const tallies = (await Promise.all([runSpecs(), testCommands(commandTests, slow ? 2 : 1)])).flat();
		const [passed, failed, skipped] = (["passed", "failed", "skipped"] as const).map((key) =>
			tallies.reduce((sum, tally) => sum + tally[key], 0),
		);
		if (tallies.length === 0) progress(`No test file has "${filter}" in its path.`);
		report(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
		return failed === 0 && passed + skipped > 0 ? FINE : FAULT;
	});
}

async function testOnEachChange(runTests: () => Promise<unknown>): Promise<never> {
	let hasChanged = true;
	for (const folder of FOLDERS.map(onDisk).filter(existsSync)) {
		// A folder that is deleted while it is watched is an error on some systems.
		watch(folder, { recursive: true }, () => (hasChanged = true)).on("error", () => (hasChanged = true));
	}
	while (true) {
		const isDue = hasChanged;
		await sleep(SETTLE_MS);
		if (!isDue) continue;
		hasChanged = false;
		await runTests().catch((error) => (error instanceof Refusal ? progress(error.message) : Promise.reject(error)));
		progress("Watching for changes. Ctrl+C stops.");
	}
}

export function test(filter = "", options: { slow?: boolean; watch?: boolean } = {}): Promise<ExitStatus> {
	const runTests = (): Promise<ExitStatus> => testOnce(filter, options.slow === true);
	return options.watch ? testOnEachChange(runTests) : runTests();
}
