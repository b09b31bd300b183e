import { Players, RunService } from "@rbxts/services";
import { sendTo } from "server/checkpoints";
import { setStage } from "server/checkpoints/progress";
import { problemFound, problems } from "server/course/problems";
import { saves, set } from "server/saves";
import { standOnPad } from "server/spawning/placement";
import { remotes } from "shared/remotes";
import { saveFields } from "shared/save-fields";
import { decoded, type Fields } from "shared/saves/field";
import { onPlayer } from "shared/util/lifecycle";

const MOST_PROBLEMS_SHOWN = 20;

function sendProblems(player: Player): void {
	remotes.courseProblems.send(
		player,
		problems.filter((_, index) => index < MOST_PROBLEMS_SHOWN),
	);
}

function jumpToStage(player: Player, stage: number): void {
	if (setStage(player, stage)) standOnPad(player);
}

function resetSave(player: Player): void {
	const defaults: defined[] = [];
	for (const [name, declared] of pairs(saveFields as Fields))
		defaults.push(set(name, decoded(declared, declared.initial)));
	if (saves.spend(player, () => defaults as never[], { newRun: true }).ok) standOnPad(player);
}

/** A tester's tools. On a live server their remotes do nothing. */
export function startStudioTools(): void {
	const inStudio = RunService.IsStudio();
	remotes.testJump.listen((player, stage) => inStudio && jumpToStage(player, stage));
	remotes.testEnter.listen((player, course) => inStudio && sendTo(player, course));
	remotes.testReset.listen((player) => inStudio && resetSave(player));
	if (!inStudio) return;

	onPlayer(sendProblems);
	problemFound.connect(() => problems.size() <= MOST_PROBLEMS_SHOWN && Players.GetPlayers().forEach(sendProblems));
}
