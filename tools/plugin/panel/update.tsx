import { ServerScriptService } from "@rbxts/services";
import Vide, { cleanup, For, source } from "@rbxts/vide";
import { earlierRelease } from "../update/releases";
import { Update } from "../update/update";
import { Button, Card, Heading, Hint, Text } from "./parts";
import { colour } from "./theme";

function Offer({ release }: { release: Instance }): Vide.Node {
	const conflicts = source<string[]>([]);
	const hasConflicts = (): boolean => !conflicts().isEmpty();
	const touchesSaves = (): boolean =>
		conflicts().some((line) => (line.find("save")[0] ?? line.find("config")[0]) !== undefined);
	function listed(): string {
		return conflicts()
			.map((line) => line.gsub("[%w.]*%.(Obby%u)", "%1")[0])
			.join("\n");
	}
	/** A conflict is overwritten only once it has been shown. */
	function update(): string {
		const [isPlanned, planned] = pcall(() => new Update(release));
		if (!isPlanned)
			return `Nothing was changed: ${planned}. See that this plugin may inject scripts, under Plugins > Manage Plugins.`;
		if (planned.conflicts.every((conflict) => conflicts().includes(conflict))) return planned.apply();
		conflicts(planned.conflicts);
		return "Nothing was changed.";
	}
	return (
		<Card Name="UpdateOffer" LayoutOrder={-20}>
			<Heading Text="There is newer code for this game" />
			<Text
				LayoutOrder={1}
				Text={() =>
					hasConflicts()
						? "It would undo these edits of yours, and keep them only in the backup:"
						: "An update keeps your map, settings and scripts, and a backup of the old code. Until then, the Settings page may have no effect."
				}
			/>
			<Text Name="Conflicts" LayoutOrder={2} Text={listed} TextColor3={colour("WarningText")} Visible={hasConflicts} />
			<Hint
				LayoutOrder={3}
				Text={() =>
					`${touchesSaves() ? "Without those about saves, players could lose progress. " : ""}You can make them again afterwards. With Node, the update command merges them for you.`
				}
				Visible={hasConflicts}
			/>
			<Button
				Name="Update"
				LayoutOrder={4}
				Text={() => (hasConflicts() ? "Update anyway" : "Update")}
				isMain={() => !hasConflicts()}
				act={update}
			/>
		</Card>
	);
}

/** On top of every page, in a place whose code is of an earlier release. */
export function UpdateOffer(): Vide.Node {
	const release = source(earlierRelease());
	let pending: thread | undefined;
	// Later, when the rest of an update or an undo has happened too.
	cleanup(
		ServerScriptService.ChildAdded.Connect(({ Name }) => {
			if (Name !== "ObbyServer") return;
			pending ??= task.defer(() => {
				pending = undefined;
				release(earlierRelease());
			});
		}),
	);
	cleanup(() => pending && task.cancel(pending));
	return <For each={() => (release() ? [release()!] : [])}>{(earlier) => <Offer release={earlier} />}</For>;
}
