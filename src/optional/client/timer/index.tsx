import { Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide, { source } from "@rbxts/vide";
import { addToBar } from "client/hud/bar";
import { Label, Panel } from "client/hud/parts";
import { useAttribute } from "client/hud/sources";
import { config } from "shared/config";
import { BEST_SECONDS, runSecondsOf } from "shared/run-clock";
import { text } from "shared/text";
import { theme } from "shared/theme";

const TICK_SECONDS = 0.1;

const seconds = source(0);

function Clock(): Vide.Node {
	const best = useAttribute(Players.LocalPlayer, BEST_SECONDS, t.optional(t.number), undefined);
	return (
		<Panel Name="Timer" LayoutOrder={3} Size={UDim2.fromOffset(96, theme.barHeight)}>
			<Label
				Name="Time"
				Position={UDim2.fromOffset(0, 7)}
				Size={new UDim2(1, 0, 0, 26)}
				Text={() => text.time(seconds())}
				TextSize={20}
			/>
			<Label
				Name="Best"
				Position={UDim2.fromOffset(0, 35)}
				Size={new UDim2(1, 0, 0, 18)}
				Text={() => text.best(best())}
				TextColor3={theme.colors.quiet}
				TextSize={13}
			/>
		</Panel>
	);
}

export function startTimer(): void {
	if (!config.timer.enabled) return;
	addToBar(Clock);
	task.spawn(() => {
		while (task.wait(TICK_SECONDS) > 0) seconds(runSecondsOf(Players.LocalPlayer));
	});
}
