import { Blueprint } from "./instances/blueprint";
import type { Node } from "./instances/node";
import { MARK } from "tools/util/mark";

const SCRIPTS = new Set(["Script", "LocalScript", "ModuleScript"]);

/** A place file, read once and ready for any number of servers. */
export class Place {
	readonly blueprint: Blueprint;

	/** The scripts under `codeRoots` are the game's own, and held to the strictest rules. */
	constructor(
		readonly file: DataModel,
		private readonly codeRoots: ReadonlyArray<Instance>,
	) {
		this.blueprint = new Blueprint(file);
	}

	/** The scripts and modules that lie elsewhere, and not in the backup of an update. */
	theirScripts(): Set<Blueprint> {
		const found = new Set<Blueprint>();
		const search = (blueprint: Blueprint): void => {
			if (this.codeRoots.includes(blueprint.source) || blueprint.source.GetAttribute(MARK) === true) return;
			if (SCRIPTS.has(blueprint.className)) found.add(blueprint);
			for (const child of blueprint.children) search(child);
		};
		search(this.blueprint);
		return found;
	}

	isOurs(node: Node): boolean {
		// By the mark too, since the plugin's update brings code that the file does not hold.
		return (
			node.attributes.get(MARK) === true ||
			(node.blueprint !== undefined && this.codeRoots.includes(node.blueprint.source))
		);
	}
}
