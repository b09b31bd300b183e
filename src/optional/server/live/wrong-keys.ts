import { allKeys } from "optional/shared/live/keys";
import { isLive } from "shared/settings/live";
import { warnOnce } from "shared/util/warn-once";

/** Other ways in which a maker is likely to write a key. */
function misspellingsOf(key: string): string[] {
	const [dotted] = key.gsub("_", ".");
	const [snakeCase] = key.gsub("(%l)(%u)", "%1_%2");
	return [dotted, key.lower(), key.upper(), snakeCase.lower(), key.gsub("^o", "O")[0]];
}

/** @internal Roblox cannot list a game's keys, so this asks for the wrong ones that it can think of. */
export function warnOfWrongKeys(snapshot: ConfigSnapshot): void {
	const keys = allKeys();
	const known = new Set(keys.map(({ key }) => key));
	const exists = (key: string): boolean => snapshot.GetValue(key) !== undefined;
	for (const { key, rules } of keys) {
		if (isLive(rules)) {
			for (const wrong of misspellingsOf(key).filter((other) => !known.has(other) && exists(other)))
				warnOnce(`Configs.${wrong} does nothing, because the game has no such key. Name it ${key}.`);
		} else if (exists(key)) {
			const inside = keys.find((other) => isLive(other.rules) && other.key.sub(1, key.size() + 1) === `${key}_`);
			const why = inside
				? `it is a group of settings. Give each its own key, such as ${inside.key}.`
				: "that cannot be changed while the game runs. Delete it, change ObbySettings, and publish.";
			warnOnce(`Configs.${key} does nothing, because ${why}`);
		}
	}
}
