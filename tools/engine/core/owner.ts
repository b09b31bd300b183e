/** A running script that did not come from `src/`. It gets Roblox's leniency, and its errors fail only itself. */
export interface Owner {
	/** Its threads never resume. */
	readonly isStopped: boolean;
	/** It broke a limit, so nothing that it began goes on. */
	readonly isHalted: () => boolean;
	/** Whether a function is one of the maker's, and not of the game. */
	readonly isOwnCode: (call: Callback) => boolean;
	/** The engine cannot go on as Roblox would. */
	readonly skip: (message: string) => void;
	/** `thread` is the one that the error ended. */
	readonly fail: (message: string, thread?: thread) => void;
	/** Whether Roblox has such a member, by its typings. */
	readonly isRobloxs: (types: ReadonlyArray<string>, member: string) => boolean;
	/** It waits for a child for long. Gives the function to call if that does come. */
	readonly noteWait: (message: string, name: string) => () => void;
	/** Puts "Workspace.Script:2: " before a message, for the line that a thread is on. */
	readonly locate: (message: string, thread?: thread) => string;
}

/** Hears of each stretch that a thread runs for. */
export interface Warden {
	readonly enter: (thread: thread) => void;
	readonly leave: (thread: thread) => void;
}

export const owners = new WeakMap<thread, Owner>();

export function currentOwner(): Owner | undefined {
	return owners.get(coroutine.running());
}
