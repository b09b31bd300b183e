import assert from "node:assert/strict";
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { patiently, remove } from "../../cli/files";
import { scratchFolder } from "./support";

function failing(code: string, times: number) {
	const state = { calls: 0 };
	const act = () => {
		if (state.calls++ < times) throw Object.assign(new Error(code), { code });
	};
	return { state, act };
}

test("a file that is held for a moment is tried again, and a missing one is not", () => {
	for (const code of ["EPERM", "EBUSY"]) {
		const { state, act } = failing(code, 2);
		patiently(act);
		assert.equal(state.calls, 3);
	}
	const { state, act } = failing("ENOENT", 1);
	assert.throws(() => patiently(act), /ENOENT/);
	assert.equal(state.calls, 1);
});

test("removing a folder takes any letters, and leaves alone what a link in it leads to", () => {
	const [doomed, kept] = ["Jürgen 小明", "kept"].map((name) => join(scratchFolder(), name));
	for (const folder of [join(doomed, "é"), kept]) {
		mkdirSync(folder, { recursive: true });
		writeFileSync(join(folder, "карта.rbxl"), "");
	}
	symlinkSync(kept, join(doomed, "link"), "junction");
	remove(doomed);
	assert.deepEqual([existsSync(doomed), existsSync(join(kept, "карта.rbxl"))], [false, true]);
});
