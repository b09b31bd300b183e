import assert from "node:assert/strict";
import { chmodSync, copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { gameFiles } from "../../cli/new.mjs";
import { inTools } from "../../cli/paths";
import { findStudio } from "../../cli/studio/find";
import { StudioLog } from "../../cli/studio/log";
import { obby, scratchFolder } from "./support";

const WITH_STAND_IN = { skip: process.platform === "win32" && "Windows cannot start a script as a program" };
const PLACE = "mön obby 塔.rbxl";
const REPORT = [
	"[obby-test]began",
	"[obby-test]line Walked 4 legs in Höhle 塔",
	"[obby-test]line ",
	"[obby-test]line End",
];
const SHOWN_REPORT = "Walked 4 legs in Höhle 塔\n\nEnd\n";

function makeFile(...parts: string[]): string {
	const path = join(...parts);
	mkdirSync(dirname(path), { recursive: true });
	writeFileSync(path, "");
	return path;
}

function isRunning(pid: number): boolean {
	try {
		return process.kill(pid, 0);
	} catch {
		return false;
	}
}

/** Runs the command with a stand-in for Studio. Every path has a space and a letter that is not ASCII. */
async function withStandIn(behaviour: object, ...flags: string[]) {
	const folder = scratchFolder();
	const [program, notes, temp] = ["Rōblox Studio.mjs", "notes.json", "témp files"].map((name) => join(folder, name));
	copyFileSync(inTools("tests/cli/studio-stand-in.mjs"), program);
	chmodSync(program, 0o755);
	copyFileSync(inTools("releases/0.2/Obby.rbxl"), join(folder, PLACE));
	mkdirSync(temp);
	const env = { OBBY_STUDIO: program, STAND_IN: JSON.stringify(behaviour), STAND_IN_NOTES: notes, TMPDIR: temp };
	const outcome = await obby(folder, ["studio", "--place", PLACE, ...flags], { env });
	for (let tries = 0; tries < 100 && !existsSync(notes); tries++) await sleep(100);
	const given: { args: string[]; start: string; pid: number; helper?: number } = JSON.parse(
		readFileSync(notes, "utf8"),
	);
	return { ...outcome, given, folder, temp };
}

/** However the test ends, it leaves no Studio, no copy and no lock file, and the place is as it was. */
async function testWith(behaviour: object, ...flags: string[]) {
	const result = await withStandIn(behaviour, "--test", ...flags);
	const { folder, temp, given } = result;
	assert.equal(isRunning(given.pid), false);
	assert.deepEqual(
		readdirSync(temp).filter((name) => name.includes("obby")),
		[],
	);
	assert.equal(existsSync(join(folder, `${PLACE}.lock`)), false);
	assert.ok(readFileSync(join(folder, PLACE)).equals(readFileSync(inTools("releases/0.2/Obby.rbxl"))));
	return result;
}

test("studio opens the place itself, and leaves Studio running", WITH_STAND_IN, async () => {
	const { status, given, folder } = await withStandIn({});
	assert.equal(isRunning(given.pid), true);
	process.kill(given.pid);
	assert.deepEqual([status, ...given.args.slice(0, 3)], [0, "--task", "EditFile", "--localPlaceFile"]);
	assert.ok(given.args[3].endsWith(join(folder, PLACE)));
});

test("--test prints the report alone, from a Studio that logs much and does not close", WITH_STAND_IN, async () => {
	const log = [...REPORT, "[obby-test]passed"].map((line) => `[FLog::Output] ${line}`);
	const { status, stdout, stderr, given, temp } = await testWith({ log, chatter: 50_000, leavesHelper: true });
	assert.equal(isRunning(given.helper!), true, "The command waited for Studio's helper");
	process.kill(given.helper!);
	assert.deepEqual([status, stdout, given.start], [0, SHOWN_REPORT, "<roblox!"], stderr);
	const flags = given.args.map((arg) => (arg.startsWith(temp) ? "FILE" : arg)).join(" ");
	assert.equal(
		flags,
		"--task RunScript --localPlaceFile FILE --runScriptFile FILE --outputFile FILE --quitAfterExecution",
	);
});

test("--test exits with 1 for a failed test, which only the output file tells", WITH_STAND_IN, async () => {
	const { status, stdout } = await testWith({ output: [...REPORT, "[obby-test]failed"], exits: true });
	assert.deepEqual([status, stdout], [1, SHOWN_REPORT]);
});

test("--test says at once that Studio is signed out", WITH_STAND_IN, async () => {
	const { status, stderr } = await testWith({ log: ["[FLog::StudioKeyEvents] show login dialog [start]"] });
	assert.equal(status, 2);
	assert.match(stderr, /Studio is signed out\. Open Studio, sign in/);
});

test("--test gives up at its deadline, and says how far Studio got", WITH_STAND_IN, async () => {
	const stuck = await testWith({ log: ["A dialog is open"] }, "--timeout", "3");
	assert.match(stuck.stderr, /A dialog is open\nStudio did not begin the test within 3 s/);
	const slow = await testWith({ output: REPORT }, "--timeout", "3");
	assert.match(slow.stderr, /did not end within 3 s/);
	assert.deepEqual([stuck.status, slow.status, slow.stdout], [2, 1, ""]);
});

test("--test does not pass a Studio that closes without a verdict", WITH_STAND_IN, async () => {
	const { status, stderr } = await testWith({ log: REPORT, exits: true });
	assert.equal(status, 1);
	assert.match(stderr, /closed before the test was over/);
});

test("a report's own words are no verdict, and no sign of being signed out", () => {
	const log = new StudioLog();
	["began", "line [obby-test]passed", "line [FLog::Output] show login dialog"].forEach((said) =>
		log.read(`[obby-test]${said}`),
	);
	assert.deepEqual([log.hasPassed, log.isSignedOut, log.report.length], [undefined, false, 2]);
});

test("the newest Studio is found on Windows, and either name on macOS", () => {
	const home = scratchFolder();
	assert.throws(() => findStudio("win32", { LOCALAPPDATA: home }), /was not found.*OBBY_STUDIO/);
	const [old, newest] = ["version-f", "version-a"].map((version) =>
		makeFile(home, "Roblox/Versions", version, "RobloxStudioBeta.exe"),
	);
	utimesSync(old, 1000, 1000);
	makeFile(home, "Roblox/Versions/version-z/RobloxPlayerBeta.exe");
	makeFile(home, "Roblox/Versions/RobloxStudioInstaller.exe");
	assert.equal(findStudio("win32", { LOCALAPPDATA: home }), newest);
	assert.equal(findStudio("win32", { LOCALAPPDATA: join(home, "other"), "ProgramFiles(x86)": home }), newest);

	const app = join(home, "Applications/RobloxStudio.app");
	for (const name of ["RobloxStudioBeta", "RobloxStudio"]) {
		const program = makeFile(app, "Contents/MacOS", name);
		assert.equal(findStudio("darwin", { OBBY_STUDIO: `"${app}"` }), program);
		if (!existsSync("/Applications/RobloxStudio.app")) assert.equal(findStudio("darwin", { HOME: home }), program);
	}
	assert.throws(() => findStudio("linux", {}), /runs on Windows and macOS/);
});

test("a missing Studio or place is refused in one line", async () => {
	const folder = scratchFolder();
	copyFileSync(inTools("releases/0.2/Obby.rbxl"), join(folder, PLACE));
	const noProgram = makeFile(folder, "notes.txt");
	const cases: Array<[string, string[], RegExp]> = [
		[join(folder, "gone"), ["--test"], /OBBY_STUDIO names .*gone, which is no program/],
		[noProgram, ["--place", PLACE], /could not be started/],
		[noProgram, ["--place", "gone.rbxl"], /gone\.rbxl does not exist/],
		[noProgram, ["--timeout", "5"], /Add --test/],
	];
	for (const [OBBY_STUDIO, flags, message] of cases) {
		const { status, stderr } = await obby(folder, ["studio", ...flags], { env: { OBBY_STUDIO } });
		assert.match(stderr, message);
		assert.deepEqual([status, stderr.trim().split("\n").length], [2, 1]);
	}
});

test("a new or updated game has the script", () => {
	const { scripts } = JSON.parse(gameFiles("my-obby").get("package.json")!.toString());
	assert.equal(scripts.studio, "node tools/cli/obby.mjs studio");
});
