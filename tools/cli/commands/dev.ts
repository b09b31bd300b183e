import { mkdirSync } from "node:fs";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { compileGame } from "../compile";
import { type ExitStatus, messageOf, Refusal } from "../outcome";
import { progress } from "../output";
import { inProject } from "../paths";
import { packageCommand, run } from "../run";
import { tool } from "../toolchain";
import { pluginsFolder } from "./plugin";

const LOOPBACK = "127.0.0.1";
const RESTART_MS = 1000;
const SLOWEST_RESTART_MS = 10_000;

function refuseIfTaken(port: number): Promise<void> {
	return new Promise((resolve, reject) => {
		const probe = createServer().listen(port, LOOPBACK, () => probe.close(() => resolve()));
		probe.on("error", () =>
			reject(new Refusal(`Port ${port} is in use, perhaps by another Rojo. Stop that, or add --port ${port + 1}.`)),
		);
	});
}

async function installPlugin(rojo: string): Promise<void> {
	if (!pluginsFolder(process.platform, process.env))
		return progress("Studio does not run here, so it gets no Rojo plugin.");
	const { status, stderr } = await run(rojo, ["plugin", "install"]);
	progress(
		status === 0
			? "Installed the matching Rojo plugin. If Studio is open, restart it."
			: `Rojo could not install its plugin into Studio:\n${stripVTControlCharacters(stderr).trim()}`,
	);
}

/** Both programs can die when a watched folder is deleted, so each is started again until Ctrl+C. */
async function keepRunning(label: string, program: string, args: string[]): Promise<never> {
	for (let pause = RESTART_MS; ; pause = Math.min(pause * 2, SLOWEST_RESTART_MS)) {
		const startedAt = Date.now();
		const show = (line: string): unknown => line.trim() && progress(`[${label}] ${stripVTControlCharacters(line)}`);
		await run(program, args, {
			onErrorLine: show,
			onStart: (child) => {
				createInterface(child.stdout!).on("line", show);
				child.on("error", ({ message }) => show(message));
			},
		});
		if (Date.now() - startedAt > SLOWEST_RESTART_MS) pause = RESTART_MS;
		progress(`[${label}] It stopped, and starts again. If Studio lost the connection, press Connect.`);
		await sleep(pause);
	}
}

export async function dev({ port }: { port: number }): Promise<ExitStatus> {
	await refuseIfTaken(port);
	const rojo = await tool("rojo");
	// roblox-ts fails on a missing root, and a maker may have deleted every feature.
	mkdirSync(inProject("src/optional"), { recursive: true });
	await compileGame().catch((error) => progress(messageOf(error)));
	await installPlugin(rojo);
	progress(`In Studio, open the place, then Plugins > Rojo > Connect (port ${port}). Ctrl+C stops.`);
	return Promise.race([
		keepRunning("compile", process.execPath, [packageCommand("roblox-ts", "rbxtsc"), "--watch"]),
		keepRunning("rojo", rojo, ["serve", "default.project.json", "--address", LOOPBACK, "--port", String(port)]),
	]);
}
