export interface Box {
	readonly x: number;
	readonly y: number;
	readonly width: number;
	readonly height: number;
}

export interface Screen {
	readonly name: string;
	readonly width: number;
	readonly height: number;
	/** What a notch takes from each side, and the home bar from the bottom. */
	readonly notch: number;
	readonly homeBar: number;
	readonly hasTouch: boolean;
}

export const SCREENS: ReadonlyArray<Screen> = [
	{ name: "small phone", width: 568, height: 320, notch: 0, homeBar: 0, hasTouch: true },
	{ name: "notched phone", width: 844, height: 390, notch: 47, homeBar: 21, hasTouch: true },
	{ name: "tablet", width: 1024, height: 768, notch: 0, homeBar: 0, hasTouch: true },
	{ name: "1080p", width: 1920, height: 1080, notch: 0, homeBar: 0, hasTouch: false },
	{ name: "small window", width: 1100, height: 620, notch: 0, homeBar: 0, hasTouch: false },
	{ name: "laptop", width: 1366, height: 768, notch: 0, homeBar: 0, hasTouch: false },
	{ name: "1440p", width: 2560, height: 1440, notch: 0, homeBar: 0, hasTouch: false },
];

const TOP_BAR_HEIGHT = 58;
/** Roblox's own buttons in its bar, with the one for voice chat. */
const TOP_BAR_BUTTONS_WIDTH = 208;

export function isPhone({ width, height, hasTouch }: Screen): boolean {
	return hasTouch && math.min(width, height) <= 500;
}

/** The room that a ScreenGui gets. */
export function safeArea({ width, height, notch, homeBar }: Screen, insets: Enum.ScreenInsets): Box {
	if (insets === Enum.ScreenInsets.None) return { x: 0, y: 0, width, height };
	if (insets === Enum.ScreenInsets.TopbarSafeInsets) {
		const x = notch + TOP_BAR_BUTTONS_WIDTH;
		return { x, y: 0, width: width - notch - x, height: TOP_BAR_HEIGHT };
	}
	const y = insets === Enum.ScreenInsets.CoreUISafeInsets ? TOP_BAR_HEIGHT : 0;
	return { x: notch, y, width: width - notch * 2, height: height - y - homeBar };
}

function chatSize(screen: Screen): { width: number; height: number } {
	const { width, height } = screen;
	if (isPhone(screen)) return { width: width * 0.5, height: height * 0.5 + 36 };
	if (screen.hasTouch) return { width: width * 0.4, height: height * 0.3 + 36 };
	return { width: math.min(width * 0.4, 480), height: math.min(height * 0.25, 275) + 70 };
}

/**
 * Where Roblox draws its own controls, with its chat open and a player list of three stats. Their sizes are not documented.
 * Those of the jump button and the chat are from Roblox's own scripts, and the others are generous estimates.
 */
export function robloxControls(screen: Screen): Record<string, Box> {
	const { width, height, notch, homeBar, hasTouch } = screen;
	const [right, bottom] = [width - notch, height - homeBar];
	const controls: Record<string, Box> = {
		"top bar": { x: 0, y: 0, width: notch + TOP_BAR_BUTTONS_WIDTH, height: TOP_BAR_HEIGHT },
		chat: { x: notch, y: TOP_BAR_HEIGHT, ...chatSize(screen) },
		"health bar": { x: right - 137, y: 0, width: 137, height: TOP_BAR_HEIGHT },
		backpack: { x: width / 2 - 100, y: bottom - 70, width: 200, height: 70 },
	};
	// A phone shows its list only in Roblox's menu.
	if (!isPhone(screen)) controls["player list"] = { x: right - 401, y: TOP_BAR_HEIGHT, width: 401, height: height / 2 };
	if (!hasTouch) return controls;
	const stick = isPhone(screen) ? 130 : 250;
	const jump = isPhone(screen) ? { width: 95, height: 90 } : { width: 170, height: 210 };
	controls.thumbstick = { x: notch, y: bottom - stick, width: stick, height: stick };
	controls.jump = { x: right - jump.width, y: bottom - jump.height, ...jump };
	return controls;
}

/** Roblox's scripts let a thumb begin to walk anywhere in here, and not only on the stick that they draw. */
export function walkingArea(screen: Screen): Box {
	const { x, y, width, height } = safeArea(screen, Enum.ScreenInsets.CoreUISafeInsets);
	const top = y + height / 3;
	return { x: 0, y: top, width: x + width * 0.4, height: screen.height - top };
}

/** Missing if they share no room. */
export function overlap(a: Box, b: Box): Box | undefined {
	const [x, y] = [math.max(a.x, b.x), math.max(a.y, b.y)];
	const [width, height] = [math.min(a.x + a.width, b.x + b.width) - x, math.min(a.y + a.height, b.y + b.height) - y];
	return width > 0.01 && height > 0.01 ? { x, y, width, height } : undefined;
}
