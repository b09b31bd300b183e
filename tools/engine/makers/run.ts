import { type Owner, owners } from "../core/owner";
import { excuseFor } from "../instances/missing";
import type { Realm } from "../realm";
import { type Account, LIMITS } from "./limits";
import type { Entry, Makers } from "./makers";
import { isRobloxs } from "./typings";

const TICKS_PER_CHECK = 64;

/** Errors that look like a script's own, but come of what Lune or the engine lacks. */
function isOurLack(message: string): boolean {
	const [method, typeName] = message.match("attempt to call missing method '([%w_]+)' of ([%w_]+)");
	if (method !== undefined) return isRobloxs([typeName as string], method as string);
	return ["%./out/", "bad argument `self`", "converting Lua string", "unknown field '", "not enough memory"].some(
		(sign) => message.find(sign)[0] !== undefined,
	);
}

/** One run of one of the maker's scripts, or of a module, on one server or client. */
export class Run implements Owner {
	isStopped = false;
	readonly isRobloxs = isRobloxs;

	/** A module's `entry` is that of the script which first required it. */
	constructor(
		private readonly realm: Realm,
		private readonly makers: Makers,
		readonly entry: Entry,
		readonly account: Account,
	) {}

	/** For the script's code to call in each loop and function. That is also how its threads become known. */
	ticker(): () => void {
		const { account, makers } = this;
		const { limits } = makers;
		let [last, ticks] = [undefined as thread | undefined, 0];
		return () => {
			if (coroutine.running() !== last) this.claim((last = coroutine.running()));
			if (++ticks % TICKS_PER_CHECK === 0 || gcinfo() > limits.kilobytesAllowed) limits.check(this);
			// A pcall cannot hold this for long, as the loop around it ticks too.
			if (account.halt !== undefined) this.giveUp(account.halt);
		};
	}

	readonly isHalted = (): boolean => this.account.halt !== undefined;

	readonly isOwnCode = (call: Callback): boolean => this.makers.sources.has(debug.info(call, "s")[0]);

	readonly skip = (message: string): void => this.makers.note(this.entry, "skipped", message);

	readonly fail = (message: string, thread?: thread): void => {
		// A stack that is full overflows in whatever is called next.
		message = message.gsub("%./out/%S+ (stack overflow)", "%1")[0];
		this.realm.noteError(message);
		const excuse = thread && excuseFor(message, thread);
		if (excuse !== undefined) this.skip(`${message}. ${excuse}`);
		else if (isOurLack(message)) this.skip(`${message} (the engine may be at fault)`);
		else this.makers.note(this.entry, "failed", message);
	};

	readonly noteWait = (message: string, name: string): (() => void) => {
		const wait = { entry: this.entry, message, name };
		if (!this.isStopped) this.makers.waits.add(wait);
		return () => this.makers.waits.delete(wait);
	};

	readonly locate = (message: string, thread = coroutine.running()): string => {
		if (this.makers.placeIn(message)) return message;
		for (let level = 0; ; level++) {
			const [source, line] = debug.info(thread, level, "sl");
			if (source === undefined) return `${this.entry.path}: ${message}`;
			if (this.makers.sources.has(source)) return `${source}:${line}: ${message}`;
		}
	};

	print(text: string, messageType: Enum.MessageType): void {
		this.realm.noteInLog(text, messageType);
		if (this.account.count("linesPerSecond", this.realm.clock.now)) this.makers.print(text);
		else this.halt("skipped", `it printed more than ${LIMITS.linesPerSecond} lines in a second`);
	}

	countThread(): void {
		if (!this.account.count("threadsPerSecond", this.realm.clock.now))
			this.halt("skipped", `it started more than ${LIMITS.threadsPerSecond} threads in a second`);
	}

	/** Ends every copy of the script, for good. */
	halt(outcome: "failed" | "skipped", why: string): void {
		if (this.account.halt !== undefined) return;
		const halt = `It was stopped, as ${why}.`;
		// In this order, since a full stack may cut it short.
		this.makers.noteHalt(this.account, this.entry, outcome, this.locate(halt));
		this.account.halt = halt;
	}

	private giveUp(why: string): never {
		this.isStopped = true;
		return error(why, 0);
	}

	private claim(thread: thread): void {
		if (owners.has(thread)) return;
		owners.set(thread, this);
		this.makers.limits.sayWhoRuns();
		// The handler of a script that is gone.
		if (this.isStopped && coroutine.isyieldable()) coroutine.yield();
		this.countThread();
	}
}
