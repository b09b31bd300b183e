import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf, Refusal } from "../outcome";
import { progress } from "../output";
import { decodeText } from "../text-file";
import { StudioLog } from "./log";

const POLL_MS = 250;
const HINT_AFTER_MS = 90_000;

export interface TestFiles {
	readonly copy: string;
	readonly runScript: string;
	readonly output: string;
}

export interface Session {
	readonly log: StudioLog;
	readonly isTimedOut: boolean;
}

async function start(program: string, args: string[], stdio: "pipe" | "ignore"): Promise<ChildProcess> {
	try {
		const studio = spawn(program, args, { stdio: ["ignore", stdio, stdio], detached: stdio === "ignore" });
		await once(studio, "spawn");
		return studio;
	} catch (error) {
		const fix = process.env.OBBY_STUDIO ? "Correct the variable OBBY_STUDIO" : "Install Roblox Studio again";
		throw new Refusal(`${program} could not be started (${messageOf(error)}). ${fix}.`);
	}
}

/** Studio stays open after the command has ended. */
export async function openInStudio(program: string, place: string): Promise<void> {
	const studio = await start(program, ["--task", "EditFile", "--localPlaceFile", place], "ignore");
	studio.unref();
}

function readOutputFile(path: string): StudioLog {
	const log = new StudioLog();
	try {
		for (const line of decodeText(readFileSync(path)).split("\n")) log.read(line);
	} catch {
		// Studio has not made it yet, or on Windows has it to itself for a moment.
	}
	return log;
}

/** Nobody has confirmed which of the two gets a script's lines, or how soon. So the one that tells more counts. */
function fullerOf(piped: StudioLog, written: StudioLog): StudioLog {
	if (piped.hasPassed !== undefined) return piped;
	if (written.hasPassed !== undefined) return written;
	return written.hasBegun && !piped.hasBegun ? written : piped;
}

/** Has a Studio of its own run the script on the copy. That Studio has ended by the time that this returns. */
export async function runInStudio(program: string, files: TestFiles, seconds: number): Promise<Session> {
	const args = ["--task", "RunScript", "--localPlaceFile", files.copy, "--runScriptFile", files.runScript];
	const studio = await start(program, [...args, "--outputFile", files.output, "--quitAfterExecution"], "pipe");
	const hasEnded = (): boolean => studio.exitCode !== null || studio.signalCode !== null;
	// The copy holds nothing to save, and Studio takes half a minute to close by itself.
	const end = (): boolean => studio.kill("SIGKILL");
	process.prependOnceListener("exit", end);

	// Studio stalls if nobody reads these.
	const piped = new StudioLog();
	const pipes = [studio.stdout!, studio.stderr!];
	for (const pipe of pipes) createInterface(pipe).on("line", (line) => piped.read(line));

	const startedAt = Date.now();
	const isLate = (): boolean => Date.now() - startedAt > seconds * 1000;
	let log = piped;
	let hasHinted = false;
	let wasRunning = true;
	while (wasRunning && !isLate() && log.hasPassed === undefined && !log.isSignedOut) {
		// One more look after Studio has ended, for its last lines.
		wasRunning = !hasEnded();
		await sleep(POLL_MS);
		log = fullerOf(piped, readOutputFile(files.output));
		if (hasHinted || log.hasBegun || Date.now() - startedAt < HINT_AFTER_MS) continue;
		progress("Studio has not said that the test began. If its window asks you something, answer it.");
		hasHinted = true;
	}

	const isTimedOut = !hasEnded() && isLate();
	if (!hasEnded() && end()) await once(studio, "exit");
	process.off("exit", end);
	// Studio's helper programs may outlive it, and hold these open.
	for (const pipe of pipes) pipe.destroy();
	return { log, isTimedOut };
}
