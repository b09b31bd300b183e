import type { Report } from "./course/problem";

/**
 * What each folder of `src/optional/shared` exports as `feature`. A feature adds its own line to this, so that
 * `config`, `text` and `remotes` know its names for as long as its folder is there.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Features {}

/** @internal What a feature may look at to find a maker's mistakes. The server and `check` each make one. */
export interface Inspection {
	/** With the settings of the place. It has no type, since that of `config` follows from the features. */
	readonly config: object;
	readonly tagged: (tag: string) => ReadonlyArray<Instance>;
	/** Whether a script that has not run may define a save field of this name. */
	readonly mayBeDefined: (field: string) => boolean;
	readonly report: Report;
}

interface Feature {
	readonly settings?: object;
	readonly text?: object;
	/** A function, since only the running game may make remotes. */
	readonly remotes?: () => object;
	/** Reports the mistakes that no rule of a single setting can see. */
	readonly inspect?: (inspection: Inspection) => void;
}

type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void
	? All
	: never;
type PartOf<One, Part extends string> =
	One extends Record<Part, infer Value> ? (Value extends () => infer Made ? Made : Value) : never;

function findFeatures(): Feature[] {
	const modules = script.Parent!.FindFirstChild("optional")?.GetChildren() ?? [];
	return modules.mapFiltered((module) =>
		// eslint-disable-next-line @typescript-eslint/no-require-imports -- This is Luau's require.
		module.IsA("ModuleScript") ? (require(module) as { feature?: Feature }).feature : undefined,
	);
}

/** @internal */
export function inspectFeatures(inspection: Inspection): void {
	for (const { inspect } of findFeatures()) inspect?.(inspection);
}

/** The core's settings, words or remotes, together with those of every optional feature. */
export function withFeatures<Part extends "settings" | "text" | "remotes", Core extends object>(
	part: Part,
	core: Core,
): Core & AllOf<PartOf<Features[keyof Features], Part>> {
	const all = table.clone(core) as Map<string, unknown>;
	for (const feature of findFeatures()) {
		const declared: object | (() => object) = feature[part] ?? {};
		const entries = (typeIs(declared, "function") ? declared() : declared) as Map<string, unknown>;
		for (const [name, value] of entries) {
			assert(!all.has(name), `The ${part} have "${name}" twice. Rename the one in src/optional/shared.`);
			all.set(name, value);
		}
	}
	return all as never;
}
