import Vide, { For } from "@rbxts/vide";
import { courseHolderOf, courseNameOf, type Problem } from "shared/for-tools";
import { ownTryOf } from "../build/made-it";
import type { LiveCheck } from "../check/live-check";
import { fixFor } from "../edits/fixes";
import { padOf } from "../edits/orders";
import { show } from "../common/studio";
import { Button, Card, Heading, Hint, Stack, Text } from "./parts";
import { hasCourses, ofCourse } from "./picker";
import { colour } from "./theme";

const MOST_SHOWN = 50;

function subjectOf({ instance, path }: Problem, check: LiveCheck): string {
	if (!instance) return path;
	const holder = courseHolderOf(instance);
	const found = padOf(check.courses(), instance);
	// A course's Folder holds its first pad, but a fault of the Folder is not that pad's.
	if (holder === instance && found?.pad.instance !== instance) return `The course ${courseNameOf(instance)}`;
	if (found) return `Stage ${found.stage}${ofCourse(check, found.course.name)}`;
	return holder && hasCourses(check) ? `${instance.Name} in ${courseNameOf(instance)}` : instance.Name;
}

function Fault({ problem, order, check }: { problem: Problem; order: () => number; check: LiveCheck }): Vide.Node {
	const { severity, code, message, instance } = problem;
	const fix = fixFor(problem, check);
	const subject = subjectOf(problem, check);
	const ownTry = ownTryOf(problem, check);
	// The button takes the place of the advice to type an attribute.
	const words = message.gsub("Workspace%.", "")[0].gsub(" If you have made it [^.]*%.$", "")[0];
	return (
		<Card Name="Fault" LayoutOrder={order}>
			<Heading
				Text={`${severity === "error" ? "Error" : "Warning"}: ${subject}`}
				TextColor3={colour(severity === "error" ? "ErrorText" : "WarningText")}
			/>
			<Text LayoutOrder={1} Name="Message" Text={words} />
			{instance && (
				<Stack LayoutOrder={2} isRow>
					<Button Name={`Show ${code}`} Text="Show me" act={() => show(instance)} />
					{fix && <Button Name={`Fix ${code}`} LayoutOrder={1} Text={fix.label} isMain={() => true} act={fix.run} />}
					{ownTry && <Button Name="MadeIt" LayoutOrder={1} Text="I can make it myself" act={ownTry} />}
				</Stack>
			)}
		</Card>
	);
}

export function FaultsPage(check: LiveCheck): Vide.Node {
	const { problems, isBusy } = check;
	const rest = (): number => problems().size() - MOST_SHOWN;
	return [
		<Text
			Name="NoFaults"
			Text={() => (isBusy() ? "Checking..." : "No faults. The bot finds a way from each pad to the next.")}
			Visible={() => problems().isEmpty()}
		/>,
		<For each={() => problems().filter((_, index) => index < MOST_SHOWN)}>
			{(problem, index) => <Fault problem={problem} order={index} check={check} />}
		</For>,
		<Hint LayoutOrder={MOST_SHOWN + 1} Text={() => `And ${rest()} more.`} Visible={() => rest() > 0} />,
	];
}
