import { command, progress } from "tools/place/protocol";
import { type Materials, useMaterials } from "./places";

interface ResultNode {
	readonly planNode: { readonly phrase: string };
	readonly children: ResultNode[];
	readonly errors: string[];
	readonly status?: string;
}

interface Results extends ResultNode {
	readonly successCount: number;
	readonly failureCount: number;
	readonly skippedCount: number;
}

// TestEZ's own bootstrap looks for specs among instances. Its planner and runner need none.
const TestEZ = lune.import("node_modules/@rbxts/testez/src") as {
	TestPlanner: { createPlan: (modules: object[]) => unknown };
	TestRunner: { runPlan: (plan: unknown) => Results };
};

const PLUMBING = ["/testez/", "/run-specs:", "/protocol:", "/loader:", "/testing/scenario:", "/testing/expect:"];

interface Spec {
	readonly source: string;
	readonly module: string;
}

/** A line of a compiled test as a line of its TypeScript. The compiler has put `--@12` before each statement. */
function inTypeScript(compiled: string, line: number): string | undefined {
	const file = `out/lune/${compiled}.luau`;
	const lines = lune.fs.isFile(file) ? lune.fs.readFile(file).split("\n") : [];
	for (const index of $range(line - 1, 0, -1)) {
		const sourceLine = lines[index]?.match("^%s*%-%-@(%d+)")[0];
		if (sourceLine !== undefined)
			return `${compiled.gsub("^src/shared/optional/", "src/optional/shared/")[0]}.ts:${sourceLine}`;
	}
}

function withSourceLine(text: string): string {
	const [before, compiled, line, after] = text.match("^(.-)%./out/lune/([^:%s]+):(%d+)(.*)$");
	const place = compiled === undefined ? undefined : inTypeScript(compiled as string, tonumber(line)!);
	return place === undefined ? text : `${before}${place}${after}`;
}

function showFailures({ planNode, children, errors, status }: ResultNode, path: string): void {
	const name = `${path} ${planNode.phrase}`;
	if (status === "Failure" && !errors.isEmpty()) {
		const lines = errors.join("\n").split("\n").map(withSourceLine);
		progress(
			`FAILED${name}\n    ${lines.filter((line) => line !== "" && !PLUMBING.some((name) => line.find(name, 1, true)[0] !== undefined)).join("\n    ")}`,
		);
	}
	for (const child of children) showFailures(child, name);
}

export const main = command((request: Materials & { specs: Spec[] }) => {
	useMaterials(request);
	const tally = { passed: 0, failed: 0, skipped: 0 };
	for (const { source: path, module } of request.specs) {
		const startedAt = os.clock();
		const spec = { method: lune.import(module), path: [path], pathStringForSorting: path };
		const results = TestEZ.TestRunner.runPlan(TestEZ.TestPlanner.createPlan([spec]));
		// An error outside any `it` is counted by TestEZ as no failure.
		const failed = math.max(results.failureCount, math.sign(results.errors.size()));
		tally.passed += results.successCount;
		tally.failed += failed;
		tally.skipped += results.skippedCount;
		progress(
			"%s %s (%d, %.1f s)".format(
				failed > 0 ? "FAIL" : "ok",
				path,
				results.successCount + failed,
				os.clock() - startedAt,
			),
		);
		for (const child of results.children) showFailures(child, "");
	}
	return tally;
});
