import { Players, Workspace } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide, { For, source } from "@rbxts/vide";
import { Stamp } from "shared/course/stamps";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { Label, Panel } from "./parts";
import { useAttribute, useSaved, useSaveStatus } from "./sources";

const { colors, barHeight } = theme;

function Progress(): Vide.Node {
	const player = Players.LocalPlayer;
	const stage = useAttribute(player, Stamp.currentStage, t.number, 1);
	const count = useAttribute(Workspace, Stamp.stageCount, t.number, 1);
	const tier = useAttribute(player, Stamp.tier, t.string, "");
	const tierColor = useAttribute(player, Stamp.tierColor, t.Color3, colors.progress);
	const share = (): number => math.clamp((stage() - 1) / math.max(count() - 1, 1), 0, 1);

	return (
		<Panel Name="Progress" LayoutOrder={2} Size={UDim2.fromOffset(200, barHeight)}>
			<Label
				Name="Stage"
				Position={UDim2.fromOffset(0, 2)}
				Size={new UDim2(1, 0, 0, 22)}
				Text={() => text.stage(stage(), count())}
			/>
			<Label
				Name="Tier"
				Position={UDim2.fromOffset(0, 24)}
				Size={new UDim2(1, 0, 0, 14)}
				Text={tier}
				TextColor3={colors.quiet}
				TextSize={13}
			/>
			<Panel
				Name="Track"
				BackgroundColor3={colors.track}
				Position={UDim2.fromOffset(10, 40)}
				Size={new UDim2(1, -20, 0, 7)}
			>
				<Panel
					Name="Fill"
					BackgroundColor3={tierColor}
					BackgroundTransparency={0}
					Size={() => UDim2.fromScale(share(), 1)}
				/>
			</Panel>
		</Panel>
	);
}

function Purse(): Vide.Node {
	const coins = useSaved("Coins");
	const status = useSaveStatus();
	const isAtRisk = (): boolean => status() === "retrying" || status() === "off";

	return (
		<Panel Name="Purse" LayoutOrder={1} Size={UDim2.fromOffset(116, barHeight)}>
			<Panel
				Name="Icon"
				BackgroundColor3={colors.coin}
				BackgroundTransparency={0}
				Position={UDim2.fromOffset(9, 8)}
				Size={UDim2.fromOffset(18, 18)}
			/>
			<Label
				Name="Coins"
				Position={UDim2.fromOffset(30, 4)}
				Size={new UDim2(1, -36, 0, 26)}
				Text={() => text.amount(coins())}
				TextColor3={colors.coin}
			/>
			<Label
				Name="SaveStatus"
				Position={UDim2.fromOffset(0, 30)}
				Size={new UDim2(1, 0, 0, 18)}
				Text={() => text.saveStatus[status()]}
				TextColor3={() => (isAtRisk() ? colors.warning : colors.quiet)}
				TextSize={13}
			/>
		</Panel>
	);
}

const items = source<Array<() => Vide.Node>>([Purse, Progress]);

/** Adds to the row at the top of the screen, where `LayoutOrder` gives the place. */
export function addToBar(item: () => Vide.Node): void {
	items([...items(), item]);
}

export function Bar(): Vide.Node {
	return (
		<frame Name="Bar" BackgroundTransparency={1} Size={new UDim2(1, 0, 0, barHeight)}>
			<uilistlayout
				FillDirection={Enum.FillDirection.Horizontal}
				HorizontalAlignment={Enum.HorizontalAlignment.Center}
				Padding={new UDim(0, theme.gap)}
			/>
			<For each={items}>{(item) => item()}</For>
		</frame>
	);
}
