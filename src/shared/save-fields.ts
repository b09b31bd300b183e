import { t } from "@rbxts/t";
import { type DataOf, field } from "./saves/field";
import { wholeNumberFrom } from "./util/rules";

const count = wholeNumberFrom(0).check;

/** Everything that is saved for a player. A new field takes one line, and old saves gain its default. */
export const saveFields = {
	/** The highest order reached. Missing until the player leaves the start. */
	Checkpoint: field(t.optional(t.number), undefined, { perRun: true }),
	Coins: field(count, 0, { ownerSees: true, leaderstat: { priority: 1 } }),
	TakenCoins: field(t.set(t.string), new Set<string>(), { perRun: true, ownerSees: true }),

	HideOthers: field(t.boolean, false, { ownerSees: true }),
	Muted: field(t.boolean, false, { ownerSees: true }),
};

export type SaveData = DataOf<typeof saveFields>;
