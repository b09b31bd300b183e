import Vide, { cleanup, root, Show, source } from "@rbxts/vide";
import { LiveCheck } from "./check/live-check";
import { watchCopies } from "./edits/copies";
import { cancelJob } from "./edits/job";
import { cancelLeftOverRecording } from "./edits/record";
import { Overlay } from "./overlay";
import { Panel } from "./panel";
import { Frame } from "./panel/parts";

const PANEL = { width: 320, height: 560, leastWidth: 220, leastHeight: 240 };

function Open(): Vide.Node {
	const check = new LiveCheck();
	cleanup(() => check.destroy());
	cleanup(cancelJob);
	watchCopies();
	Overlay(check);
	return <Panel check={check} />;
}

/** Nothing is watched or drawn while the panel is closed. */
export function startEditor(plugin: Plugin): void {
	cancelLeftOverRecording();
	// It has no springs, so it need not run each frame.
	Vide.step(0);
	const button = plugin.CreateToolbar("Obby").CreateButton("ObbyCourse", "See, edit and test the course", "", "Course");
	// The typings lack these two.
	(button as unknown as { ClickableWhenViewportHidden: boolean }).ClickableWhenViewportHidden = true;
	const info = new DockWidgetPluginGuiInfo(
		Enum.InitialDockState.Left,
		false,
		false,
		PANEL.width,
		PANEL.height,
		PANEL.leastWidth,
		PANEL.leastHeight,
	);
	const widget = plugin.CreateDockWidgetPluginGuiAsync("ObbyCourse", info);
	(widget as unknown as { Title: string }).Title = "Obby";
	widget.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;

	const [stop] = root(() => {
		const isOpen = source(false);
		function follow(): void {
			button.SetActive(widget.Enabled);
			isOpen(widget.Enabled);
		}
		cleanup(widget.GetPropertyChangedSignal("Enabled").Connect(follow));
		cleanup(button.Click.Connect(() => (widget.Enabled = !widget.Enabled)));
		const frame = (
			<Frame Name="Root" Size={UDim2.fromScale(1, 1)}>
				<Show when={isOpen}>{Open}</Show>
			</Frame>
		) as Instance;
		frame.Parent = widget;
		follow();
	});
	plugin.Unloading.Connect(stop);
}
