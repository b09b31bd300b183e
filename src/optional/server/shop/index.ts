import { t } from "@rbxts/t";
import { coinsMoved } from "server/coins/economy";
import { spendFor } from "server/players/spend-for";
import { add, join, saves, set } from "server/saves";
import { config } from "shared/config";
import { remotes } from "shared/remotes";
import { isPriceAsShown } from "shared/settings/live";
import { text } from "shared/text";
import { onPlayer } from "shared/util/lifecycle";
import { wearTrail } from "./trail";

function buy(player: Player, id: string, shownPrice?: number): void {
	const trail = config.shop.trails.find((other) => other.id === id);
	if (!trail) return;
	const { price } = trail;
	if (!isPriceAsShown(trail, shownPrice)) return remotes.notice.send(player, text.shop.priceChanged(price));
	const isBought = spendFor(player, ({ Coins, Trails }) =>
		Coins >= price && !Trails.has(id) ? [add("Coins", -price), join("Trails", id), set("Trail", id)] : undefined,
	);
	if (isBought) coinsMoved.fire(player, -price, Enum.AnalyticsEconomyTransactionType.Shop, id);
}

/** Trails for coins. */
export function startShop(): void {
	if (!config.shop.enabled) return;
	onPlayer(wearTrail);
	remotes.buyTrail.listenWithShown(t.number, buy);
	remotes.equipTrail.listen(
		(player, id) => (id === "" || saves.read(player).Trails.has(id)) && saves.change(player, set("Trail", id)),
	);
	remotes.setTrailColor.listen((player, index) => {
		const hex: string | undefined = config.shop.colors[index];
		if (hex !== undefined) saves.change(player, set("TrailColor", Color3.fromHex(hex)));
	});
}
