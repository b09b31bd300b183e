/** "failed" is the script's own fault. "skipped" means that the engine lacks what it needs, or will not run it. */
export interface ScriptReport {
	readonly path: string;
	readonly outcome: "ran" | "failed" | "skipped";
	readonly message: string;
}
