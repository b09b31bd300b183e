import type { Realm } from "../realm";
import { Node, NONE } from "./node";

/** An instance of the place file. It is read once and shared by every server and client, and properties only on demand. */
export class Blueprint {
	readonly id: number;
	readonly className: string;
	readonly name: string;
	readonly attributes: ReadonlyMap<string, unknown>;
	readonly tags: ReadonlyArray<string>;
	readonly children: Blueprint[];

	private readonly values = new Map<string, unknown>();

	constructor(
		readonly source: Instance,
		private readonly all = new Map<Instance, Blueprint>(),
		/** Two files that share an engine must not share ids. */
		ids = { last: 0 },
	) {
		// The engine's own ids count upwards.
		this.id = --ids.last;
		this.className = source.ClassName;
		this.name = source.Name;
		this.attributes = source.GetAttributes();
		this.tags = source.GetTags();
		all.set(source, this);
		this.children = source.GetChildren().map((child) => new Blueprint(child, all, ids));
	}

	/** A reference comes as the id of its target. */
	read(property: string): unknown {
		let value = this.values.get(property);
		if (value === undefined) {
			const [isStored, stored] = pcall(() => (this.source as unknown as Record<string, unknown>)[property]);
			value = !isStored ? NONE : typeIs(stored, "Instance") ? { id: this.all.get(stored)?.id } : (stored ?? NONE);
			this.values.set(property, value);
		}
		return value === NONE ? undefined : value;
	}

	idOf(source: Instance): number | undefined {
		return this.all.get(source)?.id;
	}

	build(realm: Realm): Node {
		const node = new Node(realm, this.className, this.name, this);
		realm.shared.set(this.id, node);
		for (const child of this.children) node.adopt(child.build(realm));
		return node;
	}
}
