import { RunService, Workspace } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide, { Index, source } from "@rbxts/vide";
import { addPage, openPage } from "client/hud/menu";
import { Button, Paragraph } from "client/hud/parts";
import { useAttribute } from "client/hud/sources";
import { StageGrid } from "client/hud/stage-grid";
import { Stamp } from "shared/course/stamps";
import { remotes } from "shared/remotes";
import { text } from "shared/text";

/** A tester's tools. They show only in Studio, and a live server would refuse them anyway. */
export function startStudioTools(): void {
	if (!RunService.IsStudio()) return;
	addPage({
		name: "Test",
		order: 110,
		title: text.studio.title,
		rows: () => [
			<Button Name="ResetSave" Text={text.studio.reset} Activated={() => remotes.testReset.send(undefined)} />,
			<StageGrid
				count={useAttribute(Workspace, Stamp.stageCount, t.number, 0)}
				onPick={(stage) => remotes.testJump.send(stage)}
			/>,
		],
	});

	const problems = source<string[]>([]);
	const faults = {
		name: "Faults",
		order: 120,
		title: text.studio.faults,
		rows: () => <Index each={problems}>{(problem) => <Paragraph text={problem} />}</Index>,
	};
	remotes.courseProblems.listen((messages) => {
		if (messages.isEmpty()) return;
		if (problems().isEmpty()) addPage(faults);
		problems(messages);
		openPage(faults);
	});
}
