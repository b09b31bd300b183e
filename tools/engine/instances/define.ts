import type { EngineSignal } from "../core/signal";
import type { Node } from "./node";
import { type ClassInfo, reflect } from "./reflection";

type Names<T> = keyof T & string;

/** How a class behaves. Names and signatures are held to `@rbxts/types`. Plain properties need no mention. */
export interface Definition<T> {
	readonly methods?: {
		readonly [Name in ExtractKeys<T, Callback>]?: (node: Node, ...args: Parameters<T[Name]>) => ReturnType<T[Name]>;
	};
	readonly events?: ReadonlyArray<ExtractKeys<T, RBXScriptSignal> & string>;
	/** For an event that is not simply the node's own signal of that name. */
	readonly signals?: { readonly [Name in ExtractKeys<T, RBXScriptSignal>]?: (node: Node) => EngineSignal };
	/** Members that a script assigns a function to. */
	readonly callbacks?: ReadonlyArray<Names<T>>;
	readonly get?: { readonly [Name in keyof T]?: (node: Node) => T[Name] };
	readonly set?: { readonly [Name in keyof T]?: (node: Node, value: T[Name]) => void };
	/** Runs after a stored property changed, by a script or by replication. */
	readonly react?: { readonly [Name in keyof T]?: (node: Node) => void };
	/** For properties that Lune knows no default of. */
	readonly defaults?: Partial<T>;
	/** Properties that the API dump calls writable, but that a game's scripts may not write. */
	readonly readOnly?: ReadonlyArray<Names<T>>;
	/** Methods and events that only a maker's own script may use. The API dump says which properties are such. */
	readonly deprecated?: ReadonlyArray<Names<T>>;
	/** Methods whose first argument is a name or a key, for which a maker's script may give a number. */
	readonly takesName?: ReadonlyArray<Names<T>>;
	/** For a class whose effect is not modelled: a script may neither make one nor write to it. */
	readonly isInert?: boolean;
	readonly pluginOnly?: ReadonlyArray<Names<T>>;
	readonly serverOnly?: ReadonlyArray<Names<T>>;
	readonly clientOnly?: ReadonlyArray<Names<T>>;
}

export type AnyDefinition = Definition<Record<string, never>>;

export interface Member {
	readonly read: (node: Node) => unknown;
	readonly write: (node: Node, value: unknown) => void;
}

/** A class with all that it inherits. */
export interface Behaviour {
	readonly info: ClassInfo;
	readonly definitions: ReadonlyArray<AnyDefinition>;
	readonly reactions: ReadonlyMap<string, (node: Node) => void>;
	/** Filled as scripts ask. */
	readonly members: Map<string, Member | false>;
	readonly defaultOf: (property: string) => unknown;
}

const definitions = new Map<string, AnyDefinition[]>();
const behaviours = new Map<string, Behaviour>();

export function define<Class extends keyof Objects>(className: Class, definition: Definition<Objects[Class]>): void {
	definitions.set(className, [...(definitions.get(className) ?? []), definition as unknown as AnyDefinition]);
}

function assemble(className: string): Behaviour {
	// A place from a newer Studio may hold classes that Lune has not heard of.
	const info = reflect(className) ?? reflect("Instance")!;
	const inherited: AnyDefinition[] = [];
	for (const name of info.lineage) for (const definition of definitions.get(name) ?? []) inherited.push(definition);

	const reactions = new Map<string, (node: Node) => void>();
	const defaults = new Map<string, unknown>();
	for (const definition of inherited) {
		for (const [name, react] of pairs(definition.react ?? {})) reactions.set(name, reactions.get(name) ?? react);
		for (const [name, value] of pairs(definition.defaults ?? {})) defaults.set(name, defaults.get(name) ?? value);
	}
	const defaultOf = (property: string): unknown => defaults.get(property) ?? info.defaultOf(property);
	return { info, definitions: inherited, reactions, members: new Map(), defaultOf };
}

export function isInert({ definitions }: Behaviour): boolean {
	return definitions.mapFiltered((definition) => definition.isInert)[0] ?? false;
}

export function behaviourOf(className: string): Behaviour {
	if (!behaviours.has(className)) behaviours.set(className, assemble(className));
	return behaviours.get(className)!;
}
