import assert from "node:assert/strict";
import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { remove } from "../../../cli/files";
import { copyOfProject, editFile, obby } from "../support";

const read = (project: string, path: string) => readFileSync(join(project, path), "utf8");

/** Each block of code in docs/ whose first line names a file, and says where in it the code goes. */
function recipes(project: string) {
	const text = readdirSync(join(project, "docs"))
		.filter((name) => name.endsWith(".md"))
		.map((name) => read(project, `docs/${name}`))
		.join("\n");
	return [...text.matchAll(/```ts\n\/\/ (src\/[\w./-]+?)(?:, (at the end|at the top|in \w+))?\n([^]*?)```/g)].map(
		([, file, where, code]) => ({ file, where, code }),
	);
}

test("the optional features can be deleted as docs/features.md says, and the rest compiles and plays", async () => {
	const project = copyOfProject();
	const [list] = read(project, "docs/features.md").split("**To remove one,**");
	for (const side of ["server", "client"]) {
		const main = join(project, `src/${side}/main.${side}.ts`);
		for (const folder of readdirSync(join(project, "src/optional", side))) {
			assert.ok(list.includes(`\`${folder}\``), `${folder} is not in the manual`);
			const [, start] = new RegExp(`(\\w+) } from "optional/${side}/${folder}"`).exec(readFileSync(main, "utf8"))!;
			editFile(main, new RegExp(`^.*\\b${start}\\b.*\\n`, "gm"), "");
		}
	}
	remove(join(project, "src/optional"));
	await obby(project, ["generate", "--stages", "6", "--out", "a.rbxl"], { project });
	const { status, stdout, stderr } = await obby(project, ["playtest", "--place", "a.rbxl"], { project });
	assert.equal(status, 0, stdout + stderr);
	assert.match((await obby(project, ["test", "scenarios/coins"], { project })).stdout, /passed, 0 failed/);
});

test("the recipes in docs/ compile, and do what they say", async () => {
	const project = copyOfProject();
	for (const { file, where, code } of recipes(project)) {
		const path = join(project, file);
		mkdirSync(dirname(path), { recursive: true });
		if (where === undefined) writeFileSync(path, code);
		else if (where === "at the top") writeFileSync(path, code + read(project, file));
		else if (where === "at the end") appendFileSync(path, code);
		else
			editFile(
				path,
				new RegExp(`\\b${where.slice(3)}\\b(?:: [\\w<>]+ =| =|:)[^[{\\n]*?(?:\\[\\]>\\()?[[{]`),
				`$&\n${code.replaceAll("$", "$$$$")}`,
			);
	}
	writeFileSync(join(project, "src/optional/server/recipes-were-typed.ts"), "export {};\n");
	const { stdout, stderr } = await obby(project, ["test", "recipes"], { project });
	assert.match(stdout, /^8 passed, 0 failed/m, stdout + stderr);
});
