import { FAULT, Refusal } from "./outcome";
import { run } from "./run";
import { tool } from "./toolchain";

/** Runs a compiled module's `main` in Lune. Its progress goes to stderr and its answer comes back as JSON. */
export async function runInLune<Answer>(module: string, request: object): Promise<Answer> {
	const args = ["run", "tools/loader.luau", `out/${module}`, JSON.stringify(request)];
	const { status, stdout } = await run(await tool("lune"), args, { stdio: ["ignore", "pipe", "inherit"] });
	if (status !== 0) throw new Refusal(`${module} stopped with the error above.`, FAULT);

	// Anything before the last line was printed by the code under test.
	const lines = stdout.trim().split("\n");
	const { answer, refusal } = JSON.parse(lines.pop() ?? "");
	if (lines.length > 0) process.stderr.write(`${lines.join("\n")}\n`);
	if (refusal !== undefined) throw new Refusal(refusal);
	return answer;
}
