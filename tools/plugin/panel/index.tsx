import { ReplicatedStorage, ServerScriptService } from "@rbxts/services";
import Vide, { cleanup, For, Show, source } from "@rbxts/vide";
import type { LiveCheck } from "../check/live-check";
import { CoursePage } from "./course";
import { EditPage } from "./edit";
import { CopyOffers, FaultsPage } from "./faults";
import { Button, Card, Frame, Heading, Hint, Padding, said, Stack, Text } from "./parts";
import { followSelection } from "./picker";
import { SettingsPage } from "./settings";
import { TestPage } from "./test";
import { colour, followTheme } from "./theme";
import { UpdateOffer } from "./update";

const PAGES = [
	{ name: "Course", show: CoursePage },
	{ name: "Faults", show: FaultsPage },
	{ name: "Edit", show: EditPage },
	{ name: "Settings", show: SettingsPage },
	{ name: "Test", show: TestPage },
];

function useHasGame(): () => boolean {
	const look = (): boolean =>
		ServerScriptService.FindFirstChild("ObbyServer") !== undefined &&
		ReplicatedStorage.FindFirstChild("ObbyShared") !== undefined;
	const hasGame = source(look());
	for (const service of [ServerScriptService, ReplicatedStorage]) {
		for (const signal of [service.ChildAdded, service.ChildRemoved]) cleanup(signal.Connect(() => hasGame(look())));
	}
	return hasGame;
}

function NoGame(): Vide.Node {
	return (
		<Stack Name="NoGame">
			<Padding x={10} />
			<Heading Text="This place does not have the obby game" />
			<Text Text="To start a new obby, open Obby.rbxl, which came with this plugin, by File > Open from File." />
			<Text Text="To keep this map, save it to a file and run npm run adopt on that. That needs Node: see docs/code.md." />
		</Stack>
	);
}

function Pages({ check }: { check: LiveCheck }): Vide.Node {
	followSelection(check);
	const shown = source(PAGES[0]);
	const label = (name: string): string =>
		name === "Faults" && !check.problems().isEmpty() ? `Faults ${check.problems().size()}` : name;
	return (
		<Frame Name="Pages" Size={UDim2.fromScale(1, 1)}>
			<uilistlayout />
			<Stack Name="Tabs" LayoutOrder={1} isRow gap={4} BackgroundColor3={colour("Titlebar")} BackgroundTransparency={0}>
				<Padding x={6} />
				{PAGES.map(
					(page, index) =>
						(
							<Button
								Name={`${page.name}Tab`}
								LayoutOrder={index}
								Text={() => label(page.name)}
								isMain={() => shown() === page}
								act={() => {
									shown(page);
								}}
							/>
						) as Instance,
				)}
			</Stack>
			<For each={() => [shown()]}>
				{(page) => (
					<scrollingframe
						Name="Page"
						AutomaticCanvasSize={Enum.AutomaticSize.Y}
						BackgroundTransparency={1}
						CanvasSize={new UDim2()}
						LayoutOrder={2}
						ScrollBarImageColor3={colour("ScrollBar")}
						ScrollBarThickness={6}
						Size={UDim2.fromScale(1, 0.5)}
					>
						<uiflexitem FlexMode={Enum.UIFlexMode.Fill} />
						<uilistlayout Padding={new UDim(0, 10)} />
						<Padding x={10} />
						<UpdateOffer />
						<CopyOffers check={check} />
						{page.show(check)}
					</scrollingframe>
				)}
			</For>
			<Card Name="Foot" LayoutOrder={3} Visible={() => said() !== ""}>
				<Hint Name="Said" Text={said} />
			</Card>
		</Frame>
	);
}

export function Panel({ check }: { check: LiveCheck }): Vide.Node {
	followTheme();
	return (
		<Show when={useHasGame()} fallback={NoGame}>
			{() => <Pages check={check} />}
		</Show>
	);
}
