import assert from "node:assert/strict";
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { remove } from "../../../cli/files";
import { editFile, gameOfRelease, obby } from "../support";

const OFFLINE = { env: { npm_config_offline: "true" } };

function editEverything(game: string) {
	const at = (path: string) => join(game, path);
	const own = (path: string, text: string) => {
		mkdirSync(at(`${path}/..`), { recursive: true });
		writeFileSync(at(path), text);
	};
	editFile(at("src/shared/config.ts"), "coin: 0", "coin: 4242");
	editFile(at("src/shared/config.ts"), "defaultValue: 1", "defaultValue: 3");
	editFile(at("src/shared/config.ts"), '"ObbySaves"', '"MySaves"');
	editFile(at("src/shared/config.ts"), /\n/g, "\r\n");
	editFile(at("src/shared/text.ts"), /(: (?:\(.*\) => )?["`])/g, "$1¡");
	editFile(at("src/shared/theme.ts"), "3b5bdb", "123456");
	editFile(at("src/shared/save-fields.ts"), /\n};/, "\n\tGems: field(count, 0),$&");
	editFile(at("src/shared/obstacles/kinds/index.ts"), "\tteleporter,", '$&\n\t{ tag: "Mud", traits: () => ({}) },');
	editFile(at("package.json"), '"obby-starter"', '"my-obby"');
	own("README.md", "# My obby\n");
	own("assets/kit/Mine.model.json", '{ "className": "Part" }');

	for (const side of ["server", "client"]) {
		remove(at(`src/${side}/daily`));
		editFile(at(`src/${side}/main.${side}.ts`), /^.*startDaily.*\n/gm, "");
	}
	own(
		"src/server/vip/index.ts",
		`import { onPlayer } from "../players/lifecycle";
		import { ownsPass } from "../purchases/passes";
		import { operator } from "server/operator/api";
		import { add, saves } from "../saves";
		export const startVip = () => onPlayer((player) => ownsPass(player, 1) ? operator : saves.change(player, add("Gems", 1)));\n`,
	);
	own("src/client/own.ts", 'export { startShop } from "./shop";\n');
	own("src/server/shop/sale.ts", 'export { saves } from "../saves";\n');
	appendFileSync(at("src/server/main.server.ts"), 'import { startVip } from "./vip";\nstartVip();\n');
}

test("a game of the first release keeps its map, config and code through an update, and plays", async () => {
	const game = gameOfRelease("0.1");
	const read = (path: string) => readFileSync(join(game, path), "utf8");
	const check = async (project?: string) =>
		JSON.parse((await obby(game, ["check", "--json", "--place", "place/Obby.rbxl"], { project })).stdout).checkpoints;
	editEverything(game);
	const [config, pads] = [read("src/shared/config.ts"), await check()];

	const { status, stdout, stderr } = await obby(game, ["update"], OFFLINE);
	assert.equal(status, 0, stdout + stderr);
	assert.match(stdout, /New and switched on: announcements, codes, coils, free-skip, .*shift-lock/);
	assert.match(read("src/shared/config.ts"), /defaultValue: setting\(3[^]*coin: setting\(4242[^]*"MySaves"/);
	assert.match(read("src/shared/theme.ts"), /123456/);
	assert.match(read("src/shared/text.ts"), /¡Stage/);
	assert.match(read("src/shared/obstacles/kinds/index.ts"), /zipline,[^]*"Mud"/);
	assert.match(read("package.json"), /my-obby[^]*obby.mjs update/);
	assert.equal(read("README.md"), "# My obby\n");
	assert.deepEqual(
		[
			"src/optional/server/shop/sale.ts",
			"assets/kit/Mine.model.json",
			"src/optional/client/daily",
			"src/server/shop",
			"tools/engine",
		].map((path) => existsSync(join(game, path))),
		[true, true, false, false, false],
	);
	const backup = unzipSync(readFileSync(join(game, "backups", readdirSync(join(game, "backups"))[0])));
	assert.equal(Buffer.from(backup["src/shared/config.ts"]).toString(), config);
	assert.ok("place/Obby.rbxl" in backup);

	assert.deepEqual(await check(game), pads);
	assert.equal((await obby(game, ["build", "--check"], { project: game })).status, 0);
	const played = JSON.parse((await obby(game, ["playtest", "--json"], { project: game })).stdout);
	assert.deepEqual([played.finished, played.stages, played.errors], [true, 50, []]);
});

test("a conflict is named, and holds the build back until it is settled", async () => {
	const game = gameOfRelease("0.1");
	const [file, place] = [join(game, "src/server/players/lifecycle.ts"), join(game, "place/Obby.rbxl")];
	editFile(file, "present.set(player, janitors);", '$&\n\tprint("hello");');
	const [mine, map] = [readFileSync(file), readFileSync(place)];

	const { status, stdout } = await obby(game, ["update"], OFFLINE);
	assert.equal(status, 1);
	assert.match(stdout, /1 conflict.*\n {2}src\/server\/players\/lifecycle.ts/);
	assert.match(
		(await obby(game, ["build"], { project: game, ...OFFLINE })).stderr,
		/An update left src\/server\/players/,
	);
	assert.deepEqual([readFileSync(file), readFileSync(place)], [mine, map]);

	editFile(`${file}.conflict`, /^<<<<<<< [^]*?^=======\n([^]*?)^>>>>>>> .*\n/gm, "$1");
	renameSync(`${file}.conflict`, file);
	assert.equal((await obby(game, ["build"], { project: game })).status, 0);
});

test("an edited game of release 0.2 updates and plays, and its own code and tests still work", async () => {
	const game = gameOfRelease("0.2");
	const at = (path: string) => join(game, path);
	remove(at("releases/0.1"));
	editFile(at("src/shared/config.ts"), "defaultValue: 1", "defaultValue: 3");
	editFile(at("src/shared/config.ts"), "coins: [5, 10, 15, 20, 30]", "coins: [77]");
	editFile(
		at("src/shared/config.ts"),
		"	timer: {",
		"	pets: { price: 5, size: UDim2.fromScale(1, 1), ease: new TweenInfo(2) },\n$&",
	);
	editFile(at("src/shared/config-rules.ts"), "	timer: {", "	pets: { price: AMOUNT },\n$&");
	editFile(
		at("src/shared/remotes.ts"),
		"	claimDaily:",
		'	pet: new ToServer("Pet", t.union(isName, wholeNumberFrom(1).check), SPENDING),\n$&',
	);
	editFile(at("src/shared/text.ts"), "	announcement:", "	pets: (price: number) => `${amount(price)} coins`,\n$&");
	writeFileSync(at("src/shared/features/pets.ts"), 'export { dailyReward } from "./daily";\n');
	writeFileSync(
		at("src/server/pets.ts"),
		`import { config } from "shared/config";
		import { dailyReward } from "shared/features/pets";
		import { remotes } from "shared/remotes";
		import { packTree } from "shared/saves/instance-tree";
		import { text } from "shared/text";
		import { sideValue } from "./saves/extras";
		assert(dailyReward(0, 0, 1e6)!.coins === config.daily.coins[0] && text.pets(config.pets.price) === "5 coins");
		assert([sideValue("Pets"), packTree(new Instance("Folder"), {}), remotes.pet, remotes.claimDaily, text.daily].size() === 5);\n`,
	);
	appendFileSync(at("src/server/main.server.ts"), 'import "./pets";\n');
	editFile(at("tests/scenarios/shop.spec.ts"), "export =", "// Mine.\n$&");

	const { status, stdout, stderr } = await obby(game, ["update"], OFFLINE);
	assert.equal(status, 0, stdout + stderr);
	assert.match(readFileSync(at("src/optional/shared/daily/index.ts"), "utf8"), /\[77\]/);
	assert.match(stdout, /from release 0.2[^]*New in ObbySettings: .*\bpets\b/);
	const played = JSON.parse((await obby(game, ["playtest", "--json"], { project: game })).stdout);
	assert.deepEqual([played.finished, played.stages, played.errors], [true, 50, []]);
	const tested = await obby(game, ["test", "shop"], { project: game });
	assert.match(tested.stdout, /^12 passed, 0 failed/m, tested.stderr);
});
