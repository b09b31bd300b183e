import { Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide, { cleanup, derive, effect, mount } from "@rbxts/vide";
import { courseNameOf, isSameCourse, LOBBY, MAIN } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { partsOf } from "shared/util/parts";
import { listedCourse } from "../courses/list";
import { Label, Panel } from "../hud/parts";
import { useAttribute, useCourseName } from "../hud/sources";
import { watchTaggedParts } from "../world/watch-parts";

const SIGN_STUDS = 160;

/** How far the player is in one course, and the stage that is marked as their next, if it is in that course. */
interface Standing {
	readonly reached: () => number;
	readonly nextStage: () => number;
}

function standingIn(course: string): Standing {
	const current = useCourseName();
	const currentStage = useAttribute(Players.LocalPlayer, Stamp.currentStage, t.number, 1);
	const isInIt = (): boolean => isSameCourse(current(), course);
	const reached = derive(() => {
		if (isInIt()) return currentStage();
		const stage = listedCourse(course)?.stage ?? 0;
		return stage > 1 ? stage : 0;
	});
	const nextStage = derive(() => {
		if (isInIt()) return reached() + 1;
		// A newcomer in the lobby is shown where to begin.
		return current() === LOBBY && course === MAIN && reached() === 0 ? 1 : 0;
	});
	return { reached, nextStage };
}

function Sign({ part, standing }: { part: BasePart; standing: Standing }): Vide.Node {
	const stage = useAttribute(part, Stamp.stageNumber, t.number, 0);
	const state = derive(() => {
		if (stage() <= standing.reached()) return "reached";
		return stage() === standing.nextStage() ? "next" : "locked";
	});
	const isNext = (): boolean => state() === "next";

	const ownColor = part.Color;
	effect(() => (part.Color = stage() === 0 || state() === "locked" ? ownColor : theme.pads[state()]));
	cleanup(() => (part.Color = ownColor));

	return (
		<billboardgui
			Name="StageSign"
			AlwaysOnTop={isNext}
			Enabled={() => stage() > 0}
			MaxDistance={() => (isNext() ? math.huge : SIGN_STUDS)}
			Size={UDim2.fromScale(5, 4.5)}
			StudsOffset={new Vector3(0, 9, 0)}
		>
			<Panel BackgroundColor3={() => theme.pads[state()]} Size={UDim2.fromScale(1, 0.65)}>
				<Label Name="Number" Text={() => tostring(stage())} TextScaled />
			</Panel>
			<Label
				Name="Next"
				Position={UDim2.fromScale(0, 0.65)}
				Size={UDim2.fromScale(1, 0.35)}
				Text={text.nextPad}
				TextScaled
				Visible={isNext}
			/>
		</billboardgui>
	);
}

/** Numbers are drawn here and not built into the pads, so that a copied pad never shows a stale one. */
export function startSigns(): void {
	// Shared by a course's signs, so that a new stage in one course costs the others' nothing.
	const standings = new Map<string, Standing>();
	watchTaggedParts(Tag.checkpoint, (pad, janitor) => {
		const course = courseNameOf(pad);
		const standing = standings.get(course) ?? Vide.root(() => standingIn(course))[1];
		standings.set(course, standing);
		for (const part of partsOf(pad)) {
			const show = (): Instance => {
				const sign = (<Sign part={part} standing={standing} />) as Instance;
				cleanup(sign);
				return sign;
			};
			janitor.Add(mount(show, part));
		}
	});
}
