import { Workspace } from "@rbxts/services";
import Vide, { derive, effect, source } from "@rbxts/vide";
import { kinds, mainPart } from "shared/for-tools";
import type { LiveCheck } from "../check/live-check";
import { courseAround, padOf } from "../edits/orders";
import { addPadAfter, makePads, movePad } from "../edits/pads";
import { insertPiece, kit, makeCoins, makeObstacles } from "../edits/pieces";
import { useSelection } from "../common/studio";
import { Button, Card, Heading, Hint, spaced, Stack, Text } from "./parts";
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
	function confirm(): string {
		const by = asked()!;
		asked(undefined);
		return movePad(chosen()!.pad, by);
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
					act={() => addPadAfter(chosen()!.pad)}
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
			<Card Name="Warning" LayoutOrder={3} Visible={() => asked() !== undefined}>
				<Text Text={RENUMBERING} />
				<Stack LayoutOrder={1} isRow>
					<Button
						Name="Renumber"
						Text="Move it"
						isMain={() => true}
						isOn={() => chosen() !== undefined}
						act={confirm}
					/>
					<Button
						Name="Keep"
						LayoutOrder={1}
						Text="Leave it"
						act={() => {
							asked(undefined);
						}}
					/>
				</Stack>
			</Card>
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
		<Stack Name="Make" LayoutOrder={1}>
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
		<Stack Name="Insert" LayoutOrder={2}>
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
