import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";
import { join } from "node:path";
import { hashOfFile, sourcesIn } from "./compile/sources";
import { inProject } from "./paths";
import type { PlaceInput } from "./place-file";
import { preparePlaceTools } from "./place-tools";

/** The code that a verdict rests on. */
const JUDGES = ["tools/bot", "tools/check", "tools/physics", "tools/place/check", "src/shared", "src/optional/shared"];
const LOOK_FOR_PLACE_MS = 20;
const BYTES_PER_HELPER = 2e9;

export const VERDICTS = inProject("out", "verdicts");

/** Verdicts by any other code are thrown away. */
function folderOfVerdicts(): string {
	const name = createHash("sha1")
		.update(
			sourcesIn(...JUDGES)
				.map(hashOfFile)
				.join(),
		)
		.digest("hex");
	mkdirSync(join(VERDICTS, name), { recursive: true });
	for (const other of readdirSync(VERDICTS))
		if (other !== name) rmSync(join(VERDICTS, other), { recursive: true, force: true });
	return join(VERDICTS, name);
}

/**
 * Runs a tool that judges the legs of a place, while the other cores work towards it from the far end.
 * `judged` is for a tool that first writes the place that it judges.
 */
export async function judgeOnAllCores<Answer>(
	name: string,
	scratch: string,
	request: { place: PlaceInput },
	judged = request.place,
): Promise<Answer> {
	const runTool = await preparePlaceTools(scratch);
	const verdicts = folderOfVerdicts();
	const turns = Math.min(availableParallelism() - 1, Math.floor(totalmem() / BYTES_PER_HELPER));
	const done = new AbortController();
	const helpers: Array<Promise<unknown>> = [];
	function startHelpers(): void {
		if (!existsSync(judged.file)) return;
		clearInterval(timer);
		for (let turn = 0; turn < turns; turn++) {
			helpers.push(runTool("tools/place/commands/judge-ahead", { place: judged, verdicts, turn, turns }, done.signal));
		}
	}
	const timer = setInterval(startHelpers, LOOK_FOR_PLACE_MS);
	try {
		return await runTool<Answer>(`tools/place/commands/${name}`, { ...request, verdicts });
	} finally {
		clearInterval(timer);
		done.abort();
		await Promise.all(helpers);
	}
}
