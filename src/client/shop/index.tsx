import Vide from "@rbxts/vide";
import { config } from "shared/config";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { GridLayout, gridHeight } from "../hud/grid";
import { addPage } from "../hud/menu";
import { Button, Offer } from "../hud/parts";
import { useSaved } from "../hud/sources";

function TrailRow({ id, name, price }: (typeof config.shop.trails)[number]): Vide.Node {
	const [coins, owned, worn] = [useSaved("Coins"), useSaved("Trails"), useSaved("Trail")];
	function take(): void {
		if (owned().has(id)) remotes.equipTrail.send(worn() === id ? "" : id);
		else remotes.buyTrail.send(id);
	}
	const label = (): string => (owned().has(id) ? text.shop.owned(name, worn() === id) : text.shop.forSale(name, price));
	return <Offer name={`Trail-${id}`} isOpen={() => owned().has(id) || coins() >= price} label={label} onTake={take} />;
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
							TextColor3={theme.colors.panel}
							Activated={() => remotes.setTrailColor.send(index)}
						/>
					) as Instance,
			)}
		</frame>
	);
}

export function startShop(): void {
	if (!config.shop.enabled) return;
	addPage({
		name: "Shop",
		title: text.shop.title,
		rows: () => [config.shop.trails.map((trail) => TrailRow(trail) as Instance), <Swatches />],
	});
}
