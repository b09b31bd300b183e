import type { Config } from "./config";
import { listOf, numberFrom, type Rule, textUpTo, violations, wholeNumberFrom } from "./util/rules";

type RulesFor<T> = { readonly [Key in keyof T]?: Rule<T[Key]> | RulesFor<T[Key]> };

const ID = wholeNumberFrom(0, 2 ** 53);

const rules: RulesFor<Config> = {
	checkpoints: {
		maxSkip: wholeNumberFrom(0),
		debounceSeconds: numberFrom(0, 10),
		maxStudsPerSecond: numberFrom(16),
	},
	touches: { reachStuds: numberFrom(5) },
	spawning: { respawnSeconds: numberFrom(0, 60), fallStuds: numberFrom(5) },
	coins: { defaultValue: wholeNumberFrom(0, 1e9) },
	obstacles: { drawStuds: numberFrom(50) },
	sounds: { effects: { checkpoint: ID, coin: ID, jumpPad: ID, finish: ID }, music: listOf(wholeNumberFrom(1)) },
	// Roblox allows a store's name 50 bytes, and Studio's suffix takes seven.
	saves: { storeName: textUpTo(43), autosaveSeconds: numberFrom(5, 600) },
};

export function assertValidConfig(config: Config): void {
	const problems = violations(config, rules, "config");
	if (!problems.isEmpty()) error(`${problems.join(" ")} Change it in src/shared/config.ts.`, 0);
}
