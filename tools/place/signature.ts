import { reflect } from "tools/engine/instances/reflection";

const storedProperties = new Map<string, string[]>();

// Only what has a default: for the rest, Studio fills in values of its own on saving.
function propertiesOf(className: string): string[] {
	if (!storedProperties.has(className)) {
		const info = reflect(className) ?? reflect("Instance")!;
		const names = [...info.properties]
			.filter(
				([name, { isWritable, type: kind }]) => isWritable && kind !== "Instance" && info.defaultOf(name) !== undefined,
			)
			.map(([name]) => name);
		storedProperties.set(className, names.sort());
	}
	return storedProperties.get(className)!;
}

function show(value: unknown): string {
	if (typeIs(value, "string")) return value.gsub("\r\n?", "\n")[0];
	// XML keeps fewer digits than the binary format does.
	return tostring(value).gsub(
		"%-?%d+%.%d+e?%-?%d*",
		(digits) => `${math.round(tonumber(digits)! * 1000) / 1000 + 0}`,
	)[0];
}

/** Text that is the same for two trees if they hold the same code and pieces, whatever saved them. */
export function signatureOf(instance: Instance): string {
	const properties = instance as unknown as Record<string, unknown>;
	const lines = [instance.ClassName, instance.Name, instance.GetTags().sort().join(",")];
	if (instance.IsA("LuaSourceContainer")) lines.push(show(properties.Source));
	for (const name of propertiesOf(instance.ClassName)) lines.push(show(pcall(() => properties[name])[1]));
	const attributes = [...instance.GetAttributes()].map(([name, value]) => `${name}=${show(value)}`);
	return [...lines, ...attributes.sort(), "{", ...instance.GetChildren().map(signatureOf).sort(), "}"].join("\n");
}
