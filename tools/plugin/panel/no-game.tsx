import Vide, { For, source } from "@rbxts/vide";
import { adopt, type Proposal, propose } from "../build/adopt";
import { choose, show } from "../common/studio";
import { Foot } from "./foot";
import { Button, Card, Frame, Heading, Hint, Page, Stack, Text } from "./parts";
import { colour } from "./theme";

const MOST_LISTED = 8;

function listOf(lines: ReadonlyArray<string>): string {
	const shown = lines.filter((_, index) => index < MOST_LISTED).map((line) => line.gsub("^Workspace%.", "")[0]);
	return [...shown, ...(lines.size() > MOST_LISTED ? [`And ${lines.size() - MOST_LISTED} more.`] : [])].join("\n");
}

interface FindsProps {
	readonly name: string;
	readonly order: number;
	readonly title: string;
	readonly words: string;
	readonly things: Instance[];
}

function Finds({ name, order, title, words, things }: FindsProps): Vide.Node {
	function selectAll(): void {
		show(things[0]);
		choose(...things);
	}
	return (
		<Card Name={name} LayoutOrder={order} Visible={!things.isEmpty()}>
			<Heading Text={title} />
			<Text LayoutOrder={1} Text={words} />
			<Button Name={`Select${name}`} LayoutOrder={2} Text="Select them" act={selectAll} />
		</Card>
	);
}

function Offer({ proposal, onProposal }: { proposal: Proposal; onProposal: (other: Proposal) => void }): Vide.Node {
	const { found, pads, doubts, leftOut, rivals, endsOldSaves } = proposal;
	return (
		<Stack Name="Proposal" LayoutOrder={3} gap={8}>
			<Text
				Text="Nothing here looks like a checkpoint. You can install the game all the same, and add them afterwards."
				Visible={found === undefined}
			/>
			<Text
				Name="Doubts"
				LayoutOrder={1}
				Text={`Not sure: ${listOf(doubts)}`}
				TextColor3={colour("WarningText")}
				Visible={!doubts.isEmpty()}
			/>
			<Finds name="Pads" order={2} title="These become checkpoints" words={`${found}.`} things={pads} />
			<Finds
				name="Rivals"
				order={3}
				title="These scripts are disabled"
				words={listOf(rivals.map(({ source: rival, reason }) => `${rival.GetFullName()}: ${reason}.`))}
				things={rivals.map((rival) => rival.source)}
			/>
			<Finds
				name="LeftOut"
				order={4}
				title="These are left as they are"
				words={listOf(leftOut.map((thing) => thing.GetFullName()))}
				things={leftOut}
			/>
			<Text
				Name="OldSaves"
				LayoutOrder={5}
				Text="One of those scripts saves progress. Your players will start again at stage 1, unless you import their old saves. See docs/operating.md before you publish."
				TextColor3={colour("WarningText")}
				Visible={endsOldSaves}
			/>
			<Hint
				LayoutOrder={6}
				Text="Nothing is deleted, and one undo takes it all back. Studio may ask you to let this plugin inject scripts."
			/>
			<Button
				Name="Install"
				LayoutOrder={7}
				Text="Install the game"
				isMain={() => true}
				act={() => adopt(proposal, onProposal)}
			/>
		</Stack>
	);
}

/** The whole panel, in a place without the game. */
export function NoGame(): Vide.Node {
	const proposal = source<Proposal>();
	return (
		<Frame Name="NoGame" Size={UDim2.fromScale(1, 1)}>
			<uilistlayout />
			<Page>
				<Heading Text="This place does not have the obby game" />
				<Text
					LayoutOrder={1}
					Text="The plugin can install it here, and keep your map. To start from our sample instead, open Obby.rbxl by File > Open from File."
				/>
				<Button
					Name="FindCheckpoints"
					LayoutOrder={2}
					Text={() => (proposal() ? "Look again" : "Find my checkpoints")}
					isMain={() => proposal() === undefined}
					act={() => propose(proposal)}
				/>
				<For each={() => (proposal() ? [proposal()!] : [])}>
					{(shown) => <Offer proposal={shown} onProposal={proposal} />}
				</For>
			</Page>
			<Foot />
		</Frame>
	);
}
