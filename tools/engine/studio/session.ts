import type { Node } from "../instances/node";
import { type Snapshot, takeSnapshot } from "../net/snapshot";
import { Hands } from "../gui/hands";
import { layOut } from "../gui/layout";
import type { Blueprint } from "../instances/blueprint";
import { nodeOf } from "../instances/proxy";
import type { GuestOptions } from "../guest";
import { PLUGIN_PREFIX } from "../instances/security";
import { Runtime } from "../runtime";
import { Server, type ServerOptions } from "../server";
import type { World } from "../world";
import { History } from "./history";
import { PluginCopy } from "./plugin";

const TESTER_ID = 1;
const NOT_IN_A_TEST = new Set(["CoreGui", "PluginGuiService", "Studio", "Selection", "ChangeHistoryService", "Camera"]);

function snapshotOf(node: Node): Snapshot {
	const kept = node.children.filter(
		(child) => child.get("Archivable") !== false && !NOT_IN_A_TEST.has(child.className),
	);
	return takeSnapshot(node, kept.map(snapshotOf));
}

/** The ways in which a Studio may differ, or go wrong. */
export interface StudioOptions extends ServerOptions {
	readonly lacksTestService?: boolean;
	/** The player of a play-test. */
	readonly tester?: GuestOptions;
	/** For how long GetTestArgs gives nil. */
	readonly lateArgsSeconds?: number;
	/** Until then, by the world's clock, a play-test ends at once with no result. */
	readonly readyAt?: number;
	/** The sides of a play-test on which the plugin does not start. */
	readonly noPluginOn?: ReadonlyArray<"server" | "client">;
}

/** Studio with a place open for editing. None of the place's scripts run. */
export class EditSession extends Server {
	readonly history: History;
	/** The size of a plugin's panel. */
	panel = { width: 320, height: 560 };
	readonly hands = new Hands(() => (this.widget() ? layOut(this.widget()!, { x: 0, y: 0, ...this.panel }) : []));
	plugin?: PluginCopy;
	/** The copy on the client of the latest play-test. */
	clientsPlugin?: PluginCopy;
	/** Which panels were open, by their ids. */
	readonly openPanels = new Map<string, boolean>();
	readonly pluginSettings = new Map<string, string>();
	/** What the editor shows of a script, where that is not yet its Source. */
	readonly drafts = new Map<Node, string>();
	/** The play-test that is running. */
	test?: { readonly server: Server; readonly args: () => unknown; readonly finish: (result?: unknown) => void };

	private file?: Blueprint;

	constructor(
		world: World,
		readonly quirks: StudioOptions = {},
	) {
		super(world, "Studio", world.place, { studio: "apiOn", ...quirks });
		this.isEdit = true;
		if (quirks.lacksTestService === true) this.lackedServices.add("StudioTestService");
		const workspace = this.service("Workspace");
		if (!workspace.childOfClass("Terrain")) this.add("Terrain", "Terrain", workspace);
		workspace.store("CurrentCamera", workspace.childOfClass("Camera") ?? this.add("Camera", "Camera", workspace));
		this.setTheme("Dark");
		this.history = new History(this);
		this.observers.push(this.history);
	}

	/** Again, if it is loaded already. */
	load(file: Blueprint): void {
		this.plugin?.unload();
		[this.file, this.plugin] = [file, new PluginCopy(this, file)];
	}

	/** As the command bar does, and Studio's RunScript task. The code and its modules have a plugin's rights, but no `plugin`. */
	runCommand(source: string): void {
		const command = this.add("Script", "Command", undefined, { Source: source });
		new Runtime(this, {}, PLUGIN_PREFIX).startAll(command, "Script");
		this.clock.drain();
	}

	widget(): Node | undefined {
		return this.service("PluginGuiService").childOfClass("DockWidgetPluginGui");
	}

	clickToolbar(): void {
		(this.plugin!.node.state as Node[]).find(({ className }) => className === "PluginToolbarButton")!.fire("Click");
	}

	setTheme(name: "Dark" | "Light"): void {
		this.service("Studio").set("Theme", this.add("StudioTheme", name));
		this.service("Studio").fire("ThemeChanged");
	}

	selection(): Node[] {
		return ((this.service("Selection").state as Node[] | undefined) ?? []).filter(
			({ service }) => service !== undefined,
		);
	}

	select(instances: ReadonlyArray<Instance>): void {
		const [before, after] = [this.selection(), instances.map(nodeOf)];
		if (before.size() === after.size() && before.every((node, index) => node === after[index])) return;
		this.service("Selection").state = after;
		this.service("Selection").fire("SelectionChanged");
	}

	/** What the maker does by hand, as one step. */
	byHand(edit: () => void): void {
		const before = this.history.now();
		edit();
		this.history.commit("By hand", before);
	}

	/** A server and a client on a copy of the place, each with its own copy of the plugin. */
	play(args?: unknown, onEnd?: (result: unknown) => void): Server {
		const server = this.world.startServer({ ...this.options, tree: snapshotOf(this.root).children, edit: this });
		const finish = (result?: unknown): void => {
			if (this.test?.server !== server) return;
			this.test = undefined;
			server.shutDown();
			const waitForEnd = (): void =>
				server.stoppedAt === undefined ? this.clock.after(0.1, waitForEnd) : onEnd?.(result);
			waitForEnd();
		};
		const { tester, lateArgsSeconds = 0, noPluginOn = [] } = this.quirks;
		const argsAt = this.clock.now + lateArgsSeconds;
		this.test = { server, args: () => (this.clock.now >= argsAt ? args : undefined), finish };
		if (this.file && !noPluginOn.includes("server")) new PluginCopy(server, this.file);
		server.join(TESTER_ID, {
			reducedMotion: true,
			...tester,
			onClient: (client) => {
				if (this.file && !noPluginOn.includes("client")) this.clientsPlugin = new PluginCopy(client, this.file);
			},
		});
		return server;
	}
}
