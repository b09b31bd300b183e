import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { packageCommand } from "../../../cli/run";
import { readRelease } from "../../../cli/update/releases";
import { copyOfProject, runProgram } from "../support";

function exportsOf(source: string) {
	const declared = source.matchAll(/^export (?:abstract )?(?:const|function|class|interface|type|enum) (\w+)/gm);
	const listed = [...source.matchAll(/^export (?:type )?{([^}]*)}/gm)].flatMap(([, names]) => names.split(","));
	return [...[...declared].map(([, name]) => name), ...listed.map((name) => name.trim().split(" ").at(-1)!)].filter(
		Boolean,
	);
}

test("every export of each release's src can still be imported by its old path", async () => {
	const project = copyOfProject();
	const lines = new Set<string>();
	for (const [path, bytes] of [...readRelease("0.1"), ...readRelease("0.2")]) {
		const module = /^src\/(.*?)(\/index)?\.tsx?$/.exec(path)?.[1];
		if (module === undefined || /\.(spec|server|client)$/.test(module)) continue;
		for (const name of exportsOf(bytes.toString())) {
			for (const from of [module, `./${module}`]) lines.add(`import type { ${name} as @ } from "${from}";`);
		}
	}
	assert.ok(lines.size > 1000);
	writeFileSync(
		join(project, "src/uses.ts"),
		[...lines].map((line, index) => line.replace("@", `use${index}`)).join("\n"),
	);
	const { status, stdout } = await runProgram(
		process.execPath,
		[packageCommand("typescript", "tsc"), "--noEmit"],
		project,
	);
	assert.equal(status, 0, stdout);
});
