/** What `npm run playtest -- --json` prints. With several bots, the counts are those of the first. */
export interface PlaytestReport {
	readonly finished: boolean;
	readonly stages: number;
	readonly walked: number;
	readonly carried: number;
	readonly deaths: number;
	readonly coins: number;
	readonly rejoined: { readonly stage: number; readonly coins: number };
	readonly errors: string[];
	readonly warnings: string[];
	/** The paths of scripts from outside `src/`, which the engine does not run. */
	readonly skippedScripts: string[];
	readonly gameSeconds: number;
	readonly wallSeconds: number;
}
