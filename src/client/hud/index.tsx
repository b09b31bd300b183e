import { Players, Workspace } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide, { mount } from "@rbxts/vide";
import { Stamp } from "shared/course/stamps";
import { isSaveStatus, SAVE_STATUS } from "shared/saves/status";
import { text } from "shared/text";
import { Notices } from "./notices";
import { Label, Panel } from "./parts";
import { useAttribute, useSaved } from "./sources";
import { theme } from "./theme";

function Progress(): Vide.Node {
	const stage = useAttribute(Players.LocalPlayer, Stamp.stage, t.number, 1);
	const count = useAttribute(Workspace, Stamp.stageCount, t.number, 1);
	const share = (): number => math.clamp((stage() - 1) / math.max(count() - 1, 1), 0, 1);

	return (
		<Panel
			Name="Progress"
			AnchorPoint={new Vector2(0.5, 0)}
			Position={new UDim2(0.5, 0, 0, 8)}
			Size={UDim2.fromOffset(220, 52)}
		>
			<Label Name="Stage" Size={new UDim2(1, 0, 0, 34)} Text={() => text.stage(stage(), count())} />
			<Panel
				Name="Bar"
				BackgroundColor3={theme.colors.track}
				Position={UDim2.fromOffset(12, 34)}
				Size={new UDim2(1, -24, 0, 10)}
			>
				<Panel
					Name="Fill"
					BackgroundColor3={theme.colors.progress}
					BackgroundTransparency={0}
					Size={() => UDim2.fromScale(share(), 1)}
				/>
			</Panel>
		</Panel>
	);
}

function Purse(): Vide.Node {
	const coins = useSaved("Coins");
	const status = useAttribute(Players.LocalPlayer, SAVE_STATUS, isSaveStatus, "loading");
	const isAtRisk = (): boolean => status() === "retrying" || status() === "off";

	return (
		<Panel Name="Purse" Position={UDim2.fromOffset(8, 8)} Size={UDim2.fromOffset(150, 52)}>
			<Label
				Name="Coins"
				Size={new UDim2(1, 0, 0, 34)}
				Text={() => text.coins(coins())}
				TextColor3={theme.colors.coin}
			/>
			<Label
				Name="SaveStatus"
				Position={UDim2.fromOffset(0, 30)}
				Size={new UDim2(1, 0, 0, 18)}
				Text={() => text.saveStatus[status()]}
				TextColor3={() => (isAtRisk() ? theme.colors.warning : theme.colors.quiet)}
				TextSize={14}
			/>
		</Panel>
	);
}

export function startHud(): void {
	mount(
		() => (
			<screengui Name="Hud" ResetOnSpawn={false}>
				<Progress />
				<Purse />
				<Notices />
			</screengui>
		),
		Players.LocalPlayer.WaitForChild("PlayerGui"),
	);
}
