#!/usr/bin/env node
// Stands in for Studio's program. STAND_IN says how it behaves, and it notes what it was given in the file STAND_IN_NOTES.
import { spawn } from "node:child_process";
import { appendFileSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const args = process.argv.slice(2);
const valueOf = (flag) => args[args.indexOf(flag) + 1];
const { log = [], output = [], chatter = 0, exits = false, leavesHelper = false } = JSON.parse(process.env.STAND_IN);
const place = valueOf("--localPlaceFile");
const isTest = valueOf("--task") === "RunScript";
const script = isTest ? readFileSync(valueOf("--runScriptFile"), "utf8") : "";

writeFileSync(`${place}.lock`, "");
const helper = leavesHelper ? spawn("sleep", ["60"], { stdio: "inherit" }) : undefined;
const start = readFileSync(place, "latin1").slice(0, 8);
writeFileSync(process.env.STAND_IN_NOTES, JSON.stringify({ args, start, pid: process.pid, helper: helper?.pid }));

/** Waits for as long as the pipe is full, as Studio does. */
function print(descriptor, text) {
	let rest = Buffer.from(text);
	while (rest.length > 0) {
		try {
			rest = rest.subarray(writeSync(descriptor, rest));
		} catch (error) {
			if (error.code !== "EAGAIN") throw error;
		}
	}
}

for (const descriptor of [1, 2]) print(descriptor, "[FLog::Network] A line of Studio's own\n".repeat(chatter));
for (const line of log) print(1, `2026-11-11T20:48:56.972Z,1.972898,f70b,6,Info ${line}\r\n`);
if (isTest) appendFileSync(valueOf("--outputFile"), [script, ...output].join("\r\n"));
if (!exits) await sleep(120_000);
