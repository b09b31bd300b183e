import type { Clock } from "tools/util/clock";

/** What happened in one run: a trace to search, a count of events by kind, and what was wrong. */
export class Log {
	readonly trace: string[] = [];
	readonly violations: string[] = [];

	constructor(
		private readonly clock: Clock,
		private readonly events: Record<string, number>,
	) {}

	note(text: string): void {
		this.trace.push("%7.2f %s".format(this.clock.now, text));
	}

	event(kind: string, detail: string): void {
		this.events[kind] = (this.events[kind] ?? 0) + 1;
		this.note(`${kind}: ${detail}`);
	}

	check(holds: boolean, violation: string): void {
		if (holds) return;
		this.violations.push(violation);
		this.note(`VIOLATION: ${violation}`);
	}
}
