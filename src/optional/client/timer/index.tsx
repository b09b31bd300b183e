import { Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide, { source } from "@rbxts/vide";
import { Label } from "client/hud/parts";
import { useAttribute } from "client/hud/sources";
import { addToStrip } from "client/hud/strip";
import { config } from "shared/config";
import { BEST_SECONDS, runSecondsOf } from "shared/run-clock";
import { text } from "shared/text";
import { theme } from "shared/theme";

const TICK_SECONDS = 0.1;

const seconds = source(0);

function Clock(): Vide.Node {
	const best = useAttribute(Players.LocalPlayer, BEST_SECONDS, t.optional(t.number), undefined);
	return [
		<Label
			Name="Time"
			AutoLocalize={false}
			Position={UDim2.fromOffset(4, 4)}
			Size={new UDim2(1, -8, 0, 22)}
			Text={() => text.time(seconds())}
			TextSize={19}
		/>,
		<Label
			Name="Best"
			Position={UDim2.fromOffset(1, 27)}
			Size={new UDim2(1, -2, 0, 14)}
			Text={() => text.best(best())}
			TextColor3={theme.colors.quiet}
			TextScaled
		/>,
	];
}

export function startTimer(): void {
	if (!config.timer.enabled) return;
	addToStrip("Timer", Clock, "timer");
	task.spawn(() => {
		while (task.wait(TICK_SECONDS) > 0) seconds(runSecondsOf(Players.LocalPlayer));
	});
}
