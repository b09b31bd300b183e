import assert from "node:assert/strict";
import { test } from "node:test";
import { placeWith, play } from "../scripted-place";

test(
	"a script that never returns from one call is named, and the play-test finishes",
	{ timeout: 300_000 },
	async () => {
		const folder = await placeWith({
			Good: "print('hi')",
			Pattern: "task.wait(1) print((('a'):rep(3000)):find('.-.-.-.-.-b'))",
			Hog: "task.wait(2) local s = ('x'):rep(2 ^ 25) local t = { s:gsub('x', ('y'):rep(30)), s:gsub('x', ('z'):rep(30)), s:gsub('x', ('w'):rep(30)) }",
			Loop: "while true do end",
		});
		const { status, stdout, stderr } = await play(folder, "--json");
		assert.equal(status, 0, stderr);
		const { scripts, finished } = JSON.parse(stdout);
		assert.deepEqual(
			[finished, scripts.map(({ outcome }: { outcome: string }) => outcome)],
			[true, ["ran", "skipped", "skipped", "failed"]],
		);
		assert.match(scripts[1].message, /did not return/);
	},
);
