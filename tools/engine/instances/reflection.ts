export interface PropertyInfo {
	/** As `typeof` names it, or "Instance". */
	readonly type: string;
	readonly enumName?: string;
	readonly storage: string;
	readonly isReadable: boolean;
	readonly isWritable: boolean;
	readonly isDeprecated: boolean;
	readonly isReplicated: boolean;
}

export interface ClassInfo {
	/** The class itself, then its superclasses. */
	readonly lineage: ReadonlyArray<string>;
	readonly isA: ReadonlySet<string>;
	readonly isCreatable: boolean;
	readonly isService: boolean;
	readonly properties: ReadonlyMap<string, PropertyInfo>;
	/** Missing for a property that files do not store. */
	readonly defaultOf: (property: string) => unknown;
}

const TYPE_NAMES: Record<string, string | undefined> = {
	Float32: "number",
	Float64: "number",
	Int32: "number",
	Int64: "number",
	Bool: "boolean",
	String: "string",
	BinaryString: "string",
	ContentId: "string",
	Ref: "Instance",
};

const database = lune.roblox.getReflectionDatabase();
const known = new Map<string, ClassInfo>();

function describe({ Datatype, Scriptability, Tags }: LuneReflectionProperty): PropertyInfo {
	const enumName = Datatype.match("^Enum%.(.+)")[0] as string | undefined;
	return {
		type: enumName === undefined ? (TYPE_NAMES[Datatype] ?? Datatype) : "EnumItem",
		enumName,
		storage: Datatype,
		isReadable: Scriptability === "Read" || Scriptability === "ReadWrite",
		isWritable: Scriptability === "ReadWrite" && !Tags.includes("ReadOnly"),
		isDeprecated: Tags.includes("Deprecated"),
		isReplicated: !Tags.includes("NotReplicated"),
	};
}

// From a fresh instance, because the database's own table of defaults leaves out inherited enums.
function defaultsOf(className: string, properties: ReadonlyMap<string, PropertyInfo>): ClassInfo["defaultOf"] {
	const found = new Map<string, { readonly value: unknown }>();
	return (property) => {
		if (!properties.has(property)) return undefined;
		if (!found.has(property)) {
			const [isKnown, value] = pcall(
				() => (new Instance(className as "Part") as unknown as Record<string, unknown>)[property],
			);
			found.set(property, { value: isKnown ? value : undefined });
		}
		return found.get(property)!.value;
	};
}

/** What Roblox's API dump, by way of Lune, says of a class. It lists properties, but no methods or events. */
export function reflect(className: string): ClassInfo | undefined {
	if (known.has(className)) return known.get(className);
	const entry = database.GetClass(className);
	if (!entry) return undefined;

	const base = entry.Superclass === undefined ? undefined : reflect(entry.Superclass);
	const properties = base ? table.clone(base.properties as Map<string, PropertyInfo>) : new Map<string, PropertyInfo>();
	for (const [name, property] of entry.Properties) properties.set(name, describe(property));
	const lineage = [className, ...(base?.lineage ?? [])];

	known.set(className, {
		lineage,
		isA: new Set(lineage),
		isCreatable: !entry.Tags.includes("NotCreatable"),
		isService: entry.Tags.includes("Service"),
		properties,
		defaultOf: defaultsOf(className, properties),
	});
	return known.get(className);
}

export function classNames(): string[] {
	return database.GetClassNames();
}
