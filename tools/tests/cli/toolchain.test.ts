import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { selene } from "../../cli/commands/lint";
import { inProject } from "../../cli/paths";
import { obtain } from "../../cli/toolchain";
import { type Pin, readPin } from "../../cli/toolchain/pins";
import { releasePath } from "../../cli/toolchain/sources";
import { scratchFolder, serve } from "./support";

const pin: Pin = { name: "rojo", repository: "rojo-rbx/rojo", version: "7.7.1" };
const fakeRojo = (version: string) => `#!/bin/sh\necho Rojo ${version}\n`;
const archive = (version: string) => zipSync({ rojo: strToU8(fakeRojo(version)) });
const unix = { skip: process.platform === "win32" && "the stand-in tools are shell scripts" };

async function setUp(body: Uint8Array | undefined, onPath: Record<string, string> = {}) {
	const requests: string[] = [];
	const OBBY_RELEASES_URL = await serve((request, response) => {
		requests.push(request.url!);
		response.writeHead(body ? 200 : 404).end(body);
	});

	const folder = scratchFolder();
	const [PATH, OBBY_TOOL_CACHE] = [join(folder, "bin"), join(folder, "cache")];
	mkdirSync(PATH);
	mkdirSync(OBBY_TOOL_CACHE);
	for (const [name, script] of Object.entries(onPath)) writeFileSync(join(PATH, name), script, { mode: 0o755 });
	return { requests, env: { PATH, OBBY_TOOL_CACHE, OBBY_RELEASES_URL } };
}

test("the pinned version on PATH is used as it is", unix, async () => {
	const { env, requests } = await setUp(archive("7.7.1"), { rojo: fakeRojo("7.7.1") });
	assert.equal(await obtain(pin, env), join(env.PATH, "rojo"));
	assert.deepEqual(requests, []);
});

test("an old version on PATH is passed over for one download, which is then cached", unix, async () => {
	const { env, requests } = await setUp(archive("7.7.1"), { rojo: fakeRojo("7.4.0") });
	const program = await obtain(pin, env);
	assert.equal(readFileSync(program, "utf8"), fakeRojo("7.7.1"));
	assert.equal(await obtain(pin, env), program);
	assert.deepEqual(requests, [`/${releasePath(pin, process.platform, process.arch)}`]);
});

for (const [name, body] of Object.entries({
	missing: undefined,
	cut: archive("7.7.1").subarray(0, 60),
	wrong: archive("1.0.0"),
})) {
	test(`a ${name} archive leaves the cache empty, and the message leads to Rokit`, unix, async () => {
		const { env } = await setUp(body);
		await assert.rejects(obtain(pin, env), /cargo is not installed.*Install Rokit/);
		assert.deepEqual(readdirSync(env.OBBY_TOOL_CACHE), []);
	});
}

for (const signal of ["SIGINT", "SIGKILL"] as const) {
	test(`${signal} halfway through a download leaves the cache empty, and the next try works`, unix, async () => {
		const { env } = await setUp(archive("7.7.1"));
		const OBBY_RELEASES_URL = await serve((_, response) => {
			response.write(archive("7.7.1").subarray(0, 60), () => child.kill(signal));
		});
		const child = spawn(process.execPath, [inProject("tools/cli/obby.mjs"), "tool", "rojo"], {
			env: { ...env, OBBY_RELEASES_URL, TMPDIR: scratchFolder() },
		});
		assert.deepEqual(await once(child, "exit"), signal === "SIGINT" ? [130, null] : [null, signal]);
		assert.deepEqual(readdirSync(env.OBBY_TOOL_CACHE), []);
		assert.equal(readFileSync(await obtain(pin, env), "utf8"), fakeRojo("7.7.1"));
	});
}

test("OBBY_NO_DOWNLOAD goes straight to cargo", unix, async () => {
	const cargo = `#!/bin/sh
		[ "$1" = install ] || exit 0
		[ "$2" = --locked ] || exit 1
		for root; do :; done
		/bin/mkdir -p "$root/bin" && printf '${fakeRojo("7.7.1")}' > "$root/bin/rojo" && /bin/chmod +x "$root/bin/rojo"`;
	const { env, requests } = await setUp(archive("7.7.1"), { cargo });
	assert.equal(await obtain(pin, { ...env, OBBY_NO_DOWNLOAD: "1" }), join(env.OBBY_TOOL_CACHE, "rojo-7.7.1", "rojo"));
	assert.deepEqual(requests, []);
});

test("archives are named as the releases name them", () => {
	assert.equal(
		releasePath(pin, "win32", "x64"),
		"rojo-rbx/rojo/releases/download/v7.7.1/rojo-7.7.1-windows-x86_64.zip",
	);
	assert.match(releasePath(pin, "darwin", "arm64"), /rojo-7\.7\.1-macos-aarch64\.zip$/);
});

test("rokit.toml is read as Windows editors save it", () => {
	const file = join(scratchFolder(), "rokit.toml");
	writeFileSync(file, '\uFEFF[tools]\r\nrojo = "rojo-rbx/rojo@7.7.1"\r\n');
	assert.deepEqual(readPin("rojo", file), pin);
	assert.throws(() => readPin("lune", file), /does not pin lune/);
});

test("only a machine that selene has no release for lints without it", async () => {
	const missing = () => Promise.reject(new Error("no selene"));
	assert.equal((await selene(missing, { platform: "darwin", arch: "x64" })).status, 0);
	await assert.rejects(selene(missing, { platform: "darwin", arch: "arm64" }), /no selene/);
	await assert.rejects(selene(missing, { platform: "linux", arch: "x64" }), /no selene/);
});
