import type { Laid } from "../gui/layout";
import { breach, notModelled } from "../core/strict";
import { contentSizeOf } from "../gui/content-size";
import { type Box, safeArea } from "../gui/screens";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { enumItem, nodeOf } from "../instances/proxy";
import { clientOf, serverOf } from "../instances/sides";

/** Only in Studio's play-tests, where the plugin measures. Nothing here says when these change, so a game may not build on them. */
function measuredBox(gui: Node, property: string): Box {
	if (!serverOf(gui).options.edit) notModelled(`${gui.className}.${property}`);
	const laid = clientOf(gui)
		.hands.look()
		.find(({ node }) => node === gui);
	return laid?.box ?? { x: 0, y: 0, width: 0, height: 0 };
}

function sizeOf(gui: Node, property: string): Vector2 {
	const { width, height } = measuredBox(gui, property);
	return new Vector2(width, height);
}

define("GuiBase2d", {
	clientOnly: ["AbsoluteSize"],
	get: {
		AbsolutePosition: (gui) => {
			const { x, y } = measuredBox(gui, "AbsolutePosition");
			return new Vector2(x, y - safeArea(clientOf(gui).screen, Enum.ScreenInsets.CoreUISafeInsets).y);
		},
		AbsoluteSize: (gui) => {
			if (gui.className !== "ScreenGui") return sizeOf(gui, "AbsoluteSize");
			const { width, height } = safeArea(clientOf(gui).screen, gui.get("ScreenInsets"));
			// It has a size only once it is on the screen.
			return gui.parent?.className === "PlayerGui" ? new Vector2(width, height) : Vector2.zero;
		},
	},
});

define("ScreenGui", { react: { Parent: (gui) => gui.announce("AbsoluteSize") } });
define("UIGridStyleLayout", {
	clientOnly: ["AbsoluteContentSize"],
	get: { AbsoluteContentSize: (layout) => contentSizeOf(clientOf(layout), layout) },
});
define("ScrollingFrame", {
	defaults: { CanvasPosition: Vector2.zero },
	get: {
		AbsoluteCanvasSize: (list) => {
			if (list.get("AutomaticCanvasSize") !== Enum.AutomaticSize.None) notModelled("The size of an automatic canvas");
			const window = sizeOf(list, "AbsoluteCanvasSize");
			const { X, Y } = list.get<UDim2>("CanvasSize");
			return window.Max(new Vector2(X.Scale * window.X + X.Offset, Y.Scale * window.Y + Y.Offset));
		},
	},
});

define("GuiService", {
	clientOnly: ["ReducedMotionEnabled", "PreferredTransparency", "SelectedObject", "Select", "MenuIsOpen"],
	defaults: { PreferredTransparency: 1, TouchControlsEnabled: true, MenuIsOpen: false },
	get: { ReducedMotionEnabled: (service) => clientOf(service).guest.options.reducedMotion ?? false },
	methods: {
		GetGuiInset: (service) => {
			return $tuple(
				new Vector2(0, safeArea(clientOf(service).screen, Enum.ScreenInsets.CoreUISafeInsets).y),
				Vector2.zero,
			);
		},
		Select: (service, parent) => {
			const holder = nodeOf(parent);
			if (!holder.isUnder(clientOf(service).localPlayer()))
				breach("GuiService:Select takes something in the PlayerGui");
			const rank = ({ node, box }: Laid): number => node.get<number>("SelectionOrder") * 1e8 + box.y * 1e4 + box.x;
			const first = clientOf(service)
				.hands.look()
				.filter(({ node, inSight }) => inSight !== undefined && node.isUnder(holder) && node.get("Selectable") === true)
				.sort((a, b) => rank(a) < rank(b))[0] as Laid | undefined;
			service.set("SelectedObject", first?.node);
		},
	},
});

define("StarterGui", {
	clientOnly: ["SetCore", "SetCoreGuiEnabled"],
	methods: {
		SetCore: (service, name, value) => service.store(`_Core${name}`, typeIs(value, "table") ? undefined : value),
		SetCoreGuiEnabled: (service, kind, isOn) => service.store(`_${enumItem("CoreGuiType", kind)}`, isOn),
		GetCoreGuiEnabled: (service, kind) => service.get(`_${enumItem("CoreGuiType", kind)}`) !== false,
	},
});
