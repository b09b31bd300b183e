import { coinsMoved } from "server/coins/economy";
import { reportProblem } from "server/course/problems";
import { spendFor } from "server/players/spend-for";
import { add, join, saves, set } from "server/saves";
import type { ChangeOf } from "server/saves/record/changes";
import { config } from "shared/config";
import type { SaveData } from "shared/save-fields";
import type { Grants } from "../shared/rewards/grants";
import { problemsOf, readReward, type Reward } from "../shared/rewards/read";

/** @internal */
export type Changes = Array<ChangeOf<SaveData>>;

/** @internal Missing if it names something that the game does not have. The maker is then told. */
export function usableReward(grants: Grants, label: string): Reward | undefined {
	const reward = readReward(grants, config);
	for (const problem of problemsOf(grants, label, reward)) reportProblem(problem);
	return reward.faults.isEmpty() ? reward : undefined;
}

/** @internal The trail and the coil of a reward, if the save lacks them. A new trail is put on. */
export function missingItems({ trail, coil }: Reward, { Trails, Coils }: SaveData): Changes {
	const changes: Changes = [];
	if (trail && !Trails.has(trail.id)) changes.push(join("Trails", trail.id), set("Trail", trail.id));
	if (coil !== undefined && !Coils.has(coil)) changes.push(join("Coils", coil));
	return changes;
}

/** @internal All that a reward changes in a save. */
export function changesOf(reward: Reward, data: SaveData): Changes {
	const amounts = [...reward.amounts].map(([field, amount]) => add(field as "Coins", amount));
	return [...amounts, ...missingItems(reward, data)];
}

/** @internal */
export function tellPaid(player: Player, { amounts }: Reward, kind: Claim["kind"], item: string): void {
	const coins = amounts.get("Coins");
	if (coins !== undefined) coinsMoved.fire(player, coins, kind, item);
}

/** @internal */
export interface Claim {
	/** What the analytics file its coins under. */
	readonly kind: Enum.AnalyticsEconomyTransactionType;
	readonly item: string;
	/** The changes that mark it as claimed. Missing if this save may not claim it. */
	readonly mark: (data: SaveData) => Changes | undefined;
	/** Nobody will press a button again, so it waits out an outage. */
	readonly isOwed?: boolean;
}

/** @internal Pays a reward in one write with its mark. It is decided on the stored save, so two servers cannot both pay. */
export function payOnce(player: Player, reward: Reward, { kind, item, mark, isOwed }: Claim): boolean {
	function decide(data: SaveData): Changes | undefined {
		const marks = mark(data);
		return marks && [...marks, ...changesOf(reward, data)];
	}
	const isPaid = isOwed === true ? saves.spend(player, decide).ok : spendFor(player, decide);
	if (isPaid) tellPaid(player, reward, kind, item);
	return isPaid;
}
