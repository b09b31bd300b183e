import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { editFile, obby, scratchFolder } from "./support";

const browserPath = [
	process.env.CHROME_PATH ?? "",
	"/usr/bin/chromium",
	"/usr/bin/google-chrome",
	"/usr/bin/chromium-browser",
	"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
	"C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
	"C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
].find(existsSync);
const skip = !browserPath && !process.env.OBBY_REQUIRE_BROWSER && "no Chrome or Chromium was found; set CHROME_PATH";

const HOSTILE = '</script><img src=x onerror="document.title=1">$&';

test(
	"the map draws the course, flies to stages and faults, replays, and keeps names as text",
	{ skip },
	async (context) => {
		const folder = scratchFolder();
		await obby(folder, ["generate", "--stages", "3", "--out", "a.rbxlx"]);
		editFile(
			join(folder, "a.rbxlx"),
			">Course<",
			`>${HOSTILE.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replace("$", "$$$$")}<`,
		);
		editFile(join(folder, "a.rbxlx"), />Checkpoint</, ">Pad 77<");
		assert.equal((await obby(folder, ["map", "--place", "a.rbxlx", "--out", "a.html"])).status, 0);
		const scene = JSON.parse(/id="scene"[^>]*>(.*?)<\/script>/.exec(readFileSync(join(folder, "a.html"), "utf8"))![1]);

		const browser = await chromium.launch({ executablePath: browserPath, args: ["--enable-unsafe-swiftshader"] });
		context.after(() => browser.close());
		const page = await browser.newPage({ viewport: { width: 800, height: 450 }, offline: true });
		const trouble: string[] = [];
		page.on("pageerror", (error) => trouble.push(error.message));
		page.on("request", (request) => request.url().endsWith("a.html") || trouble.push(request.url()));
		await page.goto(pathToFileURL(join(folder, "a.html")).href);

		const looksAt = (position: number[]) =>
			page.waitForSelector(`main[data-looking-at="${position.map((studs) => Math.round(studs + 0.01)).join()}"]`);
		assert.ok((await page.textContent("#stages"))!.includes(HOSTILE));
		assert.equal(await page.locator("img").count(), 0);
		await page.click("#stages button:nth-child(3)");
		await looksAt(scene.checkpoints[2].position);
		const atStage = await page.locator("canvas").screenshot();
		await page.click("#faults button:has-text('name-mismatch')");
		await looksAt(scene.problems[0].position);
		assert.notDeepEqual(await page.locator("canvas").screenshot(), atStage);

		await page.click("#play");
		await page.waitForSelector("#clock:text-matches('^[1-9]')");
		assert.deepEqual(trouble, []);
	},
);

/** An anchored part with a tag, and perhaps one text attribute, as Studio would save it. */
function taggedPart(name: string, tag: string, [x, y, z]: number[], attribute?: [string, string]): string {
	const whole = (value: number) => Buffer.from(Uint32Array.of(value).buffer);
	const text = (value: string) => Buffer.concat([whole(Buffer.byteLength(value)), Buffer.from(value)]);
	const attributes = attribute
		? Buffer.concat([whole(1), text(attribute[0]), Buffer.of(2), text(attribute[1])])
		: whole(0);
	const axes = [0, 1, 2].flatMap((i) => [0, 1, 2].map((j) => `<R${i}${j}>${Number(i === j)}</R${i}${j}>`)).join("");
	return `<Item class="Part" referent="${name}"><Properties><string name="Name">${name}</string>
		<bool name="Anchored">true</bool><Vector3 name="size"><X>8</X><Y>1</Y><Z>8</Z></Vector3>
		<CoordinateFrame name="CFrame"><X>${x}</X><Y>${y}</Y><Z>${z}</Z>${axes}</CoordinateFrame>
		<BinaryString name="Tags">${Buffer.from(tag).toString("base64")}</BinaryString>
		<BinaryString name="AttributesSerialize">${attributes.toString("base64")}</BinaryString></Properties></Item>`;
}

test(
	"the map lists the courses, the lobby and the portals, and shows the one that is picked",
	{ skip },
	async (context) => {
		const folder = scratchFolder();
		const name = "<img src=x>";
		const parts = [
			taggedPart("Start", "LobbySpawn", [0, 0, 0]),
			taggedPart("Door", "CoursePortal", [0, 0, 12], ["To", name]),
			...[1, 2, 3].map((order) => taggedPart(`Pad${order}`, "Checkpoint", [12 * order, 0, 0])),
			...[1, 2].map((order) => taggedPart(`Far${order}`, "Checkpoint", [12 * order, 0, 300], ["Course", name])),
		];
		const workspace = `<Item class="Workspace" referent="W"><Properties><string name="Name">Workspace</string></Properties>${parts.join("")}</Item>`;
		writeFileSync(join(folder, "a.rbxlx"), `<roblox version="4">${workspace}</roblox>`);
		assert.match(
			(await obby(folder, ["map", "--place", "a.rbxlx", "--out", "a.html"])).stdout,
			/2 courses, 5 pads, 0 faults/,
		);

		const browser = await chromium.launch({ executablePath: browserPath, args: ["--enable-unsafe-swiftshader"] });
		context.after(() => browser.close());
		const page = await browser.newPage({ viewport: { width: 800, height: 450 }, offline: true });
		await page.goto(pathToFileURL(join(folder, "a.html")).href);
		assert.deepEqual(await page.locator("#courses b").allTextContents(), ["All", "Lobby", "Main", name]);
		assert.match((await page.textContent("#summary"))!, /finished\. Legs walked: 3\./);
		assert.equal(await page.locator("#stages button").count(), 5);

		await page.click("#courses button:nth-child(4)");
		await page.waitForSelector('main[data-looking-at="18,0,300"]');
		assert.deepEqual(await page.locator("#stages button").allTextContents(), ["1Far1", "2Far2"]);
		assert.match((await page.textContent("#clock"))!, /^[1-9]/);
		await page.click("#portals button");
		await page.waitForSelector('main[data-looking-at="0,1,12"]');
		assert.equal(await page.locator("img").count(), 0);
	},
);
