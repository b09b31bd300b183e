import { t } from "@rbxts/t";
import type { Codec } from "shared/saves/codecs";

const MAX_INSTANCES = 10_000;

/** The classes that may be saved and rebuilt, each with the properties to keep. */
export type TreeShape = {
	readonly [Class in keyof CreatableInstances]?: {
		readonly [Property in keyof CreatableInstances[Class]]?: Codec<CreatableInstances[Class][Property]>;
	};
};

/** A flat list, parents first, so that a deep tree is no deep record. `Parent` is an index into it. */
export const isPackedTree = t.array(
	t.interface({ Class: t.string, Name: t.string, Parent: t.optional(t.integer), Properties: t.map(t.string, t.any) }),
);
export type PackedTree = t.static<typeof isPackedTree>;

function codecsFor(shape: TreeShape, className: string): ReadonlyMap<string, Codec<unknown>> | undefined {
	return (shape as unknown as Map<string, Map<string, Codec<unknown>>>).get(className);
}

/** Plain data for a field or a side value. An instance of another class is left out, with all that is inside it. */
export function packTree(root: Instance, shape: TreeShape): PackedTree {
	const packed: PackedTree = [];
	function pack(instance: Instance, Parent?: number): void {
		const declared = codecsFor(shape, instance.ClassName);
		if (!declared) return;
		assert(
			packed.size() < MAX_INSTANCES,
			`A saved tree may hold at most ${MAX_INSTANCES} instances. Split it, or remove some.`,
		);
		const Properties = new Map<string, defined>();
		for (const [name, codec] of declared) Properties.set(name, codec.encode(instance[name as "Name"]) as defined);
		const index = packed.push({ Class: instance.ClassName, Name: instance.Name, Parent, Properties }) - 1;
		for (const child of instance.GetChildren()) pack(child, index);
	}
	pack(root);
	return packed;
}

/** Creates only the classes, and sets only the properties, that `shape` declares, whatever the data says. */
export function buildTree(packed: unknown, shape: TreeShape): Instance | undefined {
	if (!isPackedTree(packed) || packed.size() > MAX_INSTANCES) return undefined;
	const built = new Map<number | undefined, Instance>();
	packed.forEach(({ Class, Name, Parent, Properties }, index) => {
		const declared = codecsFor(shape, Class);
		if (!declared || (index > 0 && !built.has(Parent))) return;
		const instance = new Instance(Class as "Folder");
		instance.Name = Name;
		for (const [name, codec] of declared) {
			const stored = Properties.get(name);
			if (codec.isStored(stored)) instance[name as "Name"] = codec.decode(stored) as string;
		}
		instance.Parent = built.get(Parent);
		built.set(index, instance);
	});
	return built.get(0);
}
