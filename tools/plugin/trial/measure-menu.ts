import { Players, UserInputService } from "@rbxts/services";
import { type Figure, type Finding, finding, type Observations } from "./protocol";
import { waitUntil } from "./waiting";

const NAME = "The menu";
/** Roblox lays a window out over several frames. */
const SETTLE_SECONDS = 0.5;
/** The page is made this low for a moment, so that it must scroll on any screen. */
const SQUEEZED_PIXELS = 40;
const SLACK_PIXELS = 2;

export function findHud(): ScreenGui | undefined {
	const hud = Players.LocalPlayer.FindFirstChildOfClass("PlayerGui")?.FindFirstChild("Hud");
	return hud?.IsA("ScreenGui") ? hud : undefined;
}

/** A plugin cannot call the game's modules, so it presses the menu's key. Says whether Studio let it. */
function pressMenuKey(): boolean {
	const [wasSent] = pcall(() => {
		const input = UserInputService.CreateVirtualInput() as VirtualInput;
		input.SendKey(true, Enum.KeyCode.M, false);
		task.wait(0.1);
		input.SendKey(false, Enum.KeyCode.M, false);
	});
	return wasSent;
}

function bottomOf(gui: GuiObject): number {
	return gui.AbsolutePosition.Y + gui.AbsoluteSize.Y;
}

function pixels(...lengths: number[]): string {
	return `${lengths.map((length) => math.round(length)).join(" x ")} px`;
}

function measureWindow(hud: ScreenGui, window: GuiObject, page: ScrollingFrame, figures: Figure[]): Finding {
	const size = window.AbsoluteSize;
	const asked = window.Size;
	const canvas = page.CanvasSize.Y.Offset;
	figures.push({
		name: `Menu's ${page.Name} on a screen of ${pixels(hud.AbsoluteSize.X, hud.AbsoluteSize.Y)}`,
		measured: pixels(size.X, size.Y),
		ours: pixels(asked.X.Offset, asked.Y.Offset),
	});
	if (size.X < 1 || page.AbsoluteSize.Y < 1) return finding(NAME, false, "it opened with no room for its page");

	page.Size = new UDim2(page.Size.X, new UDim(0, SQUEEZED_PIXELS));
	task.wait(SETTLE_SECONDS);
	page.CanvasPosition = new Vector2(0, page.AbsoluteCanvasSize.Y - page.AbsoluteSize.Y);
	task.wait(SETTLE_SECONDS);
	figures.push({
		name: `Menu's scrolling, when ${pixels(SQUEEZED_PIXELS)} high`,
		measured: pixels(page.CanvasPosition.Y),
		ours: pixels(math.max(canvas - SQUEEZED_PIXELS, 0)),
	});
	const buttons = page
		.GetDescendants()
		.filter((member): member is GuiButton => member.IsA("GuiButton") && member.Visible);
	const hidden = buttons.reduce((most, button) => math.max(most, bottomOf(button) - bottomOf(page)), 0);
	if (hidden > SLACK_PIXELS)
		return finding(NAME, false, `it stops scrolling ${pixels(hidden)} before its last button ends`);
	return finding(NAME, true, "it opens, and scrolls to its last button");
}

function openAndMeasure(figures: Figure[]): Finding {
	const hud = findHud();
	if (!hud) return finding(NAME, undefined, "there is no HUD");
	const findWindow = (): Instance | undefined => hud.FindFirstChild("Menu");
	// The finish has a window too. The key closes that first. Without the key, that one is measured.
	if (findWindow() && pressMenuKey()) waitUntil(() => !findWindow(), 2);
	if (!findWindow() && !pressMenuKey()) return finding(NAME, undefined, "Studio did not let the test press M");
	if (!waitUntil(() => findWindow() !== undefined, 2))
		return finding(NAME, undefined, "the test's press of M did not open it");
	task.wait(SETTLE_SECONDS);
	const window = findWindow();
	const page = window?.FindFirstChildWhichIsA("ScrollingFrame", true);
	if (!window?.IsA("GuiObject") || !page) return finding(NAME, undefined, "it has no page that scrolls");
	const found = measureWindow(hud, window, page, figures);
	pressMenuKey();
	return found;
}

export function measureMenu(isHidden: boolean, { findings, figures }: Observations): void {
	// What is not drawn may not be laid out either.
	findings.push(isHidden ? finding(NAME, undefined, "the viewport was hidden") : openAndMeasure(figures));
}
