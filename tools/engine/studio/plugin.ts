import type { Realm } from "../realm";
import { need, opaque } from "../core/strict";
import type { Blueprint } from "../instances/blueprint";
import type { Node } from "../instances/node";
import { library } from "../scripts/datatypes";
import { Runtime } from "../runtime";
import { PLUGIN_PREFIX } from "../instances/security";

function widgetInfo(
	_: unknown,
	InitialEnabled = false,
	InitialEnabledShouldOverrideRestore = false,
	FloatingXSize = 0,
	FloatingYSize = 0,
	MinWidth = 0,
	MinHeight = 0,
): object {
	need(_, "EnumItem", "A panel's first dock state");
	return opaque("DockWidgetPluginGuiInfo", {
		InitialEnabled,
		InitialEnabledShouldOverrideRestore,
		FloatingXSize,
		FloatingYSize,
		MinWidth,
		MinHeight,
	});
}

/** One copy of a plugin, in one DataModel, with modules and globals of its own. */
export class PluginCopy {
	readonly node: Node;
	private readonly runtime: Runtime;

	constructor(
		readonly realm: Realm,
		file: Blueprint,
	) {
		this.node = realm.add("Plugin", `${PLUGIN_PREFIX}${file.name}.rbxm`);
		this.node.state = [];
		file.build(realm).setParent(this.node);
		const studio = realm.service("Studio").instance();
		this.runtime = new Runtime(realm, {
			plugin: this.node.instance(),
			settings: () => opaque<GlobalSettings>("GlobalSettings", { Studio: studio as Studio }),
			DockWidgetPluginGuiInfo: library("DockWidgetPluginGuiInfo", { new: widgetInfo }),
		});
		this.runtime.startAll(this.node, "Script");
		realm.clock.drain();
	}

	/** One of its modules, as its own code has it: "out.lune.tools.util.breath". */
	require<T>(path: string): T {
		const node = path
			.split(".")
			.reduce((parent, name) => parent.child(name) ?? error(`No ${path}`), this.node.children[0]);
		return this.runtime.require(node) as T;
	}

	/** Its buttons and panels go by themselves. All else that it has made stays. */
	unload(): void {
		this.node.fire("Unloading");
		this.realm.clock.drain();
		this.runtime.stop();
		for (const made of this.node.state as Node[]) made.destroy();
	}
}
