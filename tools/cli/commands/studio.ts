import { join } from "node:path";
import { type ExitStatus, FAULT, FINE, Refusal, UNUSABLE } from "../outcome";
import { progress, report, withStatus } from "../output";
import { shown } from "../paths";
import { readPlace } from "../place-file";
import { preparePlaceTools } from "../place-tools";
import { buildPluginCode, pluginSources } from "../rojo";
import { withScratch } from "../scratch";
import { findStudio } from "../studio/find";
import { openInStudio, runInStudio, type Session, type TestFiles } from "../studio/session";

/** The test has deadlines of its own, which give a report. For the shipped course, they all come before this one. */
export const DEFAULT_TEST_SECONDS = 3600;

interface Options {
	readonly place: string;
	readonly test?: boolean;
	readonly timeout?: number;
}

/** Studio's lock file lies beside the copy, and so goes with the scratch folder. */
async function writeTestFiles(place: string, scratch: string): Promise<TestFiles> {
	const files = {
		copy: join(scratch, "ObbyTest.rbxl"),
		runScript: join(scratch, "test.luau"),
		output: join(scratch, "output.log"),
	};
	const input = readPlace(place, scratch);
	const runTool = await preparePlaceTools(scratch, pluginSources());
	const request = { ...files, place: input, pluginCode: await buildPluginCode(scratch) };
	const { warnings } = await runTool<{ warnings: string[] }>("tools/place/commands/studio-test", request);
	warnings.forEach((warning) => progress(`Warning: ${warning}`));
	return files;
}

function whyNoReport({ log, isTimedOut }: Session, seconds: number): string {
	if (isTimedOut && log.hasBegun)
		return `The test did not end within ${seconds} s, so Studio was closed. For a long course, give it more with --timeout.`;
	if (log.hasBegun) return "Studio closed before the test was over. Run it again, and leave Studio's window open.";
	const what = isTimedOut ? `did not begin the test within ${seconds} s` : "closed before it began the test";
	return `Studio ${what}. It may be signed out, or need an update. Open Studio, sign in, close it, and try again.`;
}

async function test(program: string, place: string, seconds: number, scratch: string): Promise<ExitStatus> {
	const files = await writeTestFiles(place, scratch);
	progress(`Testing a copy of ${shown(place)} in Studio. A bot plays it, so leave the keys alone. Ctrl+C stops.`);
	const session = await withStatus((setStatus) => {
		setStatus("Waiting for Studio");
		return runInStudio(program, files, seconds);
	});

	const { log } = session;
	if (log.hasPassed !== undefined) {
		report(log.report.join("\n"));
		return log.hasPassed ? FINE : FAULT;
	}
	if (log.isSignedOut) throw new Refusal("Studio is signed out. Open Studio, sign in, close it, and try again.");
	if (log.lastLines.length > 0) progress(["Studio's last lines were:", ...log.lastLines].join("\n  "));
	throw new Refusal(whyNoReport(session, seconds), log.hasBegun ? FAULT : UNUSABLE);
}

export function studio(options: Options): Promise<ExitStatus> {
	if (options.timeout !== undefined && !options.test) throw new Refusal("--timeout is for the test. Add --test.");
	const program = findStudio(process.platform, process.env);
	return withScratch(async (scratch) => {
		if (options.test) return test(program, options.place, options.timeout ?? DEFAULT_TEST_SECONDS, scratch);
		// Studio would only show a dialog for a file that is no place.
		readPlace(options.place, scratch);
		await openInStudio(program, options.place);
		report(`Opening ${shown(options.place)} in Studio.`);
		return FINE;
	});
}
