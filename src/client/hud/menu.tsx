import { GuiService } from "@rbxts/services";
import Vide, { effect, For, source } from "@rbxts/vide";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { onKey, usesGamepad } from "./input";
import { BarButton, Button, Panel } from "./parts";

export interface Page {
	readonly name: string;
	readonly title: string;
	/** Built each time that the page opens. They are listed from top to bottom. */
	readonly rows: () => Vide.Node;
}

const pages = source<Page[]>([]);

const home: Page = {
	name: "Home",
	title: "",
	rows: () => (
		<For each={pages}>
			{(page, index) => (
				<Button Name={page.name} LayoutOrder={index} Text={page.title} Activated={() => openPage(page)} />
			)}
		</For>
	),
};

const shown = source<Page>();

export function addPage(page: Page): void {
	pages([...pages(), page]);
}

export function openPage(page: Page): void {
	shown(page);
}

export function closeMenu(): void {
	shown(undefined);
}

function stepBack(): void {
	shown(shown() === home ? undefined : home);
}

export function MenuButton(): Vide.Node {
	onKey([Enum.KeyCode.M, Enum.KeyCode.ButtonX], () => shown(shown() ? undefined : home));
	onKey([Enum.KeyCode.ButtonB], () => shown() && stepBack());
	const label = (): string => (shown() === home ? text.menu.close : shown() ? text.menu.back : text.menu.open);
	return <BarButton Name="MenuButton" LayoutOrder={9} Text={label} Activated={stepBack} />;
}

function Rows({ page }: { page: Page }): Vide.Node {
	const padding = new UDim(0, theme.gap);
	const focus = (list: ScrollingFrame): void => {
		if (usesGamepad()) task.defer(() => list.Parent && GuiService.Select(list));
	};
	return (
		<scrollingframe
			Name={`${page.name}Page`}
			AutomaticCanvasSize={Enum.AutomaticSize.Y}
			BackgroundTransparency={1}
			CanvasSize={new UDim2()}
			ScrollBarImageColor3={theme.colors.quiet}
			ScrollBarThickness={4}
			Selectable={false}
			Size={UDim2.fromScale(1, 1)}
			action={focus}
		>
			<uipadding PaddingBottom={padding} PaddingLeft={padding} PaddingRight={padding} PaddingTop={padding} />
			<uilistlayout Padding={padding} />
			{page.rows()}
		</scrollingframe>
	);
}

export function Menu({ height }: { height: () => number }): Vide.Node {
	// While a button has the focus, the stick does not move the character.
	effect(() => shown() ?? (GuiService.SelectedObject = undefined));
	const open = (): Page[] => (shown() ? [shown()!] : []);
	return (
		<Panel
			Name="Menu"
			LayoutOrder={2}
			Size={() => UDim2.fromOffset(theme.columnWidth, height())}
			Visible={() => shown() !== undefined}
		>
			<For each={open}>{(page) => <Rows page={page} />}</For>
		</Panel>
	);
}
