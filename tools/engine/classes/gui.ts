import type { Laid } from "../gui/layout";
import { breach, notModelled } from "../core/strict";
import { contentSizeOf } from "../gui/content-size";
import { safeArea } from "../gui/screens";
import { define } from "../instances/define";
import { enumItem, nodeOf } from "../instances/proxy";
import { clientOf } from "../instances/sides";

define("GuiBase2d", {
	clientOnly: ["AbsoluteSize"],
	get: {
		AbsoluteSize: (gui) => {
			if (gui.className !== "ScreenGui") notModelled(`${gui.className}.AbsoluteSize`);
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
define("ScrollingFrame", { defaults: { CanvasPosition: Vector2.zero } });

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
