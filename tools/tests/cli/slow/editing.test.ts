import assert from "node:assert/strict";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ESLint } from "eslint";
import { watchTests } from "../../../cli/bench-edits";
import { inProject, ROOT } from "../../../cli/paths";
import { copyOfProject, editFile } from "../support";

test("test --watch follows edits, compiles only what they touch, and points at the TypeScript", async (context) => {
	const project = copyOfProject();
	const at = (path: string) => join(project, path);
	const watcher = watchTests(project, "tests/example");
	context.after(watcher.stop);
	assert.match(await watcher.next(), /ok tests\/example.spec.ts/);

	const line = readFileSync(at("tests/example.spec.ts"), "utf8").split("Data.Coins")[0].split("\n").length;
	editFile(at("tests/example.spec.ts"), "Coins).to.equal(1)", "Coins).to.equal(2)");
	assert.match(
		await watcher.next(),
		new RegExp(`FAILED.*a coin and a pad.*\\s+tests/example.spec.ts:${line}: Expected`),
	);

	const untouched = () =>
		["out/lune/tools/engine/world.luau", "out/lune/tools/place/graft.luau"].map((path) => statSync(at(path)).mtimeMs);
	const before = untouched();
	editFile(at("src/server/coins/index.ts"), 'add("Coins", ', "$&1 + ");
	assert.match(await watcher.next(), /ok tests\/example.spec.ts/);

	// A file that has not changed is checked again, once what it imports has.
	writeFileSync(at("src/shared/util/warn-once.ts"), "export function warnOnce(message: number): void {}\n");
	assert.match(await watcher.next(), /src\/server\/saves\/saves.ts.*error[^]*did not compile/);
	assert.deepEqual(untouched(), before);
});

test("the linter holds the direction of the tools' imports", async () => {
	// Where CI is set, the parser would read each file from the disk, and not the text that it is given.
	process.env.TSESTREE_SINGLE_RUN = "false";
	const eslint = new ESLint({ cwd: ROOT, overrideConfigFile: inProject("tools/eslint.config.mjs") });
	const isRefused = async (file: string, imported: string) => {
		const [{ messages }] = await eslint.lintText(`import "${imported}";\n`, { filePath: inProject("tools", file) });
		return messages.some(({ ruleId }) => ruleId === "obby/imports-point-down");
	};
	for (const [file, imported, refused] of [
		["bot/bot.ts", "tools/physics/body", false],
		["physics/body.ts", "tools/bot/bot", true],
		["bot/bot.ts", "tools/engine/world", true],
		["engine/world.ts", "../bot/bot", true],
		["check/legs.ts", "tools/plugin/main", true],
		["plugin/main.ts", "tools/place/graft", true],
		["engine/core/signal.ts", "../instances/node", true],
		["check/legs.ts", "shared/config", true],
	] as const) {
		assert.equal(await isRefused(file, imported), refused, `${file} imports ${imported}`);
	}
});
