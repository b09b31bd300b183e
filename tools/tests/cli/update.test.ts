import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inTools, ROOT } from "../../cli/paths";
import { gameFiles } from "../../cli/new.mjs";
import { planUpdate } from "../../cli/update/plan";
import { readProject, readRelease, releaseOf } from "../../cli/update/releases";
import { writeProject } from "../../cli/update/write";
import { obby, scratchFolder } from "./support";

type Project = Record<string, string | Buffer>;

const filesOf = (project: Project) => new Map(Object.entries(project).map(([path, text]) => [path, Buffer.from(text)]));

async function plan(base: Project, mine: Project, next: Project) {
	const made = await planUpdate({ base: filesOf(base), mine: filesOf(mine), next: filesOf(next) });
	return { ...made, files: Object.fromEntries([...made.files].map(([path, bytes]) => [path, bytes.toString()])) };
}

/** One file's outcome on one line, or "conflict", in which case the maker's must be as it was. */
async function merge(base: string, mine: string | Buffer, next: string, path = "src/a.ts") {
	const { files, conflicts } = await plan({ [path]: base }, { [path]: mine }, { [path]: next });
	if (conflicts.length === 0)
		return files[path]
			.replace(/\s+/g, " ")
			.replace(/, ([}\]])/g, " $1")
			.trim();
	assert.equal(files[path], mine.toString());
	assert.ok(`${path}.conflict` in files);
	return "conflict";
}

test("settings merge key by key, on one line too, and the maker's value beats a new default", async () => {
	const [base, next] = [
		"const a = { b: { c: 0, d: 0 }, e: [] };\n",
		"const a = { b: pick({ c: 1, d: 1, f: 1 }), e: [1] };\n",
	];
	const mine = "const a = { b: { c: 7, d: 0, own: 7 }, e: [7] };\n";
	assert.equal(await merge(base, mine, next), "const a = { b: pick({ c: 7, d: 1, f: 1, own: 7 }), e: [7] };");
	assert.deepEqual((await plan({ "a.ts": base }, { "a.ts": mine }, { "a.ts": next })).kept, ["c, e in a.ts"]);
});

test("a key that this release has dropped stays only if the maker has changed it", async () => {
	assert.equal(
		await merge("const a = { b: 0, c: 0 };\n", "const a = { b: 7, c: 0 };\n", "const a = { d: 1 };\n"),
		"const a = { b: 7, d: 1 };",
	);
});

test("what both add to a list, an import or package.json is all kept, with its comments", async () => {
	assert.equal(
		await merge(
			'import { a } from "./x";\nconst list = [a];\n',
			'import { a, mud } from "./x";\nconst list = [a, /* mine */ mud];\n',
			'import { a, ice } from "optional/x";\nconst list = [a, ice];\n',
		),
		'import { a, ice, mud } from "optional/x"; const list = [a, ice, /* mine */ mud];',
	);
	const json = (name: string, more: string) => `{\n\t"name": "${name}",\n\t"deps": { "a": "1"${more} }\n}\n`;
	assert.deepEqual(
		JSON.parse(await merge(json("x", ""), json("mine", ', "b": "1"'), json("x", ', "c": "1"'), "package.json")),
		{ name: "mine", deps: { a: "1", b: "1", c: "1" } },
	);
});

test("a line that the maker has deleted stays so, though its import has moved", async () => {
	assert.equal(
		await merge(
			'import { shop } from "./shop";\ncore();\nshop();\n',
			'import { own } from "./own";\nown();\ncore();\n',
			'import { shop } from "optional/shop";\ncore();\nshop();\nmore();\n',
		),
		'import { own } from "./own"; own(); core(); more();',
	);
});

test("edits to different lines of one function merge, and to the same line conflict", async () => {
	const code = (a: number, b: number) => `function f() {\n\tone(${a});\n\ttwo();\n\tthree(${b});\n}\n`;
	assert.equal(await merge(code(0, 0), code(7, 0), code(0, 1)), "function f() { one(7); two(); three(1); }");
	assert.equal(await merge(code(0, 0), code(7, 0), code(1, 0)), "conflict");
});

test("no edit of the maker's is dropped or doubled without a conflict", async () => {
	for (const [base, mine, next] of [
		["on(0);\n", "on(7);\n", "on(1);\n"],
		["a();\nb();\n", "b();\na();\n", "a();\nc();\nb();\n"],
		["function f() {}\n", "function f() {\n\tmine();\n}\n", "const g = 1;\n"],
		["const a = {};\n", "const a = { b: 7 };\n", "const a = { b: 1 };\n"],
		[
			"const a = { b: () => { on(0); } };\n",
			"const a = { b: () => { on(7); } };\n",
			"const a = { b: () => { on(1); } };\n",
		],
		["const a = 0;\n", "const a = (;\n", "const a = 1;\n"],
		["const a = [{ b: 1 }, { c: 1 }];\n", "const a = [{ c: 1 }];\n", "const a = [{ b: 2 }, { c: 1 }];\n"],
		["a();\nb(1);\nc();\n", "a();\n// b(1);\nc();\n", "a();\nb(2);\nc();\n"],
		["a();\nconst b = 1;\n", "a();\n// mine\nconst b = 1;\n", "a();\n"],
		["a();\nb();\n", "a(); // mine\nb();\n", "a();\n"],
	])
		assert.equal(await merge(base, mine, next), "conflict", mine);
});

test("line endings, marks, UTF-16 and an editor's own layout are no edits", async () => {
	const [base, next] = ['function f() {\n\tone("a");\n}\n', 'function f() {\n\tone("b");\n}\n'];
	for (const mine of [
		base.replaceAll("\n", "\r\n"),
		`\uFEFF${base}`,
		Buffer.from(`\uFEFF${base}`, "utf16le"),
		"function f()\n{\n  one('a')\n}",
	])
		assert.equal(await merge(base, mine, next), 'function f() { one("b"); }');
});

test("features move with the maker's files, deleted ones stay away, and the place is never replaced", async () => {
	const { files, newFeatures, conflicts } = await plan(
		{ "src/server/shop/a.ts": "0", "src/server/daily/a.ts": "0", "tests/a.ts": "0", "old.ts": "0", "README.md": "0" },
		{
			"src/server/shop/a.ts": "0",
			"src/server/shop/own.ts": "7",
			"src/server/own/a.ts": "7",
			"old.ts": "0",
			"README.md": "7",
		},
		{
			"src/optional/server/shop/a.ts": "1",
			"src/optional/server/daily/a.ts": "1",
			"src/optional/server/daily/b.ts": "1",
			"src/optional/server/coils/a.ts": "1",
			"tests/b.ts": "1",
			"README.md": "1",
			"place/Obby.rbxl": "1",
		},
	);
	assert.deepEqual(files, {
		"src/optional/server/shop/a.ts": "1",
		"src/optional/server/shop/own.ts": "7",
		"src/optional/server/coils/a.ts": "1",
		"src/server/own/a.ts": "7",
		"README.md": "7",
	});
	assert.deepEqual([newFeatures, conflicts], [["coils"], []]);
});

test("a file of the maker's is not lost to a new one of its name, nor because this release has none", async () => {
	const { files, conflicts } = await plan(
		{ "gone.ts": "a();\n" },
		{ "gone.ts": "b();\n", "new.ts": "c();\n" },
		{ "new.ts": "d();\n" },
	);
	assert.deepEqual([files["gone.ts"], files["new.ts"], conflicts], ["b();\n", "c();\n", ["gone.ts", "new.ts"]]);
});

test("a name that both have added never stands twice", async () => {
	const section = (first: string, last: string) => `const a = {\n${first}\tb: 1,\n\tc: 1,\n\td: 1,\n${last}};\n`;
	const [base, next] = [section("", ""), section("", "\te: { f: 2 },\n")];
	assert.equal(await merge(base, section("\te: 7,\n", ""), next), "conflict");
	const { files, clashes } = await plan(
		{ "a.ts": base },
		{ "a.ts": section("\te: { g: 7 },\n", "") },
		{ "a.ts": next },
	);
	const marked = "<<<<<<< yours\n\te: { g: 7 },\n=======\n\te: { f: 2 },\n>>>>>>> this release\n";
	assert.deepEqual([files["a.ts.conflict"], clashes], [section("", marked), ["e in a.ts"]]);
});

test("a conflict shows what both have changed", async () => {
	const { files } = await plan({ "a.ts": "on(0);\n" }, { "a.ts": "on(7);\n" }, { "a.ts": "on(1);\n" });
	assert.match(
		files["a.ts.conflict"],
		/yours\non\(7\);\n\|+ before either\non\(0\);\n=+\non\(1\);\n>+ this release\n$/,
	);
});

test("a file saved as ANSI is merged, and a picture of the maker's stands", async () => {
	const mine = Buffer.from('const a = { b: "é", c: 0 };\n', "latin1");
	assert.equal(
		await merge('const a = { b: "", c: 0 };\n', mine, 'const a = { b: "", c: 1 };\n'),
		'const a = { b: "é", c: 1 };',
	);
	const { files, kept } = await plan({ "a.png": "a\0" }, { "a.png": "b\0" }, { "a.png": "c\0" });
	assert.deepEqual([files, kept], [{ "a.png": "b\0" }, ["a.png"]]);
});

test("a new file does not replace one whose name differs only in its case", async () => {
	const { files, conflicts } = await plan({}, { "kit/zip.json": "7\n" }, { "kit/Zip.json": "1\n" });
	assert.deepEqual([Object.keys(files), conflicts], [["kit/zip.json", "kit/zip.json.conflict"], ["kit/zip.json"]]);
});

test("an update clears away a folder with only litter in it, and one that fails leaves the game as it was", () => {
	const game = scratchFolder();
	writeProject(game, new Map(), filesOf({ "src/old/a.ts": "0", "src/b.ts": "0", "src/backups/own.ts": "7" }));
	writeFileSync(join(game, "src/old/.DS_Store"), "");
	const before = readProject(game);
	assert.deepEqual([...before.keys()].sort(), ["src/b.ts", "src/backups/own.ts", "src/old/a.ts"]);

	const blocked = filesOf({ "src/b.ts": "1", "src/new/c.ts": "1", "src/b.ts/inside-a-file.ts": "1" });
	assert.throws(() => writeProject(game, before, blocked));
	assert.deepEqual([readProject(game), existsSync(join(game, "src/new"))], [before, false]);

	writeProject(game, before, filesOf({ "src/b.ts": "1" }));
	assert.deepEqual(readdirSync(join(game, "src")), ["b.ts"]);
});

test("update refuses what is no game, and itself, and leaves a game of this release alone", async () => {
	const folder = scratchFolder();
	assert.match((await obby(folder, ["update"])).stderr, /is no game of this starter/);
	assert.match((await obby(ROOT, ["update"])).stderr, /cannot update itself/);
	writeProject(folder, new Map(), filesOf({ "tools/cli/obby.mjs": "", "place/Obby.rbxl.lock": "" }));
	assert.match((await obby(folder, ["update"])).stderr, /not clear which release/);
	writeProject(folder, new Map(), filesOf({ "tools/release.json": '{ "release": "0.2" }' }));
	assert.match((await obby(folder, ["update"])).stderr, /is open in Studio/);
	assert.deepEqual(readdirSync(folder), ["place", "tools"]);
	writeProject(folder, new Map(), filesOf({ "tools/release.json": readFileSync(inTools("release.json")) }));
	assert.match((await obby(folder, ["update"])).stdout, /has this release already/);
});

test("in a feature's declarations, the maker's value stands beside this release's new setting and remote", async () => {
	const feature = (rows: number, more = "") =>
		`export const feature = {\n\tsettings: { a: section("A", { rows: setting(${rows}, rule, "Rows."), ${more}last: 1 }) },\n\tremotes: () => ({ go: ${rows}, ${more}last: 1 }),\n};\n`;
	const merged = await merge(feature(1), feature(2), feature(1, "fresh: 1, "));
	assert.match(merged, /setting\(2, rule, "Rows."\), fresh: 1.*go: 2, fresh: 1/);
});

test("a game's release is told by its code, whatever has been deleted from it", () => {
	for (const release of ["0.1", "0.2"]) {
		const game = new Map([...readRelease(release)].filter(([path]) => !/^(releases|docs|tests)\/|daily/.test(path)));
		assert.equal(releaseOf(game), release);
	}
});

/** Updates release 0.2, with these edits, to today's. */
async function updated(edits: Record<string, Array<[string | RegExp, string]> | string | undefined>) {
	const [base, mine] = [readRelease("0.2"), readRelease("0.2")];
	for (const [path, edit] of Object.entries(edits)) {
		if (edit === undefined) for (const inside of mine.keys()) if (inside.startsWith(path)) mine.delete(inside);
		if (typeof edit === "string") mine.set(path, Buffer.from(edit));
		for (const [from, to] of Array.isArray(edit) ? edit : []) {
			const text = mine.get(path)!.toString();
			assert.notEqual(text.replace(from, to), text, `${from} is not in ${path}`);
			mine.set(path, Buffer.from(text.replace(from, to)));
		}
	}
	const made = await planUpdate({ base, mine, next: gameFiles("obby-starter", "0.2.0") });
	return { ...made, read: (path: string) => made.files.get(path)?.toString().replace(/\s+/g, " ") ?? "missing" };
}

test("an unedited game becomes a new game, and keeps nothing of the old tools", async () => {
	const { files, merged, kept, conflicts, replaced } = await updated({
		"releases/0.1/files.zip": "zip",
		"releases/0.1/Obby.rbxl": "place",
	});
	const fresh = [...gameFiles("obby-starter", "0.2.0")].filter(([path]) => !path.startsWith("place/"));
	assert.deepEqual([merged, kept, conflicts, replaced], [[], [], [], []]);
	assert.deepEqual([...files.keys()].sort(), fresh.map(([path]) => path).sort());
	for (const [path, bytes] of fresh) assert.ok(bytes.equals(files.get(path)!), path);
});

test("values, rules, words and remotes go to where they are declared today, with what they need", async () => {
	const { read, conflicts } = await updated({
		"src/shared/config.ts": [
			[
				"export const config = {",
				'const BASE = 7;\nexport const MOTTO = "Go";\n$&\npets: { price: 5, size: UDim2.fromScale(1, 1) },',
			],
			['"ObbySaves"', "'My saves '"],
			["coins: [5, 10, 15, 20, 30]", "coins: [BASE, BASE * 2], bonus: 3"],
			[/death: ".*",/, ""],
			["Lagoon: 0", "Lava: 12"],
			["// What is filled in", 'if (RunService.IsStudio()) config.saves.storeName = "Test";\n$&'],
			[/^/, 'import { RunService } from "@rbxts/services";\n'],
		],
		"src/shared/config-rules.ts": [
			["	timer: {", "pets: { price: wholeNumberFrom(1, 9) },\n$&"],
			["rows: wholeNumberFrom(1, 100)", "rows: wholeNumberFrom(1, 50)"],
		],
		"src/shared/text.ts": [
			['"Daily reward"', '"Tagesbonus"'],
			['reset: "Reset",', 'reset: "Neu", hello: "Hallo",'],
		],
		"src/shared/remotes.ts": [
			[
				'"ClaimDaily", t.none, SPENDING),',
				'"ClaimDaily", t.none, CLICKING),\npet: new ToServer("Pet", isName, SPENDING),',
			],
		],
	});
	assert.deepEqual(conflicts, []);
	assert.match(
		read("src/shared/config.ts"),
		/RunService.*MOTTO.*pets: { price: setting\(5, wholeNumberFrom\(1, 9\), ""\), size: UDim2/,
	);
	assert.match(
		read("src/shared/config.ts"),
		/death: setting\(undefined.*setting\("My saves ".*IsStudio.*overlayFromStudio\(config/,
	);
	assert.match(
		read("src/optional/shared/daily/index.ts"),
		/const BASE = 7.*bonus: 3.*\[BASE, BASE \* 2\].*Tagesbonus.*t.none, CLICKING/,
	);
	assert.match(read("src/optional/shared/badges/index.ts"), /Lava: 12, Dunes/);
	assert.match(read("src/optional/shared/boards/index.ts"), /wholeNumberFrom\(1, 50\)/);
	assert.match(read("src/shared/text.ts"), /withFeatures.*"Neu", hello: "Hallo"/);
	assert.match(read("src/shared/remotes.ts"), /import {[^}]*isName[^}]*}.*pet: new ToServer/);
	assert.doesNotMatch(read("src/shared/text.ts") + read("src/shared/remotes.ts"), /daily/i);
});

test("a deleted feature brings no settings, and whatever of the maker's is moved or replaced is listed", async () => {
	const { files, replaced, kept, conflicts, read } = await updated({
		"src/optional/server/daily/": undefined,
		"src/optional/client/daily/": undefined,
		"tools/engine/world.ts": [["export class", "// Mine.\n$&"]],
		"src/shared/text.ts": [['"Daily reward"', '"Tagesbonus"']],
		"tools/mine.js": "own",
		"tests/scenarios/coins.spec.ts": [["export =", "// Mine.\n$&"]],
	});
	assert.deepEqual(
		[...files.keys()].filter((path) => path.includes("optional/shared/daily")),
		[],
	);
	assert.deepEqual([replaced, kept, conflicts], [["tools/engine/world.ts"], ["tests/scenarios/coins.spec.ts"], []]);
	assert.match(read("src/shared/text.ts"), /daily: { title: "Tagesbonus"/);
	assert.deepEqual([read("tools/mine.js"), read("tools/engine/world.ts")], ["own", "missing"]);

	const old = { "src/server/shop/index.ts": "0" };
	const { moved } = await plan(
		old,
		{ ...old, "src/server/shop/Prices.luau": "1" },
		{ "src/optional/server/shop/index.ts": "0" },
	);
	assert.deepEqual(moved, ["src/server/shop/Prices.luau to src/optional/server/shop/Prices.luau"]);
});

test("a new feature stays away if the maker has made their own of that name", async () => {
	const { files, leftOut, newFeatures, conflicts, read } = await updated({
		"src/shared/config.ts": [["	timer: {", "codes: { HELLO: 5 },\n$&"]],
		"src/shared/remotes.ts": [["	claimDaily:", 'claimGift: new ToServer("Gift", t.none, SPENDING),\n$&']],
		"src/optional/server/group/index.ts": "export const mine = 1;",
		"src/client/main.client.ts": [["startShop();", 'import { startInvite } from "./friends";\nstartInvite();\n$&']],
	});
	assert.deepEqual([leftOut, newFeatures, conflicts], [["codes", "gifts", "group", "invite"], ["live", "passes"], []]);
	assert.deepEqual(
		[...files.keys()].filter((path) => /optional\/(\w+\/)?(codes|gifts|group|invite)\//.test(path)),
		["src/optional/server/group/index.ts"],
	);
	assert.match(read("src/shared/config.ts"), /codes: { HELLO: 5 }/);
	assert.doesNotMatch(read("src/server/main.server.ts"), /startCodes|startGifts|startGroup/);
	assert.match(read("src/client/main.client.ts"), /startInvite } from "\.\/friends"/);
});
