// Studio's arguments for a test may come late, or never. So they are left in the plugin's settings too, which all its copies share.

const SETTING = "Trial";

let owner: Plugin | undefined;

/** Without a plugin, there are only Studio's arguments. */
export function keepNotesIn(plugin: Plugin | undefined): void {
	owner = plugin;
}

/** Empty text takes it away. */
export function leaveNote(text: string): void {
	pcall(() => owner?.SetSetting(SETTING, text));
}

export function readNote(): unknown {
	const [, text] = pcall((): unknown => owner?.GetSetting(SETTING));
	return text;
}
