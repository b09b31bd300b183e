import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { readSettings } from "../../cli/open-cloud/settings";
import { upload } from "../../cli/open-cloud/upload";
import { editFile, obby, scratchFolder, serve } from "./support";

const KEY = "s3cret+key/==";

/** Answers with each status in turn, and with the key in every error, as a careless server might. */
async function openCloud(...statuses: number[]) {
	const requests: Array<{ request: IncomingMessage; body: Buffer }> = [];
	const OBBY_OPEN_CLOUD_URL = await serve(async (request, response) => {
		requests.push({ request, body: Buffer.concat(await request.toArray()) });
		const status = statuses[requests.length - 1] ?? statuses.at(-1)!;
		response
			.writeHead(status, { "Retry-After": "0", Location: "/elsewhere" })
			.end(status === 200 ? '{"versionNumber":7}' : `no: ${KEY}`);
	});
	const env = { OBBY_OPEN_CLOUD_URL, ROBLOX_API_KEY: KEY, ROBLOX_UNIVERSE_ID: "11", ROBLOX_PLACE_ID: "22" };
	return {
		requests,
		env,
		send: (live = false) => upload(readSettings(env, "none"), Buffer.from("place"), false, live),
	};
}

test("deploy asks first, saves by default, and refuses a course with errors", async () => {
	const folder = scratchFolder();
	await obby(folder, ["generate", "--stages", "2", "--out", "a.rbxlx"]);
	const { requests, env } = await openCloud(200);
	const deploy = (...flags: string[]) => obby(folder, ["deploy", "--place", "a.rbxlx", ...flags], { env });

	const unasked = await deploy();
	assert.deepEqual([unasked.status, requests.length], [2, 0]);
	assert.match(unasked.stderr, /replaces the whole of place 22.*last saved it[^]*Download a Copy/);

	editFile(
		join(folder, "a.rbxlx"),
		/<Item class="Workspace"[^]*?<\/Properties>/,
		'$&<Item class="SurfaceAppearance"><Properties/></Item>',
	);
	const saved = await deploy("--yes");
	const [{ request, body }] = requests;
	assert.match(saved.stdout, /Saved version 7/);
	assert.match(saved.stderr, /does not update SurfaceAppearance/);
	assert.equal(request.url, "/universes/v1/11/places/22/versions?versionType=Saved");
	assert.deepEqual([request.headers["x-api-key"], request.headers["content-type"]], [KEY, "application/xml"]);
	assert.deepEqual(body, readFileSync(join(folder, "a.rbxlx")));
	assert.ok(!JSON.stringify([unasked, saved]).includes(KEY));

	editFile(join(folder, "a.rbxlx"), new RegExp(btoa("Checkpoint"), "g"), "");
	assert.deepEqual([(await deploy("--yes", "--live")).status, requests.length], [1, 1]);
});

test("deploy uploads on a typed yes, and on nothing else", async () => {
	const folder = scratchFolder();
	await obby(folder, ["generate", "--stages", "2", "--out", "a.rbxl"]);
	const { requests, env } = await openCloud(200);
	const answer = (input: string) => obby(folder, ["deploy", "--place", "a.rbxl", "--live"], { env, input });
	assert.deepEqual([(await answer("no\n")).status, requests.length], [2, 0]);
	assert.match((await answer("Yes\r\n")).stdout, /Published version 7/);
	assert.equal(requests[0].request.headers["content-type"], "application/octet-stream");
});

test("429 and 5xx are retried", async () => {
	const { requests, send } = await openCloud(429, 503, 200);
	assert.equal(await send(true), "7");
	assert.deepEqual(
		requests.map(({ request }) => request.url!.split("=")[1]),
		["Published", "Published", "Published"],
	);
});

test("each status gets its own advice, without the key", async () => {
	const advice = {
		400: /read the file/,
		401: /API key.*universe-places:write.*60 days/,
		403: /permission universe-places:write/,
		404: /no such/,
		409: /^[^.]*open in Studio with Team Create.*few minutes.*ROBLOX_PLACE_ID/,
		413: /too large/,
		429: /Wait a minute/,
		307: /status 307/,
		500: /version history/,
	};
	for (const [status, words] of Object.entries(advice)) {
		const { requests, send } = await openCloud(Number(status));
		await assert.rejects(send(), ({ message }: Error) => words.test(message) && !message.includes(KEY));
		assert.equal(requests.length, status === "429" || status === "500" ? 4 : 1);
	}
});

test(".env is read however Windows saved it", () => {
	const text = `# mine\r\nROBLOX_API_KEY = "${KEY}" \r\nexport ROBLOX_UNIVERSE_ID=11\r\n\r\nROBLOX_PLACE_ID='22'`;
	const file = join(scratchFolder(), ".env");
	for (const bytes of [
		Buffer.from(text),
		Buffer.from(`\uFEFF${text}`),
		Buffer.from(`\uFEFF${text}`, "utf16le"),
		Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
	]) {
		writeFileSync(file, bytes);
		const { key, universeId, placeId } = readSettings({ ROBLOX_PLACE_ID: "33" }, file);
		assert.deepEqual([key, universeId, placeId], [KEY, "11", "33"]);
	}
	assert.throws(
		() => readSettings({ ROBLOX_API_KEY: "two\nlines" }, file),
		({ message }: Error) => /not usable/.test(message) && !message.includes("lines"),
	);
	assert.throws(() => readSettings({ OBBY_OPEN_CLOUD_URL: "https://example.com" }, file), /this machine/);
});
