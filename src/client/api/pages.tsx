import { Players } from "@rbxts/services";
import Vide, { cleanup } from "@rbxts/vide";
import { demand } from "shared/util/luau-call";
import { EMOJI, textUpTo } from "shared/util/rules";
import {
	addPage,
	closeMenu,
	isPageOpen,
	openMenu,
	openPage,
	type Page,
	pageNamed,
	pageNames,
	removePage,
} from "../hud/menu";
import { roomInWindow } from "../hud/window";

/** What undoes each of the maker's pages. */
const removers = new Map<string, (successor: GuiObject) => void>();
let closedPages: ScreenGui | undefined;

/** A closed page stays in the PlayerGui, or the LocalScripts inside it would stop. */
function putAway(frame: GuiObject): void {
	closedPages ??= (
		<screengui
			Name="ObbyPages"
			Enabled={false}
			ResetOnSpawn={false}
			Parent={Players.LocalPlayer.WaitForChild("PlayerGui")}
		/>
	) as ScreenGui;
	frame.Parent = closedPages;
	frame.Visible = false;
}

/** It is as wide as the window. A height in pixels is kept, and any other fills the window. */
function Holder(frame: GuiObject, height: UDim, isGone: () => boolean): Vide.Node {
	const pixels = (): number => (height.Scale === 0 ? height.Offset : roomInWindow());
	const holder = (
		<frame Name="OwnPage" BackgroundTransparency={1} Size={() => new UDim2(1, 0, 0, pixels())} />
	) as Frame;
	cleanup(() => isGone() || putAway(frame));
	frame.Visible = true;
	// Later, once the window is on the screen.
	task.defer(() => !isGone() && frame.Visible && (frame.Parent = holder));
	return holder;
}

/** As the page is spelt that has this name in any capitals. */
function spelt(name: string): string {
	return pageNames().find((other) => other.lower() === name.lower()) ?? name;
}

export function addOwnPage(title: unknown, frame: unknown, icon: unknown): void {
	demand(textUpTo(50).check(title), "the page's name must be text of up to 50 letters", title);
	demand(typeIs(frame, "Instance") && frame.IsA("GuiObject"), "it needs a Frame, or another GuiObject", frame);
	demand(icon === undefined || EMOJI.check(icon), `the icon must be ${EMOJI.wants}`, icon);
	const name = spelt(title);
	const order = pageNamed(name)?.order;
	removers.get(name)?.(frame);
	removePage(name);

	const [home, { Size, Position, AnchorPoint }] = [frame.Parent, frame];
	let isDestroying = false;
	// Destroying may be heard only after the Frame is gone, but its connection ends at once.
	const isGone = (): boolean => isDestroying || !destroying.Connected;
	const page: Page = { name, title, icon, order, rows: () => Holder(frame, Size.Y, isGone) };
	frame.AnchorPoint = Vector2.zero;
	frame.Position = new UDim2();
	frame.Size = UDim2.fromScale(1, 1);
	putAway(frame);
	addPage(page);

	// So the maker's own buttons, which show and hide the Frame, go on working.
	const following = frame.GetPropertyChangedSignal("Visible").Connect(() => {
		if (frame.Visible === isPageOpen(page)) return;
		if (frame.Visible) openPage(page);
		else closeMenu();
	});
	const destroying = frame.Destroying.Connect(() => {
		isDestroying = true;
		removers.delete(name);
		removePage(name);
	});
	removers.set(name, (successor) => {
		following.Disconnect();
		removePage(name);
		destroying.Disconnect();
		frame.AnchorPoint = AnchorPoint;
		frame.Position = Position;
		frame.Size = Size;
		// A ScreenGui with ResetOnSpawn comes anew with each life, and would have taken the old Frame with it.
		if (successor !== frame && home?.IsDescendantOf(game) !== true) frame.Destroy();
	});
}

export function openPageByName(name: unknown): void {
	if (name === undefined) return openMenu();
	const page = typeIs(name, "string") ? pageNamed(spelt(name)) : undefined;
	demand(page !== undefined, `the page must be one of ${pageNames().join(", ")}`, name);
	openPage(page);
}
