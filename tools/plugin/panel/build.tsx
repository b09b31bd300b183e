import Vide, { derive, For, source } from "@rbxts/vide";
import { SHAPES } from "tools/builder/shapes";
import { addNamedCourse, canStartOwn, startMyOwn } from "../build/courses";
import { saveStage } from "../build/own-stages";
import { addSeries, addStage } from "../build/stages";
import type { LiveCheck } from "../check/live-check";
import { lineOf } from "../check/reread";
import { useSelection } from "../common/studio";
import { type FoundPad, padOf } from "../edits/orders";
import { isStage, stageModelOf } from "../edits/stage-model";
import { Gallery } from "./gallery";
import { Button, Card, Choice, Field, Heading, Hint, Stack, Text } from "./parts";
import { CoursePicker, ofCourse, pickedCourse, pickedName } from "./picker";

const LEVELS = { Easy: 0.05, Medium: 0.5, Hard: 1 };
const LEVEL_NAMES = ["Easy", "Medium", "Hard"] as const;
const TURNS = { Left: 45, Straight: 0, Right: -45 };

type Level = keyof typeof LEVELS;

// They outlast the page, so that a maker finds their choices as they left them.
const chosen = {
	job: source<"A stage" | "Many" | "A course">("A stage"),
	level: source<Level>("Easy"),
	turn: source<keyof typeof TURNS>("Straight"),
	place: source<"At the end" | "After the selection">("At the end"),
	count: source("20"),
	from: source<Level>("Easy"),
	to: source<Level>("Medium"),
	shape: source<keyof typeof SHAPES>("Snake"),
	tiers: source(""),
	name: source(""),
};

function StartMyOwn({ check }: { check: LiveCheck }): Vide.Node {
	const canStart = derive(() => (!check.isBusy() || !check.courses().isEmpty() ? canStartOwn(check.courses()) : false));
	return (
		<Card Name="StartMyOwn" LayoutOrder={-9} Visible={canStart}>
			<Heading Text="Start my own" />
			<Text
				LayoutOrder={1}
				Text={() =>
					check.courses().isEmpty()
						? "This gives you a start pad."
						: "This puts the sample courses away, and leaves you a start pad."
				}
			/>
			<Stack LayoutOrder={2} isRow>
				<Button Name="StartWithLobby" Text="With a lobby" isMain={() => true} act={() => startMyOwn(check, true)} />
				<Button Name="StartWithoutLobby" LayoutOrder={1} Text="Without" act={() => startMyOwn(check, false)} />
			</Stack>
		</Card>
	);
}

function OneStage(check: LiveCheck): Vide.Node {
	const selection = useSelection();
	// Any part of a stage's Model stands for that stage.
	const found = derive(() => {
		const holders = lineOf(selection()[0]).filter((holder, index) => index === 0 || holder.IsA("Model"));
		return holders.mapFiltered((holder) => padOf(check.courses(), holder))[0] as FoundPad | undefined;
	});
	const model = derive(() => {
		const [first] = selection();
		if (first !== undefined && isStage(first)) return first;
		const around = found() && stageModelOf(found()!.course.stages, found()!.stage);
		return around && isStage(around) ? around : undefined;
	});
	function add(design: Parameters<typeof addStage>[1]): string {
		const isAtEnd = chosen.place() === "At the end";
		if (!isAtEnd && !found()) return "Select the stage that it is to follow, or its checkpoint.";
		return addStage(check, design, {
			course: isAtEnd ? pickedCourse(check).name : found()!.course.name,
			after: isAtEnd ? undefined : found()!.stage,
			difficulty: LEVELS[chosen.level()],
			degrees: TURNS[chosen.turn()],
		});
	}
	return (
		<Stack Name="OneStage" LayoutOrder={2}>
			<Choice name="Difficulty" order={0} options={LEVEL_NAMES} chosen={chosen.level} />
			<Choice name="Turn" order={1} options={["Left", "Straight", "Right"]} chosen={chosen.turn} />
			<Choice name="Where" order={2} options={["At the end", "After the selection"]} chosen={chosen.place} />
			<Button
				Name="SaveStage"
				LayoutOrder={3}
				Text="Save the selected stage here"
				Visible={() => model() !== undefined}
				act={() => saveStage(model()!)}
			/>
			<Gallery order={4} add={(design) => add(() => design)} />
		</Stack>
	);
}

function ManyStages(check: LiveCheck): Vide.Node {
	const add = (): string =>
		addSeries(check, {
			course: pickedCourse(check).name,
			typedCount: chosen.count(),
			typedTiers: chosen.tiers(),
			from: LEVELS[chosen.from()],
			to: LEVELS[chosen.to()],
			shape: SHAPES[chosen.shape()],
		});
	return (
		<Stack Name="ManyStages" LayoutOrder={2}>
			<Field name="Count" label="How many stages" order={0} typed={chosen.count} />
			<Choice name="From" order={1} options={LEVEL_NAMES} chosen={chosen.from} />
			<Choice name="To" order={2} options={LEVEL_NAMES} chosen={chosen.to} />
			<Choice name="Shape" order={3} options={["Snake", "Spiral", "Tower"]} chosen={chosen.shape} />
			<Field
				name="Tiers"
				label="Tiers, or none to go on with the last"
				order={4}
				example="Forest, Lava: red, Ice: #aaddff"
				typed={chosen.tiers}
			/>
			<Button Name="AddMany" LayoutOrder={5} Text="Add them" isMain={() => true} act={add} />
			<Hint
				LayoutOrder={6}
				Text={() => `They go at the end${ofCourse(check, pickedCourse(check).name)}. The bot tries each one first.`}
			/>
		</Stack>
	);
}

function OneCourse(check: LiveCheck): Vide.Node {
	const add = (isTower: boolean) => (): string => addNamedCourse(check, chosen.name(), isTower, pickedName);
	return (
		<Stack Name="OneCourse" LayoutOrder={2}>
			<Field name="CourseName" label="Its name" order={0} example="Lava" typed={chosen.name} />
			<Stack LayoutOrder={1} isRow>
				<Button Name="AddWorld" Text="Add a world" isMain={() => true} act={add(false)} />
				<Button Name="AddTower" LayoutOrder={1} Text="Add a tower" isMain={() => true} act={add(true)} />
			</Stack>
			<Hint
				LayoutOrder={2}
				Text="A world is a start pad, to which you add stages. A tower comes whole, and a fall begins it again. Each gets a portal near the spawn."
			/>
		</Stack>
	);
}

const JOBS = { "A stage": OneStage, Many: ManyStages, "A course": OneCourse };

export function BuildPage(check: LiveCheck): Vide.Node {
	return [
		<StartMyOwn check={check} />,
		<CoursePicker check={check} />,
		<Choice name="Add" order={1} options={["A stage", "Many", "A course"]} chosen={chosen.job} />,
		<For each={() => [chosen.job()]}>{(job) => JOBS[job](check)}</For>,
	];
}
