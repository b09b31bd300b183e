import assert from "node:assert/strict";
import { test } from "node:test";
import { placeWith, play } from "./scripted-place";
import { obby } from "./support";

test("the maker's scripts are reported, copies together, and only --strict fails for them", async () => {
	const typo = "\nworkspace.Gravty = 1";
	const folder = await placeWith({
		Good: "print('hi\\27[2J')",
		Typo1: typo,
		Typo2: typo,
		Lack: "settings()",
		Broken: "if",
	});
	const plain = await play(folder);
	assert.equal(plain.status, 0, plain.stdout + plain.stderr);
	assert.match(plain.stdout, /1 ran, 3 failed, 1 skipped/);
	assert.match(plain.stdout, /Failed: Workspace\.Typo1:2: Gravty is not a valid member.*and 1 more/);
	assert.match(plain.stdout, /Printed: hi\?\[2J/);

	const strict = await play(folder, "--strict", "--json");
	const { scripts, output, skippedScripts, errors } = JSON.parse(strict.stdout);
	assert.deepEqual(
		[strict.status, scripts.length, output.length, skippedScripts, errors.length],
		[1, 5, 2, ["Workspace.Lack"], 3],
	);
	const without = await play(folder, "--strict", "--json", "--no-scripts");
	assert.deepEqual([without.status, JSON.parse(without.stdout).skippedScripts.length], [0, 5]);

	const { problems } = JSON.parse((await obby(folder, ["check", "--place", "a.rbxl", "--json"])).stdout);
	assert.deepEqual(
		problems.map(({ code, path }: Record<string, string>) => `${code} ${path}`),
		["script-syntax Workspace.Broken"],
	);
});
