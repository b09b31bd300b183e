import { existsSync } from "node:fs";
import { type ExitStatus, FAULT, FINE } from "../outcome";
import { progress, report } from "../output";
import { inProject, IS_INSTALLED } from "../paths";
import { type Finished, run, runPackage } from "../run";
import { tool } from "../toolchain";
import { hasRelease } from "../toolchain/sources";

/** Only ours. A maker's own Luau names Roblox's globals, which selene would need a download to know. */
const OUR_LUAU = ["tools/loader.luau", "src/server/Obby.luau", "src/client/Obby.luau", "assets/forwards"];
const LUAU = OUR_LUAU.filter((path) => existsSync(inProject(path)));
const TYPESCRIPT_PROJECTS = [".", "tests", "tools", "tools/cli", "tools/map"].filter((folder) =>
	existsSync(inProject(folder, "tsconfig.json")),
);

/** On an Intel Mac it can only be built, and a maker there need not install Rust for one lint. */
export async function selene(
	obtain: () => Promise<string> = () => tool("selene"),
	{ platform, arch }: { platform: string; arch: string } = process,
): Promise<Finished> {
	try {
		return await run(await obtain(), ["--color=never", ...LUAU]);
	} catch (error) {
		if (hasRelease("selene", platform, arch)) throw error;
		progress("Skipped: selene has no release for this machine, and could not be built.");
		return { status: 0, stdout: "", stderr: "" };
	}
}

export async function lint({ fix }: { fix?: boolean }): Promise<ExitStatus> {
	const checks: Record<string, () => Promise<Finished>> = {
		// Never with --fix: some of the roblox-ts plugin's fixes change what code does.
		ESLint: () => runPackage("eslint", "eslint", [".", "--max-warnings=0"]),
		Prettier: () => runPackage("prettier", "prettier", [".", "--log-level=warn", fix ? "--write" : "--check"]),
		StyLua: () => runPackage("@johnnymorganz/stylua-bin", "stylua", fix ? LUAU : ["--check", ...LUAU]),
		selene: () => selene(),
	};
	if (!IS_INSTALLED) {
		const args = ["tools", "--config=tools/eslint.config.mjs", "--max-warnings=0"];
		checks["ESLint (tools)"] = () => runPackage("eslint", "eslint", args);
	}
	for (const project of TYPESCRIPT_PROJECTS) {
		checks[`tsc (${project})`] = () => runPackage("typescript", "tsc", ["--project", project, "--noEmit"]);
	}

	const failed: string[] = [];
	for (const [name, check] of Object.entries(checks)) {
		progress(`${name}...`);
		const { status, stdout, stderr } = await check();
		if (status === 0) continue;
		failed.push(name);
		report((stdout + stderr).trim());
	}
	report(
		failed.length === 0 ? "Lint is clean." : `Failed: ${failed.join(", ")}. "npm run lint -- --fix" mends layout.`,
	);
	return failed.length === 0 ? FINE : FAULT;
}
