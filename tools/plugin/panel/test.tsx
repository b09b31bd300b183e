import Vide, { derive, For, source } from "@rbxts/vide";
import { findCourse } from "shared/for-tools";
import type { LiveCheck } from "../check/live-check";
import { COLOURS } from "../common/colours";
import { padOf } from "../edits/orders";
import { show, useSelection } from "../common/studio";
import type { Outcome } from "../trial/launch";
import { headlineOf, linesOf, missesOf, reportOf } from "../trial/report";
import { runWholeTest } from "../trial/run";
import { Button, Card, Heading, Hint, Input, Stack, Text } from "./parts";
import { CoursePicker, hasCourses, pickedCourse } from "./picker";
import { colour } from "./theme";

// They outlast the page, which the maker may leave during a test.
const isRunning = source(false);
const latest = source<Outcome | string>();

function start(course: string, stage: number): void {
	isRunning(true);
	task.spawn(() => {
		const { outcome, text } = runWholeTest(course, stage);
		latest(outcome ?? text);
		isRunning(false);
	});
}

interface LinesProps {
	readonly name: string;
	readonly order: number;
	readonly lines: string[];
	readonly tone: "ErrorText" | "WarningText";
}

function Lines({ name, order, lines, tone }: LinesProps): Vide.Node {
	return (
		<Text
			Name={name}
			LayoutOrder={order}
			Text={lines.join("\n")}
			TextColor3={colour(tone)}
			Visible={!lines.isEmpty()}
		/>
	);
}

function Result({ result, check }: { result: Outcome; check: LiveCheck }): Vide.Node {
	function showStage(stage: number): void {
		const pads = findCourse(check.courses(), result.course)?.stages[stage - 1];
		if (pads) show(pads[0].instance);
	}
	return (
		<Stack Name="Result" LayoutOrder={3} gap={8}>
			<Heading Name="Headline" Text={headlineOf(result)} />
			<Stack LayoutOrder={1} isRow gap={4}>
				{result.legs.map(
					({ stage, isWalked }) =>
						(
							<Button
								Name={`Leg${stage}`}
								BackgroundColor3={COLOURS[isWalked ? "fine" : "warning"]}
								LayoutOrder={stage}
								Text={`${stage}${isWalked ? "" : "?"}`}
								TextColor3={new Color3(1, 1, 1)}
								act={() => showStage(stage)}
							/>
						) as Instance,
				)}
			</Stack>
			{result.findings.map(
				({ name, outcome, detail }, index) =>
					(
						<Card LayoutOrder={3 + index}>
							<Heading
								Text={`${name}: ${outcome}`}
								TextColor3={colour(outcome === "failed" ? "ErrorText" : "MainText")}
								TextSize={15}
							/>
							<Hint LayoutOrder={1} Text={detail} />
						</Card>
					) as Instance,
			)}
			<Lines name="Misses" order={2} lines={missesOf(result)} tone="WarningText" />
			<Lines name="Errors" order={50} lines={linesOf(result, "errors")} tone="ErrorText" />
			<Lines name="Warnings" order={51} lines={linesOf(result, "warnings")} tone="WarningText" />
			<Hint
				LayoutOrder={55}
				Text="Your next Play begins where the bot stopped. To start again, choose Menu > Studio: jump or reset."
				Visible={result.saved !== undefined}
			/>
			<Hint LayoutOrder={60} Text="For a bug report, click into this, select all and copy:" />
			<Input Name="Report" LayoutOrder={61} MultiLine Text={reportOf(result)} TextEditable={false} TextSize={13} />
		</Stack>
	);
}

export function TestPage(check: LiveCheck): Vide.Node {
	const selection = useSelection();
	const stage = derive(() => padOf([pickedCourse(check)], selection()[0])?.stage);
	const canStart = (): boolean => !isRunning() && pickedCourse(check).stages.size() > 1;
	const startAt = (first: number): void => start(pickedCourse(check).name, first);
	return [
		<CoursePicker check={check} />,
		<Text
			Text={() =>
				`A bot plays ${hasCourses(check) ? pickedCourse(check).name : "your course"} in a real play-test. It changes your Studio save, and never a live one.`
			}
		/>,
		<Stack LayoutOrder={1} isRow>
			<Button Name="TestAll" Text="Test my obby" isMain={() => true} isOn={canStart} act={() => startAt(1)} />
			<Button
				Name="TestFrom"
				LayoutOrder={1}
				Text={() => `From ${stage() === undefined ? "the selection" : `stage ${stage()}`}`}
				isOn={() => canStart() && stage() !== undefined}
				act={() => startAt(stage()!)}
			/>
		</Stack>,
		<Hint LayoutOrder={2} Text="The bot is playing. Press Stop to end it early." Visible={isRunning} />,
		<For each={() => (isRunning() || latest() === undefined ? [] : [latest()!])}>
			{(result) =>
				typeIs(result, "string") ? (
					<Text Name="Refusal" LayoutOrder={3} Text={result} TextColor3={colour("WarningText")} />
				) : (
					<Result result={result} check={check} />
				)
			}
		</For>,
	];
}
