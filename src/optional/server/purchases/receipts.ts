import { MarketplaceService, ReplicatedStorage, ServerScriptService, Workspace } from "@rbxts/services";
import { type Changes, changesOf, tellPaid, usableReward } from "optional/libraries/server/rewards";
import type { Grants } from "optional/libraries/shared/rewards/grants";
import type { Reward } from "optional/libraries/shared/rewards/read";
import { answerReceipt, type Grant, isSold, sellProduct } from "server/players/receipts";
import { saves } from "server/saves";
import { config } from "shared/config";
import type { SaveData } from "shared/save-fields";
import { settingsProblems } from "shared/settings";

/** Keeps the receipt of an unknown product open. Without a callback, Roblox would count it as delivered. */
export function processReceipt(receipt: ReceiptInfo): Enum.ProductPurchaseDecision {
	if (!isSold(receipt.ProductId))
		warn(
			`Product ${receipt.ProductId} was bought, but is not in config.purchases.products. Add it, and it is granted on the next join.`,
		);
	return answerReceipt(receipt);
}

/** A callback cannot be read, so ours could replace one of theirs unnoticed. */
function mayOthersTakeReceipts(): boolean {
	const ours = script.FindFirstAncestor("ObbyServer");
	// A LocalScript is a kind of Script too, but takes no receipts.
	const isServerScript = ({ ClassName }: Instance): boolean => ClassName === "Script";
	const hasScript = (holder: Instance): boolean =>
		holder !== ours && (isServerScript(holder) || holder.GetDescendants().some(isServerScript));
	return [Workspace, ReplicatedStorage, ...ServerScriptService.GetChildren()].some(hasScript);
}

/** Roblox allows a product one handler, and a maker's script may have been quicker. */
function sell(id: number, grant: Grant): void {
	if (isSold(id)) return;
	const [isTaken, why] = pcall(() => sellProduct(id, grant));
	if (!isTaken)
		warn(`Product ${id} is left to the script that handles it already. Take it out of the settings. (${why})`);
}

function deliver(player: Player, id: number, grants: Grants, receipt: string): boolean {
	// It stays missing if the receipt was stored before.
	let reward: Reward | undefined;
	function decide(data: SaveData): Changes | undefined {
		reward = usableReward(grants, `The product ${id}`);
		return reward && changesOf(reward, data);
	}
	const { ok } = saves.spend(player, decide, { receipt });
	if (ok && reward) tellPaid(player, reward, Enum.AnalyticsEconomyTransactionType.IAP, `product ${id}`);
	return ok;
}

/** Call it before all that may fail: Roblox counts a purchase that has no handler as delivered. */
export function takeReceipts(): void {
	const products = config.purchases.products.filter(({ id }) => id !== 0);
	for (const { id, grants } of products) sell(id, (player, receipt) => deliver(player, id, grants, receipt));
	// The receipts of a product whose setting is wrong wait until it is mended.
	for (const { instance } of settingsProblems) {
		const id = tonumber(instance?.GetAttribute("id")) ?? 0;
		if (id > 0 && id % 1 === 0) sell(id, () => false);
	}
	if (!products.isEmpty() && !mayOthersTakeReceipts()) MarketplaceService.ProcessReceipt = processReceipt;
}
