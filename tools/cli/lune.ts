import { FAULT, Refusal } from "./outcome";
import { progress, withStatus } from "./output";
import { inTools, TOOLS } from "./paths";
import { run } from "./run";
import { tool } from "./toolchain";
import { PULSE, type Watchdog } from "./watchdog";

/** What `status` in tools/place/protocol.ts begins its lines with. */
const STATUS = "\x01";

/** Runs a compiled module's `main` in Lune. Its progress goes to stderr and its answer comes back as JSON. */
export async function runInLune<Answer>(module: string, request: object, watchdog?: Watchdog): Promise<Answer> {
	const args = ["run", inTools("loader.luau"), `out/lune/${module}`, JSON.stringify(request), TOOLS];
	const lune = await tool("lune");
	const { status, stdout } = await withStatus((setStatus) =>
		run(lune, args, {
			onStart: watchdog?.watch,
			onErrorLine: (line) => (line.startsWith(STATUS) ? setStatus(line.slice(1)) : progress(line)),
		}),
	);
	if (status !== 0) throw new Refusal(`${module} stopped with the error above.`, FAULT);

	// Anything before the last line was printed by the code under test.
	const lines = stdout
		.trim()
		.split("\n")
		.filter((line) => line !== "" && !line.startsWith(PULSE));
	const { answer, refusal } = JSON.parse(lines.pop() ?? "");
	if (lines.length > 0) process.stderr.write(`${lines.join("\n")}\n`);
	if (refusal !== undefined) throw new Refusal(refusal);
	return answer;
}
