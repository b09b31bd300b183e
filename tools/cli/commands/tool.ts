import { userFolder } from "../paths";
import { run } from "../run";
import { tool } from "../toolchain";
import type { ToolName } from "../toolchain/pins";

/** Passes on the tool's own exit status. */
export async function runTool(name: ToolName, args: string[]): Promise<number> {
	const { status } = await run(await tool(name), args, { cwd: userFolder(), stdio: "inherit" });
	return status;
}
