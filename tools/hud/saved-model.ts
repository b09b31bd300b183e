// Types alone, since both Lune and Node use them.

/** What our engine makes of one GuiObject, in pixels of the screen. */
export interface Placed {
	readonly box: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
	/** Whether a list that scrolls hides it, or part of it. */
	readonly isScrolledOut: boolean;
	readonly text?: {
		readonly size: number;
		/** Whether that size is its MaxTextSize. */
		readonly isAtCap: boolean;
		/** Whether it is too wide, and has asked to end in three dots then. */
		readonly isCutShort: boolean;
		readonly width: number;
		readonly lines: number;
	};
}

/** One state of the HUD or one page of the plugin, saved for another program to lay out. */
export interface SavedModel {
	readonly screen: string;
	readonly size: [width: number, height: number];
	/** The model as it is. */
	readonly file: string;
	/** The same, but each text has at least the room that we gave it. So our generous letters move none of its boxes. */
	readonly roomyFile: string;
	/** By the path in the model, such as "Hud/Menu/Close". */
	readonly placed: Record<string, Placed>;
	/** The HUD hides the thumbstick and the jump button while a page is open. A model cannot tell that. */
	readonly hasTouchControls: boolean;
}
