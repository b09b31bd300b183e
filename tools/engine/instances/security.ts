/** Studio names a local plugin after its file, so the names of its scripts begin with this. */
export const PLUGIN_PREFIX = "user_";

/** Whether the nearest script on the stack is a plugin's. */
export function isPluginCalling(): boolean {
	for (let level = 2; ; level++) {
		const [source] = debug.info(level, "s");
		if (source === undefined) return false;
		if (source.sub(1, PLUGIN_PREFIX.size()) === PLUGIN_PREFIX) return true;
		if (source.match("^[%[._]")[0] === undefined) return false;
	}
}
