import { Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide from "@rbxts/vide";
import { Cards } from "client/hud/grid";
import { RobuxOffer } from "client/hud/robux-offer";
import { addToShop, SHOP_CARDS } from "client/hud/shop";
import { useAttribute } from "client/hud/sources";
import { save } from "client/saves";
import { config } from "shared/config";
import { passAttribute } from "shared/course/stamps";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { skipProduct, startSkipping } from "./skipping";

function DoubleCoins({ passId, order }: { passId: number; order: number }): Vide.Node {
	const isOwned = useAttribute(Players.LocalPlayer, passAttribute(passId), t.boolean, false);
	return (
		<RobuxOffer
			name="DoubleCoins"
			title={text.purchases.pass}
			id={passId}
			isOwned={isOwned}
			icon={theme.icons.pass}
			order={order}
		/>
	);
}

function Rows(): Vide.Node {
	const { products, doubleCoinsPass } = config.purchases;
	const cards = products
		.filter(({ id }) => id !== 0)
		.map(
			({ id, name }, order) =>
				RobuxOffer({ name: `Product${id}`, title: name, id, icon: theme.icons.product, order }) as Instance,
		);
	return (
		<Cards {...SHOP_CARDS}>
			{cards}
			{doubleCoinsPass === 0 ? undefined : <DoubleCoins passId={doubleCoinsPass} order={cards.size()} />}
		</Cards>
	);
}

/** With no ids in the config nothing shows, unless the player was given skips. */
export function startPurchases(): void {
	const { products, doubleCoinsPass } = config.purchases;
	if (doubleCoinsPass !== 0 || products.some(({ id }) => id !== 0))
		addToShop({ title: text.purchases.title, order: 30, rows: Rows });

	let isSkipping = false;
	save.watch("Skips", (skips) => {
		if (isSkipping || (skips === 0 && skipProduct() === undefined)) return;
		isSkipping = true;
		startSkipping();
	});
}
