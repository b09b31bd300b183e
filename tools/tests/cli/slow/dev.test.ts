import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { decode } from "@msgpack/msgpack";
import { remove } from "../../../cli/files";
import { copyOfProject, editFile } from "../support";

interface Synced {
	Name: string;
	ClassName: string;
	Metadata?: { ignoreUnknownInstances: boolean };
}

async function freePort() {
	const probe = createServer().listen(0, "127.0.0.1");
	await once(probe, "listening");
	const { port } = probe.address() as AddressInfo;
	await once(probe.close(), "close");
	return port;
}

async function eventually(what: string, holds: () => Promise<boolean>) {
	for (let tries = 0; !(await holds().catch(() => false)); tries++) {
		assert.ok(tries < 400, `never: ${what}`);
		await sleep(250);
	}
}

test("dev syncs edits, manages nothing in Workspace, survives a deleted folder and stops on Ctrl+C", async (context) => {
	const [project, port] = [copyOfProject(), await freePort()];
	const get = async (path: string) => decode(await (await fetch(`http://127.0.0.1:${port}/api/${path}`)).arrayBuffer());
	const tree = async () => {
		const { rootInstanceId } = (await get("rojo")) as { rootInstanceId: string };
		return Object.values(((await get(`read/${rootInstanceId}`)) as { instances: Record<string, Synced> }).instances);
	};
	const holds = (text: string) => async () =>
		JSON.stringify(await tree(), (_, value) => (typeof value === "bigint" ? 0 : value)).includes(text);

	const extra = join(project, "src/server/extra");
	mkdirSync(join(extra, "deep"), { recursive: true });
	writeFileSync(join(extra, "deep/thing.ts"), 'export const thing = "doomed";\n');
	const dev = spawn(process.execPath, ["tools/cli/obby.mjs", "dev", "--port", String(port)], { cwd: project });
	context.after(() => dev.kill());
	let output = "";
	dev.stderr.on("data", (text) => (output += text));
	await eventually("the first sync", holds("doomed"));
	await eventually("the watcher", async () => output.includes("Watching for file changes"));

	const synced = await tree();
	assert.ok(!synced.some(({ ClassName }) => ClassName === "Workspace"));
	for (const { ClassName, Metadata } of synced.filter(({ ClassName }) =>
		/DataModel|Storage|Service|Starter/.test(ClassName),
	)) {
		assert.equal(Metadata?.ignoreUnknownInstances, true, ClassName);
	}

	remove(extra);
	await eventually("the folder's removal", async () => !(await holds("doomed")()));
	appendFileSync(join(project, "src/server/main.server.ts"), 'print("fresh edit");\n');
	await eventually("the edit", holds("fresh edit"));

	dev.kill("SIGINT");
	await once(dev, "close");
	await eventually("Rojo's end", () =>
		get("rojo").then(
			() => false,
			() => true,
		),
	);
});

test("dev shows Rojo's own words when it fails", async (context) => {
	const project = copyOfProject();
	editFile(join(project, "default.project.json"), "assets/kit", "assets/gone");
	const dev = spawn(process.execPath, ["tools/cli/obby.mjs", "dev", "--port", String(await freePort())], {
		cwd: project,
	});
	let output = "";
	dev.stderr.on("data", (text) => (output += text));
	context.after(() => dev.kill());
	await eventually("the message", async () => /\[rojo\].*assets.gone/.test(output));
	dev.kill("SIGINT");
	await once(dev, "close");
});
