import Vide, { derive, Index } from "@rbxts/vide";
import type { NamedCourse } from "shared/for-tools";
import type { LiveCheck } from "../check/live-check";
import { MARKS, type StageView, type Status } from "../check/view";
import { COLOURS } from "../common/colours";
import { show } from "../common/studio";
import { Curve } from "./curve";
import { Heading, Hint, Padding, Stack, Text } from "./parts";
import { CoursePicker, pickedCourse } from "./picker";

const WHITE = new Color3(1, 1, 1);
const MEANINGS: Array<[Status, string]> = [
	["fine", "walked"],
	["tested", "tested by you"],
	["warning", "doubtful"],
	["error", "cannot be made"],
];

function byTier(stages: ReadonlyArray<StageView>): StageView[][] {
	const tiers: StageView[][] = [];
	stages.forEach((stage, index) =>
		stages[index - 1]?.tier === stage.tier ? tiers[tiers.size() - 1].push(stage) : tiers.push([stage]),
	);
	return tiers;
}

function Tier({ stages, order }: { stages: () => StageView[]; order: number }): Vide.Node {
	const title = (): string => {
		const [{ tier, number }, count] = [stages()[0], stages().size()];
		return `${tier.name === "" ? "Stages" : tier.name}  ${number}${count > 1 ? ` to ${number + count - 1}` : ""}`;
	};
	return (
		<Stack Name="Tier" LayoutOrder={order} gap={4}>
			<Heading Text={title} />
			<frame
				AutomaticSize={Enum.AutomaticSize.Y}
				BackgroundTransparency={1}
				LayoutOrder={1}
				Size={UDim2.fromScale(1, 0)}
			>
				<uigridlayout CellPadding={UDim2.fromOffset(4, 4)} CellSize={UDim2.fromOffset(46, 26)} />
				<Index each={stages}>
					{(stage, index) => (
						<textbutton
							Name={() => `Stage${stage().number}`}
							Activated={() => show(stage().pads[0].instance)}
							AutoButtonColor
							BackgroundColor3={() => COLOURS[stage().status]}
							Font={Enum.Font.SourceSansBold}
							LayoutOrder={index}
							Text={() => `${stage().number}${MARKS[stage().status]}`}
							TextColor3={WHITE}
							TextSize={15}
						>
							<uicorner CornerRadius={new UDim(0, 4)} />
						</textbutton>
					)}
				</Index>
			</frame>
		</Stack>
	);
}

function summary({ courses, stages, problems, isBusy }: LiveCheck): string {
	const count = stages().size();
	if (isBusy()) return count === 0 ? "Reading the place..." : `Checking ${count} stages...`;
	if (count === 0) return "There is no checkpoint yet. Select a part, and choose Checkpoint under Edit.";
	const faults = problems().size();
	const several = courses().size() > 1 ? `${courses().size()} courses with ` : "";
	return `${several}${count} ${count === 1 ? "stage" : "stages"}, and ${faults === 0 ? "no faults" : faults === 1 ? "1 fault" : `${faults} faults`}.`;
}

/** What its attributes make of it. */
function describe({ name, isTower, requires, reward }: NamedCourse): string {
	const sentences: string[] = [];
	if (isTower) sentences.push(`${name} is a tower, so a fall begins it again.`);
	if (requires !== undefined) sentences.push(`${name} is locked until ${requires} is finished.`);
	if (reward > 0) sentences.push(`Each finish gives ${reward} ${reward === 1 ? "coin" : "coins"}.`);
	return sentences.join(" ");
}

export function CoursePage(check: LiveCheck): Vide.Node {
	const stages = derive(() => {
		const { name } = pickedCourse(check);
		return check.stages().filter(({ course }) => course.name === name);
	});
	const tiers = derive(() => byTier(stages()));
	const about = derive(() => describe(pickedCourse(check)));
	return [
		<Text Name="Summary" LayoutOrder={-6} Text={() => summary(check)} />,
		<CoursePicker check={check} />,
		<Hint Name="About" LayoutOrder={-2} Text={about} Visible={() => about() !== ""} />,
		<Stack Name="Legend" LayoutOrder={-1} isRow gap={4}>
			{MEANINGS.map(
				([status, meaning], index) =>
					(
						<Hint
							AutomaticSize={Enum.AutomaticSize.X}
							BackgroundColor3={COLOURS[status]}
							BackgroundTransparency={0}
							LayoutOrder={index}
							Size={UDim2.fromOffset(0, 18)}
							Text={meaning}
							TextColor3={WHITE}
							TextSize={13}
							TextWrapped={false}
							TextXAlignment={Enum.TextXAlignment.Center}
						>
							<uicorner CornerRadius={new UDim(0, 9)} />
							<Padding x={7} y={0} />
						</Hint>
					) as Instance,
			)}
		</Stack>,
		<Curve stages={stages} order={0} />,
		<Index each={tiers}>{(ofTier, index) => <Tier stages={ofTier} order={index} />}</Index>,
	];
}
