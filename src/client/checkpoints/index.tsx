import { Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide from "@rbxts/vide";
import { MAIN } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { currentCourseName, hasSavedStages } from "../courses/list";
import { addToBar } from "../hud/bar";
import { onKey } from "../hud/input";
import { addPage } from "../hud/menu";
import { notify } from "../hud/notices";
import { BarButton, Paragraph } from "../hud/parts";
import { useAttribute } from "../hud/sources";
import { StageGrid } from "../hud/stage-grid";
import { play } from "../sounds";
import { prefersReducedMotion } from "../world/reduced-motion";
import { throwConfetti } from "./confetti";
import { holdUntilGround } from "./footing";
import { startSigns } from "./signs";

function finishMessage(reward: number): string {
	if (reward > 0) return text.finishedFor(reward);
	return currentCourseName() === MAIN ? text.finished : text.finishedCourse(currentCourseName());
}

function celebrate({ isFinish, newTier, reward = 0 }: { isFinish: boolean; newTier?: string; reward?: number }): void {
	const color = Players.LocalPlayer.GetAttribute(Stamp.tierColor) as Color3 | undefined;
	play(isFinish ? "finish" : "checkpoint");
	if (isFinish) notify({ message: finishMessage(reward), isGrand: true, icon: theme.icons.finish });
	else if (newTier !== undefined)
		notify({ message: text.newTier(newTier), isGrand: true, icon: theme.icons.tier, color });
	if (isFinish && !prefersReducedMotion()) throwConfetti();
}

function StageRows(): Vide.Node {
	if (!hasSavedStages(currentCourseName())) return <Paragraph text={() => text.noStages} />;
	const furthest = useAttribute(Players.LocalPlayer, Stamp.stage, t.number, 1);
	return <StageGrid count={furthest} onPick={(stage) => remotes.selectStage.send(stage)} />;
}

export function startCheckpoints(): void {
	startSigns();
	remotes.stageReached.listen(celebrate);
	remotes.placed.listen(holdUntilGround);

	const reset = (): void => remotes.reset.send(undefined);
	onKey([Enum.KeyCode.R, Enum.KeyCode.ButtonY], reset);
	addToBar(() => (
		<BarButton
			Name="Reset"
			LayoutOrder={8}
			BackgroundColor3={theme.colors.reset}
			Text={text.reset}
			icon={theme.icons.reset}
			Activated={reset}
		/>
	));

	addPage({ name: "Stages", order: 10, title: text.stages, rows: StageRows });
}
