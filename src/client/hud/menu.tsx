import { GuiService } from "@rbxts/services";
import Vide, { effect, For, source } from "@rbxts/vide";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { Cards, PAGE_MARGIN } from "./grid";
import { onKey, usesGamepad } from "./input";
import { BarButton, Card, Label, Panel } from "./parts";

export interface Page {
	readonly name: string;
	readonly title: string;
	/** An emoji. By default the theme has it. */
	readonly icon?: string;
	/** Its place in the menu, lowest first. Pages with none come last, in the order that they were added. */
	readonly order?: number;
	/** Built each time that the page opens. They are listed from top to bottom. */
	readonly rows: () => Vide.Node;
	/** For a card that does something at once, and shows no rows. */
	readonly open?: () => void;
}

const iconOf = ({ icon, name }: Page): string => icon ?? theme.icons.pages[name] ?? theme.icons.page;

const pages = source<Page[]>([]);

const home: Page = {
	name: "Home",
	title: "",
	rows: () => (
		<Cards columns={3} height={66}>
			<For each={pages}>
				{(page, index) => (
					<Card
						Name={page.name}
						Activated={() => (page.open ? page.open() : openPage(page))}
						BackgroundColor3={() => theme.cards[(index() - 1) % theme.cards.size()]}
						LayoutOrder={index}
						Text={page.title}
						icon={iconOf(page)}
					/>
				)}
			</For>
		</Cards>
	),
};

const shown = source<Page>();

export function addPage(page: Page): void {
	const comesAfter = (other: Page): boolean => (other.order ?? math.huge) > (page.order ?? math.huge);
	const before = pages().filter((other) => !comesAfter(other));
	const after = pages().filter(comesAfter);
	pages([...before, page, ...after]);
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
	const does = (): "close" | "back" | "open" => (shown() === home ? "close" : shown() ? "back" : "open");
	return (
		<BarButton
			Name="MenuButton"
			LayoutOrder={9}
			Text={() => text.menu[does()]}
			icon={() => theme.icons.menu[does()]}
			Activated={stepBack}
		/>
	);
}

function Rows({ page, height }: { page: Page; height: () => number }): Vide.Node {
	const padding = new UDim(0, PAGE_MARGIN);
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
			AutomaticSize={Enum.AutomaticSize.Y}
			Size={UDim2.fromScale(1, 0)}
			action={focus}
		>
			<uipadding PaddingBottom={padding} PaddingLeft={padding} PaddingRight={padding} PaddingTop={padding} />
			<uilistlayout Padding={new UDim(0, theme.gap)} />
			<uisizeconstraint MaxSize={() => new Vector2(math.huge, math.max(0, height()))} />
			{page === home ? undefined : (
				<Label
					Name="Title"
					LayoutOrder={-1}
					Size={new UDim2(1, 0, 0, 22)}
					Text={`${iconOf(page)} ${page.title}`}
					TextColor3={theme.colors.coin}
					TextSize={20}
				/>
			)}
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
			AutomaticSize={Enum.AutomaticSize.Y}
			Size={UDim2.fromOffset(theme.columnWidth, 0)}
			Visible={() => shown() !== undefined}
		>
			<For each={open}>{(page) => <Rows page={page} height={height} />}</For>
		</Panel>
	);
}
