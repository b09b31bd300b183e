// Roblox calls LogService unreliable, and ScriptContext hears only errors that nothing caught. So both are listened to.

const MOST_LINES = 20;
const MOST_BYTES = 300;

/** The different lines of one kind, in the order that they came. */
export interface Lines {
	readonly texts: string[];
	/** Whether there were more than it holds. */
	hasMore: boolean;
}

/** What one side of a play-test had in its Output. */
export interface Log {
	readonly errors: Lines;
	readonly warnings: Lines;
}

export interface Listener {
	/** From the first line of that test. */
	readonly logOf: (testId: string) => Log;
	readonly stop: () => void;
}

/** Printed before a play-test. A history that holds it is shared with Studio, and what came earlier is not the test's. */
export function openingLine(testId: string): string {
	return `Obby: test ${testId} begins. Leave the keys alone, or press Stop to end it.`;
}

export function emptyLog(): Log {
	return { errors: { texts: [], hasMore: false }, warnings: { texts: [], hasMore: false } };
}

/** One short line of valid UTF-8, as a remote and a text box need it. */
function tidied(message: string): string {
	let text = message.sub(1, MOST_BYTES).gsub("%s+", " ")[0];
	while (true) {
		const [length, badAt] = utf8.len(text);
		if (typeIs(length, "number")) return text;
		text = `${text.sub(1, badAt! - 1)}?${text.sub(badAt! + 1)}`;
	}
}

function add(lines: Lines, text: string): void {
	if (lines.texts.includes(text)) return;
	if (lines.texts.size() < MOST_LINES) lines.texts.push(text);
	else lines.hasMore = true;
}

function hear(log: Log, message: string, messageType: Enum.MessageType): void {
	if (messageType === Enum.MessageType.MessageError) add(log.errors, tidied(message));
	if (messageType === Enum.MessageType.MessageWarning) add(log.warnings, tidied(message));
}

export function joinLogs(logs: ReadonlyArray<Log>): Log {
	const joined = emptyLog();
	for (const log of logs) {
		for (const kind of ["errors", "warnings"] as const) {
			for (const text of log[kind].texts) add(joined[kind], text);
			joined[kind].hasMore ||= log[kind].hasMore;
		}
	}
	return joined;
}

/** Call it before anything yields, since the history forgets its oldest lines. */
export function listen(): Listener {
	const service = game.GetService("LogService");
	const history = service.GetLogHistory();
	const live = emptyLog();
	const connections = [
		service.MessageOut.Connect((message, messageType) => hear(live, message, messageType)),
		game.GetService("ScriptContext").Error.Connect((message) => hear(live, message, Enum.MessageType.MessageError)),
	];
	function logOf(testId: string): Log {
		const opening = openingLine(testId);
		let early = emptyLog();
		for (const { message, messageType } of history) {
			if (message === opening) early = emptyLog();
			else hear(early, message, messageType);
		}
		return joinLogs([early, live]);
	}
	return { logOf, stop: () => connections.forEach((connection) => connection.Disconnect()) };
}
