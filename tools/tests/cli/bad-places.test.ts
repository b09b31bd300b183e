import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { depthOfXml, hasWholeChunks } from "../../cli/place-damage";
import { MAX_PLACE_DEPTH } from "../../cli/place-file";
import { obby, scratchFolder, serve } from "./support";

const folder = scratchFolder();
const at = (name: string) => join(folder, name);
for (const name of ["fresh.rbxl", "fresh.rbxlx"])
	assert.equal((await obby(folder, ["generate", "--stages", "3", "--out", name])).status, 0);
const binary = readFileSync(at("fresh.rbxl"));
const xml = readFileSync(at("fresh.rbxlx"), "utf8");

const env = {
	OBBY_OPEN_CLOUD_URL: await serve((request, response) => request.resume().on("end", () => response.end("{}"))),
	ROBLOX_API_KEY: "key",
	ROBLOX_UNIVERSE_ID: "11",
	ROBLOX_PLACE_ID: "22",
};
const COMMANDS = {
	check: ["check", "--place"],
	playtest: ["playtest", "--place"],
	map: ["map", "--out", "map.html", "--place"],
	adopt: ["adopt", "--force", "--out", "adopted.rbxlx"],
	build: ["build", "--place"],
	deploy: ["deploy", "--yes", "--place"],
};
const run = (command: string[], name: string) => obby(folder, [...command, name], { env });

async function expectRefusal(name: string, contents: Buffer | string, cause: string, commands = [COMMANDS.check]) {
	writeFileSync(at(name), contents);
	for (const command of commands) {
		const { status, stdout, stderr } = await run(command, name);
		assert.deepEqual([status, stdout, stderr.trim().split("\n").length], [2, "", 1], stderr);
		assert.ok(stderr.startsWith(`${name} ${cause}`), stderr);
	}
	assert.ok(readFileSync(at(name)).equals(Buffer.from(contents)));
}

const ZEROS = Buffer.alloc(4096);
const NOISE = createHash("shake256", { outputLength: 4096 }).update("noise").digest();

function overwritten(bytes: Buffer, offset: number, patch: Buffer): Buffer {
	const copy = Buffer.from(bytes);
	patch.copy(copy, Math.floor(offset));
	return copy;
}

function numbers(...values: number[]): Buffer {
	return Buffer.from(Int32Array.from(values).buffer);
}

/** As the format stores them: differences, with the sign in the lowest bit, and all first bytes first. */
function referents(ids: number[]): Buffer {
	const steps = ids.map((id, index) => id - (ids[index - 1] ?? 0)).map((step) => (step << 1) ^ (step >> 31));
	return Buffer.concat([24, 16, 8, 0].map((shift) => Buffer.from(steps.map((step) => step >>> shift))));
}

function chunk(name: string, ...parts: Buffer[]): Buffer {
	const contents = Buffer.concat(parts);
	return Buffer.concat([Buffer.from(name), numbers(0, contents.length, 0), contents]);
}

/** Instance 0 is Workspace, and the rest are Models. */
function binaryPlace(parents: number[]): Buffer {
	const ids = parents.map((_, id) => id);
	const ofClass = (index: number, name: string, members: number[]) =>
		chunk("INST", numbers(index, name.length), Buffer.from(`${name}\0`), numbers(members.length), referents(members));
	return Buffer.concat([
		binary.subarray(0, 16),
		numbers(2, ids.length, 0, 0),
		ofClass(0, "Workspace", [0]),
		ofClass(1, "Model", ids.slice(1)),
		chunk("PRNT", Buffer.of(0), numbers(ids.length), referents(ids), referents(parents)),
		chunk("END\0", Buffer.from("</roblox>")),
	]);
}

const nestedBinary = (levels: number) => binaryPlace(Array.from({ length: levels }, (_, id) => id - 1));

function withInWorkspace(items: string): string {
	return xml.replace(/<Item class="Workspace"[^]*?<\/Properties>/, `$&${items}`);
}

/** Workspace is the first level, and a part the last. */
function nestedXml(levels: number): string {
	const models = '<Item class="Model"><Properties/>'.repeat(levels - 2);
	return withInWorkspace(`${models}<Item class="Part"><Properties/></Item>${"</Item>".repeat(levels - 2)}`);
}

test("4 KB of zeros is noticed wherever it lies in a binary place", () => {
	assert.ok(hasWholeChunks(binary));
	for (let offset = 32; offset < binary.length - ZEROS.length; offset += 1009)
		assert.ok(!hasWholeChunks(overwritten(binary, offset, ZEROS)), `at ${offset}`);
});

test("a damaged place gets one line and status 2", async () => {
	await expectRefusal("zeros.rbxl", overwritten(binary, binary.length / 2, ZEROS), "is damaged");
	for (const share of [0.1, 0.3, 0.5, 0.7, 0.9])
		await expectRefusal("noise.rbxl", overwritten(binary, binary.length * share, NOISE), "is damaged");
	// Inside a script's source, zeros leave the XML well formed.
	const source = xml.indexOf("startSaves()");
	await expectRefusal("zeros.rbxlx", xml.slice(0, source) + ZEROS + xml.slice(source), "is damaged");
	const properties = xml.indexOf("<CoordinateFrame");
	await expectRefusal("noise.rbxlx", overwritten(Buffer.from(xml), properties, NOISE), "is damaged");
	const shapeless = '<Item class="Part"><Properties><token name="shape">886624</token></Properties></Item>';
	await expectRefusal("shapeless.rbxlx", withInWorkspace(shapeless), "is damaged");
	await expectRefusal("unclosed.rbxlx", xml.replaceAll("</Item>", ""), "is damaged");
});

test("every command gives that line for a file that brings Lune down", async () => {
	await expectRefusal("orphan.rbxl", binaryPlace([-1, 99]), "is damaged", Object.values(COMMANDS));
	await expectRefusal("countless.rbxl", overwritten(binary, 16, numbers(-1, -1)), "is damaged");
});

test("a place that is nested too deep is refused, with the limit", async () => {
	const cause = `is nested deeper than the limit of ${MAX_PLACE_DEPTH} levels`;
	for (const levels of [MAX_PLACE_DEPTH + 1, 20_000]) {
		await expectRefusal("deep.rbxl", nestedBinary(levels), cause);
		await expectRefusal("deep.rbxlx", nestedXml(levels), cause);
	}
});

test("only real Items count as levels", () => {
	const inside = '<![CDATA[<Item class="A">]]><!-- <Item> --><Item class="B"/><Items></Items>';
	assert.equal(depthOfXml(Buffer.from(`<Item class="A">${inside}</Item >`)), 1);
});

test("every command takes a place that is nested right up to the limit", async () => {
	writeFileSync(at("limit.rbxlx"), nestedXml(MAX_PLACE_DEPTH).replace("startSaves()", "stale()"));
	for (const command of Object.values(COMMANDS)) {
		const { status, stderr } = await run(command, "limit.rbxlx");
		assert.equal(status, 0, stderr);
	}
	writeFileSync(at("limit.rbxl"), nestedBinary(MAX_PLACE_DEPTH));
	assert.match((await run(COMMANDS.build, "limit.rbxl")).stdout, /Updated/);
});

test("every command names a pad whose size is NaN", async () => {
	const pad = `<Item class="SpawnLocation"><Properties><string name="Name">Pad9</string><BinaryString name="Tags">${btoa("Checkpoint")}</BinaryString><Vector3 name="size"><X>NAN</X><Y>1</Y><Z>INF</Z></Vector3></Properties></Item>`;
	writeFileSync(at("nan.rbxlx"), withInWorkspace(pad));
	for (const [name, command] of Object.entries(COMMANDS)) {
		const { status, stdout, stderr } = await run(command, "nan.rbxlx");
		assert.equal(status, name === "map" || name === "build" ? 0 : 1, stderr);
		assert.doesNotMatch(stderr, /traceback/i);
		const told = name === "map" ? readFileSync(at("map.html"), "utf8") : stdout + stderr;
		assert.match(told, /Workspace\.Pad9 is left out of the course, as it has an impossible Size/);
	}
});
