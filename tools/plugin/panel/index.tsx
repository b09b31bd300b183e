import { ReplicatedStorage, ServerScriptService } from "@rbxts/services";
import Vide, { cleanup, For, Show, source } from "@rbxts/vide";
import type { LiveCheck } from "../check/live-check";
import { BuildPage } from "./build";
import { CoursePage } from "./course";
import { EditPage } from "./edit";
import { FaultsPage } from "./faults";
import { NoGame } from "./no-game";
import { Button, Frame, Padding, Page, Stack } from "./parts";
import { followSelection } from "./picker";
import { SettingsPage } from "./settings";
import { TestPage } from "./test";
import { Foot } from "./foot";
import { colour, followTheme } from "./theme";
import { UpdateOffer } from "./update";

const PAGES = [
	{ name: "Course", show: CoursePage },
	{ name: "Build", show: BuildPage },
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
					<Page>
						<UpdateOffer />
						{page.show(check)}
					</Page>
				)}
			</For>
			<Foot />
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
