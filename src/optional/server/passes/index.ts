import { Players, Workspace } from "@rbxts/services";
import { missingItems, payOnce, usableReward } from "optional/libraries/server/rewards";
import { readReward } from "optional/libraries/shared/rewards/read";
import { brokenAttribute, onSale } from "optional/shared/passes/pass";
import { addCoinMultiplier } from "server/coins/economy";
import { ownsPass, watchPass } from "server/players/passes";
import { join, saves } from "server/saves";
import { config } from "shared/config";
import { configChanged } from "shared/settings";
import { startDoors } from "./doors";

const watched = new Set<number>();

/** Amounts are paid once for good. A trail or a coil also comes to an earlier buyer, if it is added to the pass later. */
function giveReward(player: Player, passId: number): void {
	const data = saves.get(player);
	const pass = config.passes.find(({ id }) => id === passId);
	const reward = data && pass && usableReward(pass.grants, `The pass ${pass.name}`);
	if (!data || !reward) return;

	const mark = "pass %d".format(passId);
	if (reward.amounts.isEmpty() || data.ObbyClaimed.has(mark)) {
		const items = missingItems(reward, data);
		if (!items.isEmpty()) saves.change(player, ...items);
		return;
	}
	payOnce(player, reward, {
		kind: Enum.AnalyticsEconomyTransactionType.IAP,
		item: mark,
		mark: ({ ObbyClaimed }) => (ObbyClaimed.has(mark) ? undefined : [join("ObbyClaimed", mark)]),
		isOwed: true,
	});
}

function watchNewPasses(): void {
	for (const { id } of onSale(config.passes)) {
		if (!watched.has(id)) watchPass(id, (player) => giveReward(player, id));
		watched.add(id);
	}
}

function markBrokenPasses(): void {
	for (const pass of onSale(config.passes))
		Workspace.SetAttribute(brokenAttribute(pass), readReward(pass.grants, config).faults.isEmpty() ? undefined : true);
}

function onConfigChanged(): void {
	watchNewPasses();
	markBrokenPasses();
	for (const player of Players.GetPlayers())
		for (const { id } of config.passes) if (ownsPass(player, id)) task.spawn(giveReward, player, id);
}

function multiplierOf(player: Player): number {
	const owned = config.passes.filter(({ id }) => ownsPass(player, id));
	return owned.reduce((product, { coinMultiplier = 1 }) => product * coinMultiplier, 1);
}

export function startPasses(): void {
	watchNewPasses();
	markBrokenPasses();
	configChanged.connect(onConfigChanged);
	saves.defined.connect(markBrokenPasses);
	addCoinMultiplier(multiplierOf);
	startDoors();
}
