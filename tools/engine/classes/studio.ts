import { mistake, need, notModelled } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { enumItem, nodeOf } from "../instances/proxy";
import { clientOf, serverOf } from "../instances/sides";
import type { EditSession } from "../studio/session";
import { instancesOf } from "./instance";

/** The reference names Studio's colours and gives no values. These are close, dark and then light. */
const PALETTE: Record<string, string | undefined> = {
	MainBackground: "2e2e2e ffffff",
	Titlebar: "353535 e3e3e3",
	MainText: "cccccc 000000",
	SubText: "aaaaaa 5a5a5a",
	DimmedText: "808080 888888",
	Border: "222222 b6b6b6",
	Button: "3c3c3c ffffff",
	ButtonBorder: "535353 b6b6b6",
	ButtonText: "cccccc 000000",
	DialogMainButton: "00a2ff 00a2ff",
	DialogMainButtonText: "ffffff ffffff",
	InputFieldBackground: "252525 ffffff",
	InputFieldBorder: "1a1a1a c8c8c8",
	ErrorText: "ff4444 d01010",
	WarningText: "ff8e3c b85c00",
	ScrollBar: "555555 c0c0c0",
};

function sessionOf(node: Node): EditSession {
	return node.realm.isEdit ? (node.realm as EditSession) : notModelled(`${node.className} in a play-test`);
}

/** From any side of a play-test too. */
function studioOf(node: Node): EditSession {
	return serverOf(node).options.edit ?? sessionOf(node);
}

/** What Studio takes away again when the plugin is unloaded. */
function owned(plugin: Node, className: string, name: string, parent?: Node): Node {
	const made = plugin.realm.add(className, name, parent);
	(plugin.state as Node[]).push(made);
	return made;
}

define("Plugin", {
	events: ["Unloading"],
	methods: {
		GetSetting: (plugin, key) => studioOf(plugin).pluginSettings.get(key),
		SetSetting: (plugin, key, value) => {
			if (!typeIs(value, "string")) notModelled("A plugin's setting that is not text");
			studioOf(plugin).pluginSettings.set(key, value as string);
		},
		CreateToolbar: (plugin, name) => {
			const toolbar = owned(plugin, "PluginToolbar", name);
			toolbar.state = plugin.state;
			return toolbar.instance();
		},
		CreateDockWidgetPluginGuiAsync: (plugin, id, info) => {
			need(info, "DockWidgetPluginGuiInfo", "A panel's info");
			const session = sessionOf(plugin);
			session.scheduler.sleep(0.05);
			if (session.widget()?.get("_Id") === id) mistake(`A panel with the id ${id} is there already`);
			const widget = owned(plugin, "DockWidgetPluginGui", id, session.service("PluginGuiService"));
			widget.store("_Id", id);
			widget.store("ZIndexBehavior", Enum.ZIndexBehavior.Global);
			const remembered = info.InitialEnabledShouldOverrideRestore ? undefined : session.openPanels.get(id);
			widget.set("Enabled", remembered ?? info.InitialEnabled);
			return widget.instance();
		},
	},
});

define("DockWidgetPluginGui", {
	react: { Enabled: (widget) => sessionOf(widget).openPanels.set(widget.get("_Id"), widget.get("Enabled")) },
});

define("PluginToolbar", {
	methods: {
		CreateButton: (toolbar, id, tooltip, icon) => {
			for (const text of [id, tooltip, icon]) need(text, "string", "A button's id, tooltip or icon");
			return owned(toolbar, "PluginToolbarButton", id).instance();
		},
	},
});

define("PluginToolbarButton", {
	events: ["Click"],
	methods: { SetActive: (button, isActive) => button.store("_IsActive", isActive) },
});

define("Selection", {
	events: ["SelectionChanged" as never],
	pluginOnly: ["Get", "Set"],
	methods: {
		Get: (service) => instancesOf(sessionOf(service).selection()),
		Set: (service, instances) => sessionOf(service).select(instances),
	},
});

define("ChangeHistoryService", {
	events: ["OnUndo", "OnRedo"],
	pluginOnly: ["TryBeginRecording", "FinishRecording", "IsRecordingInProgress", "OnUndo", "OnRedo"],
	methods: {
		IsRecordingInProgress: (service) => sessionOf(service).history.recording !== undefined,
		TryBeginRecording: (service, name) => {
			const { history, test } = sessionOf(service);
			if (history.recording ?? test) return undefined;
			history.recording = { id: `recording ${history.done.size()}`, name, before: history.now() };
			const { recording } = history;
			// Whatever the maker did in the next frame would be recorded too, and reverted by a Cancel.
			service.realm.clock.afterFrames(0, () => {
				if (history.recording === recording) service.realm.fault(`The recording "${name}" stayed open past its frame`);
			});
			return recording.id;
		},
		FinishRecording: (service, id, given) => {
			const { history } = sessionOf(service);
			const [recording, operation] = [
				history.recording ?? mistake("No recording is in progress"),
				enumItem("FinishRecordingOperation", given).Name,
			];
			if (operation !== "Cancel" && id !== recording.id) mistake("That recording is not the one in progress");
			if (operation === "Cancel") history.restore(recording.before);
			else if (operation === "Append" && !history.done.isEmpty()) history.append();
			else history.commit(recording.name, recording.before);
			history.recording = undefined;
		},
	},
});

define("Studio", { events: ["ThemeChanged"], pluginOnly: ["Theme"] });

define("StudioTheme", {
	methods: {
		GetColor: (theme, given, modifier) => {
			const { Name } = enumItem("StudioStyleGuideColor", given);
			const pair =
				(modifier === undefined ? PALETTE[Name] : undefined) ?? notModelled(`Studio's colour ${Name} ${modifier}`);
			return Color3.fromHex(pair.split(" ")[theme.name === "Dark" ? 0 : 1]);
		},
	},
});

define("StudioTestService", {
	pluginOnly: ["ExecutePlayModeAsync"],
	serverOnly: ["EndTest", "GetTestArgs"],
	methods: {
		ExecutePlayModeAsync: (service, args) => {
			const session = sessionOf(service);
			if (session.test) error("A test is running already", 0);
			if (session.clock.now < (session.quirks.readyAt ?? 0)) return session.scheduler.sleep(0.5);
			return session.scheduler.suspend<unknown>((wake) => session.clock.after(0.5, () => session.play(args, wake)));
		},
		GetTestArgs: (service) => serverOf(service).options.edit?.test?.args(),
		EndTest: (service, result) => {
			const test = serverOf(service).options.edit?.test ?? mistake("EndTest is for the server of a test");
			service.realm.clock.after(0.1, () => test.finish(result));
		},
	},
});

define("UserInputService", {
	clientOnly: ["CreateVirtualInput"],
	methods: {
		CreateVirtualInput: (service) => {
			const client = clientOf(service);
			const isThere = client.inStudio && client.guest.options.lacksVirtualInput !== true;
			return (isThere ? client.add("VirtualInput", "VirtualInput").instance() : undefined) as RBXObject;
		},
	},
});

define("VirtualInput", {
	methods: {
		SendKey: (input, isPressed, key) => {
			const client = clientOf(input);
			const keyCode = enumItem("KeyCode", key) as Enum.KeyCode;
			if (isPressed) client.clock.afterFrames(0, () => client.hands.key(keyCode));
		},
	},
});

define("ScriptEditorService", {
	pluginOnly: ["GetEditorSource"],
	methods: {
		GetEditorSource: (service, source) => sessionOf(service).drafts.get(nodeOf(source)) ?? nodeOf(source).get("Source"),
	},
});

define("ScriptContext", { events: ["Error"] });
define("Script", { pluginOnly: ["Source"] });
define("ModuleScript", { pluginOnly: ["Source"] });
define("Terrain", {
	methods: { CountCells: (terrain) => math.max(0, (terrain.get<string | undefined>("SmoothGrid")?.size() ?? 0) - 8) },
});
define("Workspace", {
	get: {
		Terrain: (workspace) =>
			(workspace.childOfClass("Terrain") ?? workspace.realm.add("Terrain", "Terrain", workspace)).instance<Terrain>(),
	},
});

/** The lines that an adornment holds, for tests to look at. */
export function linesOf(adornment: Node): Array<{ readonly points: Vector3[]; readonly colour: Color3 }> {
	return (adornment.state ??= []) as ReturnType<typeof linesOf>;
}

define("WireframeHandleAdornment", {
	methods: {
		Clear: (adornment) => linesOf(adornment).clear(),
		AddPath: (adornment, points, isLoop) => {
			need(isLoop, "boolean", "Whether a path is a loop");
			for (const point of points as Vector3[]) need(point, "Vector3", "A point of a path");
			linesOf(adornment).push({ points: [...(points as Vector3[])], colour: adornment.get("Color3") });
		},
	},
});
