import { Workspace } from "@rbxts/services";
import Vide, { derive, effect, source } from "@rbxts/vide";
import { kinds, mainPart } from "shared/for-tools";
import { designOfOwn, templateOf } from "../build/own-stages";
import { addStage } from "../build/stages";
import type { LiveCheck } from "../check/live-check";
import { courseAround, padOf } from "../edits/orders";
import { addPadAfter, makePads, movePad } from "../edits/pads";
import { insertPiece, kit, makeCoins, makeObstacles } from "../edits/pieces";
import { isStage } from "../edits/stage-model";
import { useSelection } from "../common/studio";
import { Numbers } from "./numbers";
import { Button, Confirmation, Heading, Hint, spaced, Stack } from "./parts";
import { CoursePicker, hasCourses, ofCourse, pickedCourse } from "./picker";

const RENUMBERING =
	"Players' saves hold a pad's Order. Those who stopped on this pad will start on the one before its old place, and a best time set so far stays with the old course.";

function Stage({ check, selected }: { check: LiveCheck; selected: () => Instance[] }): Vide.Node {
	const chosen = derive(() => padOf(check.courses(), selected()[0]));
	const asked = source<1 | -1>();
	effect(() => selected() && asked(undefined));
	const canMove = (by: number) => (): boolean => chosen()?.course.stages[chosen()!.stage - 1 + by] !== undefined;
	function title(): string {
		const found = chosen();
		return found ? `Stage ${found.stage}${ofCourse(check, found.course.name)}, Order ${found.pad.order}` : "Stage";
	}
	/** A stage's Model is copied whole, and a pad by itself. */
	function addAfter(): string {
		const [{ course, stage, pad }, [model]] = [chosen()!, selected()];
		if (!isStage(model)) return addPadAfter(pad);
		const wish = { course: course.name, after: stage, difficulty: 0, degrees: 0 };
		return addStage(check, () => designOfOwn(templateOf(model)), wish);
	}
	return (
		<Stack Name="Stage">
			<Heading Text={title} />
			<Hint LayoutOrder={1} Text="Select a checkpoint first." Visible={() => chosen() === undefined} />
			<Stack LayoutOrder={2} isRow>
				<Button
					Name="AddAfter"
					Text="Add one after it"
					isMain={() => true}
					isOn={() => chosen() !== undefined}
					act={addAfter}
				/>
				<Button
					Name="Earlier"
					LayoutOrder={1}
					Text="Earlier"
					isOn={canMove(-1)}
					act={() => {
						asked(-1);
					}}
				/>
				<Button
					Name="Later"
					LayoutOrder={2}
					Text="Later"
					isOn={canMove(1)}
					act={() => {
						asked(1);
					}}
				/>
			</Stack>
			<Confirmation
				order={3}
				warning={RENUMBERING}
				yes={{ name: "Renumber", text: "Move it", act: () => movePad(chosen()!.pad, asked()!) }}
				isShown={() => asked() !== undefined && chosen() !== undefined}
				close={() => asked(undefined)}
			/>
		</Stack>
	);
}

export function EditPage(check: LiveCheck): Vide.Node {
	const selection = useSelection();
	const selected = derive(() =>
		selection().filter(
			(instance) =>
				instance.IsDescendantOf(Workspace) && instance.ClassName !== "Terrain" && mainPart(instance) !== undefined,
		),
	);
	const isAny = (): boolean => !selected().isEmpty();
	const isNoPad = (): boolean =>
		isAny() && selected().every((instance) => padOf(check.courses(), instance)?.pad.instance !== instance);
	const picked = (): string => pickedCourse(check).name;
	const joined = (): string => (isAny() ? courseAround(check.courses(), selected()[0]) : undefined) ?? picked();
	return [
		<CoursePicker check={check} />,
		<Hint
			Name="Joins"
			LayoutOrder={-1}
			Text={() => `A new checkpoint joins ${joined()}.`}
			Visible={() => hasCourses(check)}
		/>,
		<Stage check={check} selected={selected} />,
		<Numbers check={check} chosen={derive(() => padOf(check.courses(), selected()[0]))} />,
		<Stack Name="Make" LayoutOrder={2}>
			<Heading Text="Make the selection a" />
			<Hint LayoutOrder={1} Text="Select a Part or a Model first." Visible={() => !isAny()} />
			<Stack LayoutOrder={2} isRow>
				<Button
					Name="MakeCheckpoint"
					LayoutOrder={-2}
					Text="Checkpoint"
					isOn={isNoPad}
					act={() => makePads(selected(), picked())}
				/>
				<Button Name="MakeCoin" LayoutOrder={-1} Text="Coin" isOn={isAny} act={() => makeCoins(selected())} />
				{kinds.map(
					(kind, index) =>
						(
							<Button
								Name={`Make${kind.tag}`}
								LayoutOrder={index}
								Text={spaced(kind.tag)}
								isOn={isAny}
								act={() => makeObstacles(selected(), kind)}
							/>
						) as Instance,
				)}
			</Stack>
		</Stack>,
		<Stack Name="Insert" LayoutOrder={3}>
			<Heading Text="Insert from the kit" />
			<Stack LayoutOrder={1} isRow>
				{kit().map(
					(piece, index) =>
						(
							<Button
								Name={`Insert${piece.Name}`}
								LayoutOrder={index}
								Text={spaced(piece.Name)}
								act={() => insertPiece(piece, selected()[0], picked())}
							/>
						) as Instance,
				)}
			</Stack>
		</Stack>,
	];
}
