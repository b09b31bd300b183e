import assert from "node:assert/strict";
import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { remove } from "../../../cli/files";
import { copyOfProject, editFile, obby } from "../support";

const TUTORIAL = "tutorial.md";
/** A block of code whose first line names a file, and says where in it the code goes. */
const RECIPE = /```tsx?\n\/\/ ((?:src|tests)\/[\w./-]+?)(?:, (at the end|at the top|in \w+))?\n([^]*?)```/g;

const read = (project: string, path: string) => readFileSync(join(project, path), "utf8").replaceAll("\r", "");

/** Runs a command that has to succeed, and gives all that it printed. */
async function succeed(project: string, ...args: string[]): Promise<string> {
	const { status, stdout, stderr } = await obby(project, args, { project });
	assert.equal(status, 0, stdout + stderr);
	return stdout + stderr;
}

/** Up to the bracket that opens the list or table of this name. It may be a setting's default. */
function openingOf(name: string): RegExp {
	return new RegExp(`\\b${name}(?:: setting<[\\w[\\]]+>\\(|(?:: [\\w<>]+)? =)\\s*[[{]`);
}

/** Gives the files that it has touched. */
function typeIn(project: string, page: string): string[] {
	return [...read(project, `docs/${page}`).matchAll(RECIPE)].map(([, file, where, code]) => {
		const path = join(project, file);
		mkdirSync(dirname(path), { recursive: true });
		if (where === undefined) writeFileSync(path, code);
		else if (where === "at the top") writeFileSync(path, code + read(project, file));
		else if (where === "at the end") appendFileSync(path, code);
		else editFile(path, openingOf(where.slice("in ".length)), `$&\n${code.replaceAll("$", "$$$$")}`);
		return file;
	});
}

/** The steps of "Remove a feature" in docs/features.md. */
function removeFeature(project: string, name: string): void {
	for (const side of ["server", "client", "shared"]) remove(join(project, "src/optional", side, name));
	for (const side of ["server", "client"]) {
		const main = `src/${side}/main.${side}.ts`;
		const start = new RegExp(`(\\w+) } from "optional/${side}/${name}"`).exec(read(project, main))?.[1];
		if (start) editFile(join(project, main), new RegExp(`^.*\\b${start}\\b.*\\n`, "gm"), "");
	}
	remove(join(project, "tests/scenarios/optional", name));
}

test("the optional features can be deleted as docs/features.md says, and the rest compiles and plays", async () => {
	const project = copyOfProject();
	const featuresLeft = () => readdirSync(join(project, "src/optional/shared"));
	const [list] = read(project, "docs/features.md").split("## Remove a feature");
	for (const name of featuresLeft()) assert.ok(list.includes(`\`${name}\``), `${name} is not in the manual`);
	await succeed(project, "generate", "--stages", "6", "--out", "a.rbxlx");
	const hasSection = (name: string) =>
		new RegExp(`class="Configuration"(?:(?!<Item)[^])*name="Name">${name}<`).test(read(project, "a.rbxlx"));
	assert.ok(hasSection("daily"));

	removeFeature(project, "daily");
	assert.match(
		await succeed(project, "build", "--place", "a.rbxlx"),
		/^Taken out of ObbySettings.*: daily, text\.daily\.$/m,
	);
	assert.deepEqual([hasSection("daily"), hasSection("timer")], [false, true]);

	for (const name of featuresLeft()) removeFeature(project, name);
	await succeed(project, "playtest", "--place", "a.rbxlx");
	await succeed(project, "test", "scenarios/coins");
});

test("the recipes in docs/ compile, and do what they say", async () => {
	const project = copyOfProject();
	const pages = readdirSync(join(project, "docs")).filter((name) => name.endsWith(".md") && name !== TUTORIAL);
	for (const page of pages) typeIn(project, page);
	writeFileSync(join(project, "src/optional/server/recipes-were-typed.ts"), "export {};\n");
	assert.match(await succeed(project, "test", "recipes"), /^8 passed, 0 failed/m);
	assert.match(await succeed(project, "test", "tests/outage"), /^2 passed, 0 failed/m);
});

test("the tutorial can be typed in, its test passes and fails as it says, and its setting reaches Studio", async () => {
	const project = copyOfProject();
	await succeed(project, "generate", "--stages", "2", "--out", "a.rbxl");
	const listed = [...read(project, `docs/${TUTORIAL}`).matchAll(/^\| `(.+?)`/gm)].map(([, file]) => file);
	assert.deepEqual(typeIn(project, TUTORIAL), listed);
	// A newcomer has compiled no tests yet, so the tools that those import meet the new setting too.
	remove(join(project, "out"));
	assert.match(await succeed(project, "test", "well"), /^2 passed, 0 failed/m);
	assert.match(await succeed(project, "build", "--place", "a.rbxl"), /^New in ObbySettings: text\.well, well\./m);

	editFile(join(project, "src/optional/server/well/index.ts"), 'add("Wishes", 1)', 'add("Wishes", 2)');
	const { status, stdout, stderr } = await obby(project, ["test", "well"], { project });
	assert.equal(status, 1);
	assert.match(stdout + stderr, /tests\/well\.spec\.ts:\d+/);
});
