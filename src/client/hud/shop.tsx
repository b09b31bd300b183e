import { Players } from "@rbxts/services";
import Vide, { For, source } from "@rbxts/vide";
import { isSaveStatus, isSaveWorking, SAVE_STATUS } from "shared/saves/status";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { save } from "../saves";
import { addToBar } from "./bar";
import { addPage, closeMenu, openPage, openPageName, type Page, pageNamed } from "./menu";
import { notify } from "./notices";
import { BarButton, Label } from "./parts";

/** One kind of thing in the shop, such as trails. */
export interface Shelf {
	readonly title: string;
	/** Its place in the shop, lowest first. */
	readonly order: number;
	/** Built each time that the shop opens. */
	readonly rows: () => Vide.Node;
}

/** The size of the shop's cards. */
export const SHOP_CARDS = { columns: 4, height: 96 };

const shelves = source<Shelf[]>([]);

/** If the player cannot, it tells them why. */
export function canPay(coins: number): boolean {
	const status = Players.LocalPlayer.GetAttribute(SAVE_STATUS);
	const isWorking = isSaveStatus(status) && isSaveWorking(status);
	if (isWorking && save.read("Coins") >= coins) return true;
	notify({ message: isWorking ? text.tooFewCoins : text.unavailable });
	return false;
}

function ShelfRows({ title, order, rows }: Shelf): Vide.Node {
	const content = source(Vector2.zero);
	return (
		<frame
			Name="Shelf"
			BackgroundTransparency={1}
			LayoutOrder={order}
			Size={() => new UDim2(1, 0, 0, math.max(SHOP_CARDS.height, content().Y))}
		>
			<uilistlayout AbsoluteContentSizeChanged={content} Padding={new UDim(0, theme.gap)} />
			<Label
				Name="ShelfTitle"
				LayoutOrder={-1}
				Size={new UDim2(1, 0, 0, 20)}
				Text={title}
				TextScaled
				TextColor3={theme.colors.quiet}
			/>
			{rows()}
		</frame>
	);
}

const page: Page = {
	name: "Shop",
	order: 50,
	title: text.shopTitle,
	rows: () => <For each={shelves}>{ShelfRows}</For>,
};

function ShopButton(): Vide.Node {
	return (
		<BarButton
			Name="ShopButton"
			Activated={() => (openPageName() === page.name ? closeMenu() : openPage(pageNamed(page.name) ?? page))}
			BackgroundColor3={theme.colors.shop}
			LayoutOrder={7}
			Text={text.shopTitle}
			icon={theme.icons.pages.Shop}
		/>
	);
}

/** A game that sells nothing has no shop. */
export function addToShop(shelf: Shelf): void {
	if (shelves().isEmpty()) {
		addPage(page);
		addToBar(ShopButton, "shop");
	}
	shelves([...shelves(), shelf]);
}
