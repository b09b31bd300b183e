import Vide from "@rbxts/vide";
import { offerCall, offerValue } from "client/api/offered";
import { Cards, GridLayout, gridHeight } from "client/hud/grid";
import { Border, Button, Offer, Round } from "client/hud/parts";
import { addToShop, SHOP_CARDS } from "client/hud/shop";
import { useForGood, useSaved } from "client/hud/sources";
import { config } from "shared/config";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { buyTrail, setTrailColor, useTrail, wearTrail } from "./trails";

function TrailCard(declared: (typeof config.shop.trails)[number], order: number): Vide.Node {
	const { id, name } = declared;
	const [trail, coins] = [useTrail(declared), useSaved("Coins")];
	function take(): void {
		if (trail().IsOwned) wearTrail(trail().IsWorn ? undefined : id);
		else buyTrail(id, trail().Price);
	}
	function sample(): ColorSequence {
		const stops = trail().Colors;
		return stops.size() === 1
			? new ColorSequence(stops[0])
			: new ColorSequence(stops.map((color, index) => new ColorSequenceKeypoint(index / (stops.size() - 1), color)));
	}
	return (
		<Offer
			name={`Trail-${id}`}
			color={() => (trail().IsOwned && !trail().IsWorn ? theme.colors.button : theme.colors.good)}
			icon=""
			isOpen={() => trail().IsOwned || coins() >= trail().Price}
			label={() => (trail().IsOwned ? text.shop.owned(name, trail().IsWorn) : text.shop.forSale(name, trail().Price))}
			onTake={take}
			order={order}
		>
			<frame
				Name="Sample"
				BackgroundColor3={new Color3(1, 1, 1)}
				Position={UDim2.fromOffset(14, 8)}
				Size={new UDim2(1, -28, 0, 16)}
			>
				<Round />
				<Border />
				<uigradient Color={sample} />
			</frame>
		</Offer>
	);
}

/** Shown while the trail that takes the player's own colour is on. */
function Swatches(): Vide.Node {
	const { trails, colors } = config.shop;
	const [worn, chosen] = [useSaved("Trail"), useSaved("TrailColor")];
	return (
		<frame
			Name="Swatches"
			BackgroundTransparency={1}
			LayoutOrder={1}
			Size={new UDim2(1, 0, 0, gridHeight(colors.size()))}
			Visible={() => trails.some(({ id, colors: own }) => id === worn() && own.isEmpty())}
		>
			<GridLayout />
			{colors.map(
				(hex, index) =>
					(
						<Button
							Name={`Color${index + 1}`}
							BackgroundColor3={Color3.fromHex(hex)}
							Text={() => (chosen() === Color3.fromHex(hex) ? text.shop.chosen : "")}
							AutomaticSize={Enum.AutomaticSize.None}
							Activated={() => setTrailColor(index + 1)}
						/>
					) as Instance,
			)}
		</frame>
	);
}

export function startShop(): void {
	const { enabled, trails, colors } = config.shop;
	const listed = useForGood(() => (enabled ? trails.map(useTrail) : []));
	offerValue("ShopTrails", () => listed.map((trail) => trail()));
	offerValue("TrailColors", () => colors.map((hex) => Color3.fromHex(hex)));
	offerCall("BuyTrail(id, shownPrice)", buyTrail);
	offerCall("WearTrail(id)", wearTrail);
	offerCall("SetTrailColor(number)", setTrailColor);
	if (!enabled) return;
	addToShop({
		order: 10,
		title: text.shop.title,
		rows: () => [
			<Cards {...SHOP_CARDS}>{trails.map((trail, index) => TrailCard(trail, index) as Instance)}</Cards>,
			<Swatches />,
		],
	});
}
