import { MarketplaceService, Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide from "@rbxts/vide";
import { addPage, closeMenu } from "client/hud/menu";
import { Offer } from "client/hud/parts";
import { useAttribute, useSaved } from "client/hud/sources";
import { save } from "client/saves";
import { config } from "shared/config";
import { passAttribute } from "shared/course/stamps";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { canSkip, skip, startSkipping } from "./skipping";

const player = Players.LocalPlayer;

function DoubleCoins({ passId }: { passId: number }): Vide.Node {
	const isOwned = useAttribute(player, passAttribute(passId), t.boolean, false);
	return (
		<Offer
			name="DoubleCoins"
			order={config.purchases.products.size() + 1}
			isOpen={() => !isOwned()}
			label={() => text.purchases.doubleCoins(isOwned())}
			onTake={() => MarketplaceService.PromptGamePassPurchase(player, passId)}
		/>
	);
}

function Rows(): Vide.Node {
	const { products, doubleCoinsPass } = config.purchases;
	const skips = useSaved("Skips");
	function skipNow(): void {
		closeMenu();
		skip();
	}
	return [
		<Offer
			name="Skip"
			// Reading the source is what makes Vide ask again when the credits change.
			isOpen={() => skips() >= 0 && canSkip()}
			label={() => text.purchases.useSkip(skips())}
			onTake={skipNow}
		/>,
		products
			.filter(({ id }) => id !== 0)
			.map(
				({ id, name }, index) =>
					(
						<Offer
							name={`Product${id}`}
							color={() => theme.colors.button}
							label={() => name}
							order={index + 1}
							onTake={() => MarketplaceService.PromptProductPurchase(player, id)}
						/>
					) as Instance,
			),
		doubleCoinsPass === 0 ? [] : <DoubleCoins passId={doubleCoinsPass} />,
	];
}

/** With no ids in the config there is no page, unless the player was given skips. */
export function startPurchases(): void {
	const { products, doubleCoinsPass } = config.purchases;
	let isStarted = false;
	save.watch("Skips", (skips) => {
		if (isStarted || (skips === 0 && doubleCoinsPass === 0 && products.every(({ id }) => id === 0))) return;
		isStarted = true;
		startSkipping();
		addPage({ name: "Purchases", order: 90, title: text.purchases.title, rows: Rows });
	});
}
