import Vide, { For } from "@rbxts/vide";
import type { Problem } from "shared/for-tools";
import type { LiveCheck } from "../check/live-check";
import { copyAmong, fixFor } from "../edits/fixes";
import { padOf } from "../edits/orders";
import { giveOwnOrder } from "../edits/pads";
import { show } from "../common/studio";
import { Button, Card, Heading, Hint, Stack, Text } from "./parts";
import { colour } from "./theme";

const MOST_SHOWN = 50;

function Fault({ problem, order, check }: { problem: Problem; order: () => number; check: LiveCheck }): Vide.Node {
	const { severity, code, path, message, instance } = problem;
	const [fix, stage] = [fixFor(problem, check), padOf(check.course(), instance)?.stage];
	const subject = stage === undefined ? (instance?.Name ?? path) : `Stage ${stage}`;
	return (
		<Card Name="Fault" LayoutOrder={order}>
			<Heading
				Text={`${severity === "error" ? "Error" : "Warning"}: ${subject}`}
				TextColor3={colour(severity === "error" ? "ErrorText" : "WarningText")}
			/>
			<Text LayoutOrder={1} Name="Message" Text={message.gsub("Workspace%.", "")[0]} />
			{instance && (
				<Stack LayoutOrder={2} isRow>
					<Button Name={`Show ${code}`} Text="Show me" act={() => show(instance)} />
					{fix && <Button Name={`Fix ${code}`} LayoutOrder={1} Text={fix.label} isMain={() => true} act={fix.run} />}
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

/** On top of every page, for a pad that the maker has just duplicated. */
export function CopyOffers({ check }: { check: LiveCheck }): Vide.Node {
	const copies = (): Instance[] =>
		check
			.problems()
			.mapFiltered((problem) => copyAmong(problem, check))
			.filter((_, index) => index === 0);
	return (
		<For each={copies}>
			{(copy) => (
				<Card Name="CopyOffer" LayoutOrder={-10}>
					<Text Text={`The new ${copy.Name} has the Order of the pad that it was copied from, so either counts.`} />
					<Button
						Name="OwnOrder"
						LayoutOrder={1}
						Text="Make it a new stage"
						isMain={() => true}
						act={() => giveOwnOrder(copy)}
					/>
				</Card>
			)}
		</For>
	);
}
