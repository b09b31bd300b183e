// Where the HUD's parts go. Roblox has both top corners, for its chat and player list, and on a touch screen both bottom ones.
import { UserInputService } from "@rbxts/services";
import { derive, root, source } from "@rbxts/vide";
import { theme } from "shared/theme";

/** In pixels, from the top left corner of what is under Roblox's bar. */
export interface Box {
	readonly x: number;
	readonly y: number;
	readonly width: number;
	readonly height: number;
}

export interface Layout {
	/** Whether the strip fits into the free part of Roblox's bar. Its box is then measured from the corner of that. */
	readonly isStripInBar: boolean;
	readonly strip: Box;
	/** Measured like the strip, or like the buttons if the purse is not beside it. */
	readonly purse: Box;
	readonly isPurseByStrip: boolean;
	/** Measured like the strip if it takes the strip's place, and otherwise like the buttons. */
	readonly notice: Box;
	readonly isNoticeOverStrip: boolean;
	readonly buttons: Box;
	readonly areButtonsAtRight: boolean;
	readonly buttonSize: number;
	/** As large as it may get. */
	readonly window: Box;
	/** Whether an open window reaches any of Roblox's own controls. */
	readonly isCrowded: boolean;
}

/** Roblox documents none of these, so they are a little more than its own scripts use. */
const ROBLOX = { bar: 58, phoneUpTo: 500, thumbstick: 250, chatAtMost: 480, jump: { phone: 96, tablet: 172 } };

export const MARGIN = 4;
const STRIP = { height: 44, least: 256, most: 420 };
const PURSE_WIDTH = 92;
const NOTICE = { least: 320, most: 420 };
const WINDOW = { width: 640, height: 520 };

/** The room under Roblox's bar, and the free part of that bar. */
export const screenSize = source(new Vector2(568, 262));
export const barSize = source(Vector2.zero);
export const buttonCount = source(0);

function isPhone(screen: Vector2): boolean {
	return UserInputService.TouchEnabled && math.min(screen.X, screen.Y + ROBLOX.bar) <= ROBLOX.phoneUpTo;
}

/** How far Roblox's jump button reaches from the right edge. */
export function jumpButtonWidth(screen: Vector2): number {
	return isPhone(screen) ? ROBLOX.jump.phone : ROBLOX.jump.tablet;
}

function chatBottom(screen: Vector2): number {
	const height = screen.Y + ROBLOX.bar;
	return UserInputService.TouchEnabled ? height * 0.3 + 48 : math.min(height * 0.25, 275) + 76;
}

/** On a phone they keep to the right quarter, as an open chat covers the left half. */
function buttonsOnPhone(screen: Vector2, top: number): [Box, size: number] {
	const width = 134;
	return [{ x: screen.X - MARGIN - width, y: top, width, height: screen.Y - top - ROBLOX.jump.phone }, 52];
}

/** Elsewhere they stand at the left, between the chat and the thumbstick, in as few columns as fit. */
function buttonsAtLeft(screen: Vector2, count: number, purseHeight: number): [Box, size: number] {
	const size = math.clamp(math.round(screen.Y / 12), theme.barHeight, 92);
	const step = size + theme.gap;
	const top = chatBottom(screen) + purseHeight;
	const room = screen.Y - (UserInputService.TouchEnabled ? ROBLOX.thumbstick : MARGIN) - top;
	const columns = math.max(1, math.ceil(count / math.max(1, room.idiv(step))));
	// A panel of a maker's may be as wide as two buttons.
	const width = (count > 4 ? math.max(columns, 2) : columns) * step;
	return [{ x: MARGIN * 2, y: top, width, height: room }, size];
}

function windowBeside(screen: Vector2, left: number, right: number, top: number): Box {
	const width = math.min(WINDOW.width, right - left);
	const height = math.min(WINDOW.height, screen.Y - top - MARGIN);
	const x = math.clamp((screen.X - width) / 2, left, right - width);
	return { x, y: math.max(top, (screen.Y - height) / 3), width, height };
}

function layOut(screen: Vector2, bar: Vector2, count: number): Layout {
	const isPurseByStrip = UserInputService.TouchEnabled;
	const purseRoom = isPurseByStrip ? PURSE_WIDTH + MARGIN : 0;
	const isStripInBar = bar.Y >= STRIP.height && bar.X - MARGIN * 2 >= STRIP.least + purseRoom;
	const row = {
		width: (isStripInBar ? bar.X : screen.X) - MARGIN,
		y: isStripInBar ? bar.Y - STRIP.height - 2 : MARGIN,
	};
	const inRow = (width: number, room: number): Box => {
		// The free part of the bar ends at the screen's right edge.
		const x = math.clamp(row.width - (screen.X + width) / 2, MARGIN, room - width);
		return { x, y: row.y, width, height: STRIP.height };
	};
	const strip = inRow(math.min(STRIP.most, row.width - purseRoom - MARGIN), row.width - purseRoom);
	const top = isStripInBar ? MARGIN : STRIP.height + MARGIN * 3;

	const areButtonsAtRight = isPhone(screen);
	const purseHeight = isPurseByStrip ? 0 : STRIP.height + theme.gap;
	const [buttons, buttonSize] = areButtonsAtRight
		? buttonsOnPhone(screen, top)
		: buttonsAtLeft(screen, count, purseHeight);
	const purse = isPurseByStrip
		? { x: row.width - PURSE_WIDTH, y: row.y, width: PURSE_WIDTH, height: STRIP.height }
		: { x: buttons.x, y: buttons.y - purseHeight, width: PURSE_WIDTH + 28, height: STRIP.height };

	// On a small screen, all that is under the bar is Roblox's or the player's view of the next jump.
	const betweenCorners = math.min(NOTICE.most, screen.X - (ROBLOX.chatAtMost + MARGIN) * 2);
	const isNoticeOverStrip = betweenCorners < NOTICE.least;
	const notice = isNoticeOverStrip
		? inRow(math.min(NOTICE.most, row.width - MARGIN), row.width)
		: { x: (screen.X - betweenCorners) / 2, y: top, width: betweenCorners, height: STRIP.height };

	const left = areButtonsAtRight
		? MARGIN
		: math.max(buttons.x + buttons.width, isPurseByStrip ? 0 : purse.x + purse.width) + MARGIN;
	const right = areButtonsAtRight ? buttons.x - MARGIN : screen.X - MARGIN;
	const window = windowBeside(screen, left, right, isNoticeOverStrip ? top : top + STRIP.height + MARGIN * 2);
	const isCrowded = UserInputService.TouchEnabled || window.x <= ROBLOX.chatAtMost || window.height < WINDOW.height;
	return {
		isStripInBar,
		strip,
		purse,
		isPurseByStrip,
		notice,
		isNoticeOverStrip,
		buttons,
		areButtonsAtRight,
		buttonSize,
		window,
		isCrowded,
	};
}

export const [, layout] = root(() => derive(() => layOut(screenSize(), barSize(), buttonCount())));

/** The properties that put a GuiObject into one of the layout's boxes. */
export function placedAt(box: (layout: Layout) => Box): { Position: () => UDim2; Size: () => UDim2 } {
	return {
		Position: () => UDim2.fromOffset(math.round(box(layout()).x), math.round(box(layout()).y)),
		Size: () => UDim2.fromOffset(math.floor(box(layout()).width), math.floor(box(layout()).height)),
	};
}
