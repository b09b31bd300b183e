import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { clientOf } from "../instances/sides";

// The bot presses no key but Reset and clicks on nothing, so scripts may listen to these and never hear of them.

define("GuiObject", {
	events: [
		"InputBegan",
		"InputChanged",
		"InputEnded",
		"MouseEnter",
		"MouseLeave",
		"MouseMoved",
		"MouseWheelBackward",
		"MouseWheelForward",
		"TouchTap",
		"SelectionGained",
		"SelectionLost",
	],
});
define("GuiButton", {
	events: [
		"Activated",
		"MouseButton1Click",
		"MouseButton1Down",
		"MouseButton1Up",
		"MouseButton2Click",
		"MouseButton2Down",
		"MouseButton2Up",
	],
});
define("TextBox", { events: ["FocusLost", "Focused"] });
define("ClickDetector", { events: ["MouseClick", "RightMouseClick", "MouseHoverEnter", "MouseHoverLeave"] });
define("ProximityPrompt", {
	events: [
		"Triggered",
		"TriggerEnded",
		"PromptShown",
		"PromptHidden",
		"PromptButtonHoldBegan",
		"PromptButtonHoldEnded",
	],
});
define("ProximityPromptService", { events: ["PromptTriggered", "PromptTriggerEnded", "PromptShown", "PromptHidden"] });
define("Mouse", {
	events: [
		"Button1Down",
		"Button1Up",
		"Button2Down",
		"Button2Up",
		"Move",
		"Idle",
		"KeyDown",
		"KeyUp",
		"WheelForward",
		"WheelBackward",
	],
	defaults: { Icon: "", X: 0, Y: 0 },
});
define("ContextActionService", {
	clientOnly: ["BindAction", "BindActionAtPriority"],
	methods: {
		BindAction: () => {},
		BindActionAtPriority: () => {},
		UnbindAction: () => {},
		SetTitle: () => {},
		SetPosition: () => {},
		SetImage: () => {},
	},
});

export function mouseOf(player: Node): PlayerMouse {
	if (player.get("_Mouse") === undefined) player.store("_Mouse", player.realm.add("PlayerMouse", "Mouse"));
	return player.get<Node>("_Mouse").instance();
}

define("UserInputService", {
	events: [
		"InputBegan",
		"InputChanged",
		"InputEnded",
		"JumpRequest",
		"TouchStarted",
		"TouchEnded",
		"TouchTap",
		"LastInputTypeChanged",
		"GamepadConnected",
		"GamepadDisconnected",
	],
	clientOnly: ["InputBegan", "PreferredInput", "TouchEnabled", "KeyboardEnabled", "MouseEnabled", "GamepadEnabled"],
	defaults: { MouseIconEnabled: true, MouseBehavior: Enum.MouseBehavior.Default, VREnabled: false },
	get: {
		PreferredInput: (service) => {
			const { guest, screen } = clientOf(service);
			if (guest.options.gamepad === true) return Enum.PreferredInput.Gamepad;
			return screen.hasTouch ? Enum.PreferredInput.Touch : Enum.PreferredInput.KeyboardAndMouse;
		},
		TouchEnabled: (service) => clientOf(service).screen.hasTouch,
		KeyboardEnabled: (service) => !clientOf(service).screen.hasTouch,
		MouseEnabled: (service) => !clientOf(service).screen.hasTouch,
		GamepadEnabled: (service) => clientOf(service).guest.options.gamepad === true,
	},
	methods: { IsKeyDown: () => false, IsMouseButtonPressed: () => false, GetFocusedTextBox: () => undefined },
});
