import Vide from "@rbxts/vide";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { placedAt } from "./layout";
import { Pop } from "./motion";
import { Border, Label, Panel, Round } from "./parts";
import { useSaved, useSaveStatus } from "./sources";

const { colors } = theme;

function Coin({ coins, y }: { coins: () => number; y: () => number }): Vide.Node {
	const middle = new Vector2(0.5, 0.5);
	return (
		<frame
			Name="Icon"
			AnchorPoint={middle}
			BackgroundColor3={colors.coin}
			Position={() => UDim2.fromOffset(15, y())}
			Size={UDim2.fromOffset(20, 20)}
		>
			<Round />
			<Border />
			<Pop on={coins} from={0.3} />
			<frame
				Name="Stamp"
				AnchorPoint={middle}
				BackgroundColor3={colors.warning}
				Position={UDim2.fromScale(0.5, 0.5)}
				Size={UDim2.fromScale(0.22, 0.55)}
			>
				<Round />
			</frame>
		</frame>
	);
}

/** The player's coins. Under them is the save's status, but only while something is wrong. */
export function Purse(): Vide.Node {
	const coins = useSaved("Coins");
	const status = useSaveStatus();
	const isAtRisk = (): boolean => status() === "retrying" || status() === "off" || status() === "memory";
	const middle = (): number => (isAtRisk() ? 15 : 22);

	return (
		<Panel Name="Purse" {...placedAt(({ purse }) => purse)}>
			<Coin coins={coins} y={middle} />
			<Label
				Name="Coins"
				Position={() => UDim2.fromOffset(27, middle() - 11)}
				Size={new UDim2(1, -30, 0, 22)}
				Text={() => text.amount(coins())}
				TextColor3={colors.coin}
				TextScaled
			/>
			<Label
				Name="SaveStatus"
				Position={UDim2.fromOffset(2, 28)}
				Size={new UDim2(1, -4, 0, 14)}
				Text={() => text.saveStatus[status()]}
				TextColor3={colors.warning}
				TextScaled
				Visible={isAtRisk}
			/>
		</Panel>
	);
}
