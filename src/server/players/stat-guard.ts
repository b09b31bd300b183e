import { warnOnce } from "shared/util/warn-once";
import type { Shown } from "./column";

/** A tutorial's script has read its own data store by then. */
export const GUARD_SECONDS = 10;

/** For a while after a leaderstat appears, a script cannot lower it or put it back to a starting value. */
export class StatGuard {
	private readonly startingValues: Set<string>;
	private endsAt = math.huge;

	constructor(
		private readonly name: string,
		initial: Shown,
	) {
		this.startingValues = new Set(["", "false", tostring(initial)]);
	}

	/** The stat has appeared: the game's, or a script's own with the value that it gave it. */
	begin(startingValue?: Shown): void {
		this.endsAt = os.clock() + GUARD_SECONDS;
		if (startingValue !== undefined) this.startingValues.add(tostring(startingValue));
	}

	refuses(value: Shown, before: Shown): boolean {
		const isLower = (tonumber(value) ?? math.huge) < (tonumber(before) ?? -math.huge);
		if (os.clock() >= this.endsAt || !(isLower || this.startingValues.has(tostring(value)))) return false;
		warnOnce(
			`A script lowered or reset the leaderstat ${this.name} just after a player's save had loaded. That was undone, ` +
				`but after ${GUARD_SECONDS} seconds it would count. If your script loads ${this.name}, delete that part of your script: ` +
				"the game does it. If it is a shop, take the price with Obby.Buy. Otherwise use Obby.Set or Obby.SetStage.",
		);
		return true;
	}
}
