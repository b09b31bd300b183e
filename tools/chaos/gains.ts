import type { Guest } from "tools/engine/guest";
import type { Log } from "./log";
import type { Data } from "./stored";

/** Something that a player saw as theirs, or an operator saw sent. */
export interface Gain {
	readonly userId: number;
	readonly at: number;
	readonly what: string;
	readonly isIn: (data: Data) => boolean;
	/** Whether the player has let it go since. */
	readonly wasGivenUp?: () => boolean;
	/** Missing for a gift. */
	readonly visit?: Guest;
	/** Only its loss can be judged: a gift was stamped at some time after `at`, and a sale leaves no trace. */
	readonly isOnlyOwed?: boolean;
	/** Whether that visit had read the save. */
	readonly wasLoaded?: boolean;
	/** For what a new run takes away: the run that the player was shown. */
	readonly run?: number;
}

export interface Reset {
	readonly userId: number;
	readonly kind: "rebirth" | "restore" | "erase" | "overwrite";
	/** From when it counts, and when it was stored. */
	readonly since: number;
	readonly at: number;
}

/** What must be in the saves at the end, and what must never come back. */
export class Gains {
	readonly all: Gain[] = [];
	readonly resets: Reset[] = [];
	/** By "user server". A quick rejoin carries on from the visit before, and so shares its fate in an erasure. */
	readonly firstJoinedAt = new Map<string, number>();

	/** Servers' clocks differ by up to `skewSeconds`, and a restore goes by the clock. */
	constructor(
		private readonly log: Log,
		private readonly skewSeconds: number,
	) {}

	/** A write has brought something new into a save. It must not be from before a restore or an erasure. */
	checkArrivals(userId: number, before: Data, after: Data): void {
		for (const gain of this.all) {
			if (
				gain.userId !== userId ||
				gain.isOnlyOwed === true ||
				gain.run !== undefined ||
				gain.isIn(before) ||
				!gain.isIn(after)
			)
				continue;
			const hadLoadedBy = (time: number) =>
				this.all.some(({ visit, wasLoaded, at }) => visit === gain.visit && wasLoaded === true && at < time);
			const undone = this.resetsOf(gain).find(({ kind, since, at }) =>
				kind === "restore" ? gain.at < since - this.skewSeconds : kind === "erase" && hadLoadedBy(at),
			);
			this.log.check(undone === undefined, `Player ${userId}'s ${gain.what} came back after the ${undone?.kind}`);
		}
	}

	/** Whether a reset may rightly have taken it. */
	wasReset(gain: Gain, final: Data): boolean {
		const { at, run, visit, wasLoaded } = gain;
		const resets = this.resetsOf(gain);
		// Only a pad is lost to a restore that its server had not heard of.
		const isCoinAfterRestore =
			gain.what.sub(1, 4) === "coin" &&
			resets.every(({ kind, at: storedAt }) => kind === "restore" && storedAt < at - this.skewSeconds);
		if (isCoinAfterRestore) return false;
		// A visit that has not read the save shows the first run, or the run of the same player's last visit to that server.
		if (run !== undefined && (wasLoaded === true || run > 1) && run !== (final._run?.Number ?? 1)) return true;
		return resets.some((reset) => {
			if (reset.kind === "overwrite") return reset.at >= at && gain.what.sub(1, 5) === "stage";
			if (reset.kind === "erase")
				return reset.at >= (visit ? this.firstJoinedAt.get(`${gain.userId} ${visit.server.name}`)! : at);
			return reset.at > at - this.skewSeconds && (reset.kind === "restore" || run !== undefined);
		});
	}

	private resetsOf({ userId }: Gain): Reset[] {
		return this.resets.filter((reset) => reset.userId === userId);
	}
}
