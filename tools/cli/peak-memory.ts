import type { ChildProcess } from "node:child_process";
import { run } from "./run";

const LOOK_EVERY_MS = 500;

/** Watches a program and its children, and gives a way to read the most memory that one of them has held. It needs `ps`. */
export function peakMegabytes(child: ChildProcess): () => number {
	let peak = NaN;
	async function look(): Promise<void> {
		const { stdout } = await run("ps", ["-A", "-o", "pid=,ppid=,rss="]);
		for (const line of stdout.trim().split("\n")) {
			const [id, parent, kilobytes] = line.trim().split(/\s+/).map(Number);
			if ([id, parent].includes(child.pid!)) peak = Math.max(peak || 0, kilobytes / 1024);
		}
	}
	const timer = setInterval(look, LOOK_EVERY_MS);
	child.on("close", () => clearInterval(timer));
	return () => peak;
}
