import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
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
