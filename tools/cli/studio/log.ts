import { LINE_MARK, SAYS } from "../../util/studio-test";

/** What Studio logs when it asks for an account. Roblox does not document these; other tools rely on them too. */
const ASKS_TO_SIGN_IN = /\[FLog::\w+\] (show login dialog|Starting awaitQuickSignIn)/;
const LAST_LINES = { count: 8, length: 200 };

/** What one of Studio's outputs has told so far. All else in it is dropped, since Studio logs a great deal. */
export class StudioLog {
	isSignedOut = false;
	hasBegun = false;
	/** Missing until the report is whole. */
	hasPassed?: boolean;
	readonly report: string[] = [];
	readonly lastLines: string[] = [];

	read(line: string): void {
		if (line.trim() !== "") this.lastLines.push(line.slice(0, LAST_LINES.length));
		if (this.lastLines.length > LAST_LINES.count) this.lastLines.shift();
		if (!this.hasBegun && ASKS_TO_SIGN_IN.test(line)) this.isSignedOut = true;

		// Studio puts a time and a channel before each line.
		const markAt = line.indexOf(LINE_MARK);
		if (markAt < 0) return;
		const said = line.slice(markAt + LINE_MARK.length).trimEnd();
		if (said === SAYS.began) this.hasBegun = true;
		else if (said === SAYS.passed || said === SAYS.failed) this.hasPassed = said === SAYS.passed;
		else if (`${said} `.startsWith(SAYS.line)) this.report.push(said.slice(SAYS.line.length));
	}
}
