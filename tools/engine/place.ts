import { Blueprint } from "./instances/blueprint";
import type { Node } from "./instances/node";

/** A place file, read once and ready for any number of servers. */
export class Place {
	readonly blueprint: Blueprint;

	/** Only the scripts under `codeRoots` run. */
	constructor(
		readonly file: DataModel,
		private readonly codeRoots: ReadonlyArray<Instance>,
	) {
		this.blueprint = new Blueprint(file);
	}

	isOurs(node: Node): boolean {
		return node.blueprint !== undefined && this.codeRoots.includes(node.blueprint.source);
	}
}
