const warned = new Set<string>();

/** For a mistake that a script may make many times a second. */
export function warnOnce(message: string): void {
	if (!warned.has(message)) warn(message);
	warned.add(message);
}
