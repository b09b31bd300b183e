import { GuiService } from "@rbxts/services";
import Vide, { cleanup, derive, effect, For, source } from "@rbxts/vide";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { Cards } from "./grid";
import { onKey } from "./input";
import { layout } from "./layout";
import { BarButton, Card, Dot } from "./parts";
import { hideRobloxControls } from "./roblox-controls";
import { Window } from "./window";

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
	/** Whether a reward is waiting on it. Its card and the menu's button then have a dot. */
	readonly hasNews?: () => boolean;
}

const iconOf = ({ icon, name }: Page): string => icon ?? theme.icons.pages[name] ?? theme.icons.page;

const pages = source<Page[]>([]);

const home: Page = {
	name: "Home",
	title: text.menu.open,
	icon: theme.icons.menu.open,
	rows: () => (
		<Cards columns={4} height={66}>
			<For each={pages}>
				{(page, index) => (
					<Card
						Name={page.name}
						Activated={() => (page.open ? page.open() : openPage(page))}
						BackgroundColor3={() => theme.cards[(index() - 1) % theme.cards.size()]}
						LayoutOrder={index}
						Text={page.title}
						icon={iconOf(page)}
					>
						<Dot isShown={() => page.hasNews?.() === true} />
					</Card>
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

export function isMenuOpen(): boolean {
	return shown() !== undefined;
}

export function isPageOpen(page: Page): boolean {
	return shown() === page;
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
		>
			<Dot isShown={() => !shown() && pages().some((page) => page.hasNews?.() === true)} />
		</BarButton>
	);
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- A HUD that still gives a height must compile.
export function Menu(_?: { height?: () => number }): Vide.Node {
	const isOpen = derive(isMenuOpen);
	const needsRoom = derive(() => isOpen() && layout().isCrowded);
	// While a button has the focus, the stick does not move the character.
	effect(() => isOpen() || (GuiService.SelectedObject = undefined));
	effect(() => needsRoom() && cleanup(hideRobloxControls()));
	const open = (): Page[] => (shown() ? [shown()!] : []);
	return (
		<For each={open}>
			{(page) => (
				<Window name={page.name} title={`${iconOf(page)} ${page.title}`} onClose={closeMenu}>
					{page.rows()}
				</Window>
			)}
		</For>
	);
}
