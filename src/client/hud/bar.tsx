import Vide, { For, source } from "@rbxts/vide";
import { theme } from "shared/theme";
import { buttonCount, layout, MARGIN, placedAt } from "./layout";

const items = source<Array<() => Vide.Node>>([]);

/** Adds to the big buttons at the side of the screen, where `LayoutOrder` gives the place. */
export function addToBar(item: () => Vide.Node): void {
	items([...items(), item]);
	buttonCount(items().size());
}

export function Bar(): Vide.Node {
	const { Left, Right } = Enum.HorizontalAlignment;
	return (
		<frame Name="Bar" BackgroundTransparency={1} {...placedAt(({ buttons }) => buttons)}>
			<uilistlayout
				FillDirection={Enum.FillDirection.Horizontal}
				HorizontalAlignment={() => (layout().areButtonsAtRight ? Right : Left)}
				Padding={() => new UDim(0, layout().areButtonsAtRight ? MARGIN : theme.gap)}
				Wraps
			/>
			<For each={items}>{(item) => item()}</For>
		</frame>
	);
}
