import type { ScriptReport } from "../engine/makers/report";

export type { ScriptReport };

export interface CourseReport {
	readonly name: string;
	readonly stages: number;
	readonly finished: boolean;
	readonly walked: number;
	readonly carried: number;
}

/** What `npm run playtest -- --json` prints. With several bots, the counts are those of the first. */
export interface PlaytestReport {
	/** Every course. */
	readonly finished: boolean;
	readonly courses: CourseReport[];
	/** These three, and `rejoined.stage`, are those of Main. In a place with no Main, they are the first course's. */
	readonly stages: number;
	readonly walked: number;
	readonly carried: number;
	readonly deaths: number;
	readonly coins: number;
	readonly rejoined: { readonly stage: number; readonly coins: number };
	readonly errors: string[];
	readonly warnings: string[];
	/** The scripts from outside `src/` that Roblox would have started. */
	readonly scripts: ScriptReport[];
	/** The first lines that those printed. */
	readonly output: string[];
	/** The paths of those that were skipped. */
	readonly skippedScripts: string[];
	readonly gameSeconds: number;
	readonly wallSeconds: number;
}
