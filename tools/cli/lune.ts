import type { ChildProcess } from "node:child_process";
import { FAULT, Refusal } from "./outcome";
import { progress, withStatus } from "./output";
import { inTools, TOOLS } from "./paths";
import { run } from "./run";
import { tool } from "./toolchain";
import { PULSE, type Watchdog } from "./watchdog";

/** What `status` in tools/place/protocol.ts begins its lines with. */
const STATUS = "\x01";
/** What `tryInLune` there begins its lines with: one with a refusal before the call, and a bare one after it. */
const TRYING = "\x03";

/** With an AbortSignal, the tool works in the background: it prints nothing, and ends when it is told to. */
export type Overseer = Watchdog | AbortSignal;

/** Runs a compiled module's `main` in Lune. Its progress goes to stderr and its answer comes back as JSON. */
export async function runInLune<Answer>(module: string, request: object, overseer?: Overseer): Promise<Answer> {
	const args = ["run", inTools("loader.luau"), `out/lune/${module}`, JSON.stringify(request), TOOLS];
	const lune = await tool("lune");
	if (overseer instanceof AbortSignal)
		return run(lune, args, { signal: overseer, killSignal: "SIGKILL" }) as Promise<Answer>;
	const watchdog = overseer;
	let child: ChildProcess | undefined;
	let refusalIfItDies: string | undefined;
	function onStart(started: ChildProcess): void {
		child = started;
		watchdog?.watch(started);
	}
	function onErrorLine(line: string, setStatus: (text: string) => void): void {
		if (line.startsWith(TRYING)) refusalIfItDies = line === TRYING ? undefined : JSON.parse(line.slice(1));
		else if (line.startsWith(STATUS)) setStatus(line.slice(1));
		else if (refusalIfItDies === undefined) progress(line);
		// After a panic, Lune may wait for ever for the thread that had it.
		else if (line.includes("panicked at")) child?.kill("SIGKILL");
	}
	const { status, stdout } = await withStatus((setStatus) =>
		run(lune, args, { onStart, onErrorLine: (line) => onErrorLine(line, setStatus) }),
	);
	if (refusalIfItDies !== undefined) throw new Refusal(refusalIfItDies);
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
