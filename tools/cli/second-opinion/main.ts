// Run by .ci/second-opinion, with the renderer's program and a folder for the models.
import { mkdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import type { SavedModel } from "../../hud/saved-model";
import { FAULT, FINE } from "../outcome";
import { count, report } from "../output";
import { prepareTestTools } from "../place-tools";
import { buildPluginCode, pluginSources } from "../rojo";
import { withScratch } from "../scratch";
import { faultsOf } from "./compare";
import { askRenderer, DEVICES } from "./renderer";

const [program, folder] = process.argv.slice(2).map((path) => resolve(path));

function saveModels(): Promise<SavedModel[]> {
	mkdirSync(folder, { recursive: true });
	return withScratch(async (scratch) => {
		const runTool = await prepareTestTools(scratch, ["tools/hud/save-models.ts", ...pluginSources()]);
		return runTool("tools/hud/save-models", { folder, devices: DEVICES, pluginCode: await buildPluginCode(scratch) });
	});
}

async function faultsIn(models: SavedModel[]): Promise<string[]> {
	const opinions = await askRenderer(program, folder, models);
	return models.flatMap((model, index) => faultsOf(model, opinions[index]));
}

const models = await saveModels();
const processes = Math.min(availableParallelism(), 4);
const shares = Array.from({ length: processes }, (_, share) =>
	models.filter((_, index) => index % processes === share),
);
const faults = (await Promise.all(shares.map(faultsIn))).flat().sort();
const boxes = models.reduce((sum, { placed }) => sum + Object.keys(placed).length, 0);
report(
	[
		...faults,
		`The renderer laid out ${boxes} boxes in ${models.length} models: ${count(faults.length, "fault")}.`,
	].join("\n"),
);
process.exitCode = faults.length === 0 ? FINE : FAULT;
