import assert from "node:assert/strict";
import { test } from "node:test";
import { describeAdoption } from "../../cli/commands/adopt";
import { describeProblems, type Problem, summarize } from "../../cli/findings";
import { rowsOf, SCREEN } from "../../cli/grouping";
import { withStatus } from "../../cli/output";

const warning = (code: string, path: string, rest: string, more = {}): Problem => ({
	severity: "warning",
	code,
	path,
	message: `${path} ${rest}`,
	...more,
});
const times = <T>(count: number, make: (index: number) => T) =>
	Array.from({ length: count }, (_, index) => make(index));

test("copies of one finding are one line and a count, and do not hide another of their kind", () => {
	const copies = times(512, (index) => warning("old-script", `Workspace.Coin${index}.Script`, "uses the leaderstats."));
	const lines = describeProblems([...copies, warning("old-script", "Shop", "handles purchases.")], SCREEN.rows);
	assert.equal(lines.length, 3);
	assert.match(lines[1], /512 in all/);
	assert.match(lines[2], /Shop handles purchases/);
});

test("many long findings of many kinds fit a screen, and each kind is named", () => {
	const problems = times(600, (index) =>
		warning(`kind-${"abcdef"[index % 6]}`, "Workspace.Pad", `${"is wrong ".repeat(20)}${"x".repeat(index % 50)}`, {
			stage: index,
		}),
	);
	const lines = describeProblems(problems, SCREEN.rows);
	assert.ok(rowsOf(lines) <= SCREEN.rows, lines.join("\n"));
	for (const kind of "abcdef") assert.match(lines.join("\n"), new RegExp(`Warning \\[kind-${kind}\\]`));
});

test("the summary lists the courses, and a stage is named with its course", () => {
	const pad = (course: string, stage: number) => ({ course, stage, order: stage, path: "Pad", position: [0, 0, 0] });
	const main = [pad("Main", 1), pad("Main", 2), pad("Main", 3)];
	assert.equal(summarize({ checkpoints: main, problems: [] }), "3 stages, 0 errors, 0 warnings.");
	assert.equal(
		summarize({ checkpoints: [...main, pad("Lava", 1), pad("Lava", 2)], problems: [] }),
		"2 courses: Main (3 stages) and Lava (2 stages), 0 errors, 0 warnings.",
	);
	const loose = [pad("Main", 1), pad("Main", 2), pad("Lava", 2)].map(({ course, stage }) => ({
		...warning("unanchored", "Pad", "", { course, stage }),
		message: `Pad, stage ${stage}${course === "Main" ? "" : " of Lava"} at (0, 0, 0), is not anchored.`,
	}));
	assert.equal(describeProblems(loose, SCREEN.rows)[1], "  3 in all, with stage 2; stage 2 of Lava.");
});

test("adopt's doubt comes before all else", () => {
	const lines = describeAdoption({
		checkpoints: [{ stage: 1, order: 1, path: "Workspace.A", position: [0, 0, 0] }],
		problems: [warning("unanchored", "A", "falls."), warning("doubtful-pads", "B", "or --pads C.")],
		found: "1 pad",
		leftOut: [],
		disabledScripts: [],
	});
	assert.equal(lines[0], "Not sure: B or --pads C.");
});

test("adopt names each course, and the lobby", () => {
	const pad = (course: string, stage: number) => ({
		course,
		stage,
		order: stage,
		path: `${course}${stage}`,
		position: [stage, 0, 0],
	});
	const lines = describeAdoption({
		checkpoints: [pad("Ice", 1), pad("Ice", 2), pad("Lava", 1), pad("Lava", 2), pad("Lava", 3)],
		problems: [],
		found: "5 pads",
		leftOut: [],
		lobby: [{ path: "Spawn" }],
		disabledScripts: [],
	});
	assert.deepEqual(lines.slice(2), [
		"  The course Ice has 2 stages, from Ice1 at (1, 0, 0) to Ice2 at (2, 0, 0).",
		"  The course Lava has 3 stages, from Lava1 at (1, 0, 0) to Lava3 at (3, 0, 0).",
		"  Newcomers begin in the lobby, on Spawn.",
	]);
});

test("a terminal shows what is being done after 2 s, and a pipe never does", async (t) => {
	// Node 20.9 has no mock of the date.
	let [now, every, refresh] = [0, Infinity, () => {}];
	t.mock.method(Date, "now", () => now);
	t.mock.method(
		globalThis,
		"setInterval",
		(callback: () => void, period: number) => void ([refresh, every] = [callback, period]),
	);
	const write = t.mock.method(process.stderr, "write", () => true);
	const wasTerminal = process.stderr.isTTY;
	async function shown(isTerminal: boolean, milliseconds: number) {
		process.stderr.isTTY = isTerminal;
		[now, every] = [0, Infinity];
		write.mock.resetCalls();
		await withStatus(async (setStatus) => {
			setStatus("Checking stage 4");
			for (now = every; now <= milliseconds; now += every) refresh();
		});
		return write.mock.calls.map(({ arguments: [text] }) => text).join("");
	}
	const results = [await shown(true, 1900), await shown(false, 5000), await shown(true, 2100)];
	process.stderr.isTTY = wasTerminal;
	assert.deepEqual(results.slice(0, 2), ["", ""]);
	assert.match(results[2], /Checking stage 4\.\.\. \(2 s\)/);
});
