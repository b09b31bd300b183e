// A config's value as a maker would have built it under ObbySettings, so that the same code can read both.
import { t } from "@rbxts/t";

/** No setting needs more, and reading far more would hold up the server. */
const LONGEST_TEXT = 1000;
const MOST_ENTRIES = 500;
const DEEPEST = 5;

function valueObject(value: unknown): Instance {
	if (typeIs(value, "string") && value.size() > LONGEST_TEXT)
		error(`has a text of more than ${LONGEST_TEXT} characters. Make it shorter.`, 0);
	const className = t.string(value) ? "StringValue" : typeIs(value, "number") ? "NumberValue" : "BoolValue";
	if (className === "BoolValue" && !t.boolean(value))
		error(`has a ${typeOf(value)}. Use only text, numbers, true and false.`, 0);
	const object = new Instance(className) as ValueBase & { Value: unknown };
	object.Value = value;
	return object;
}

function configuration(entries: Map<unknown, unknown>, depth: number): Instance {
	if (depth > DEEPEST) error(`has more than ${DEEPEST} levels of brackets. Take some out.`, 0);
	if (entries.size() > MOST_ENTRIES) error(`has more than ${MOST_ENTRIES} entries. Take some out.`, 0);
	const made = new Instance("Configuration");
	if (t.array(t.any)(entries)) {
		// An entry of a list has no name, and its number must not be taken for its id.
		for (const item of entries as defined[]) asInstance("", item, depth + 1).Parent = made;
		return made;
	}
	for (const [name, inner] of entries) {
		if (!t.string(name)) error("is a list with a gap. Take out the null.", 0);
		asInstance(name, inner, depth + 1).Parent = made;
	}
	return made;
}

/** @internal If the value has no such form, it throws the rest of a sentence that says why. */
export function asInstance(name: string, value: unknown, depth = 1): Instance {
	const made = typeIs(value, "table") ? configuration(value as Map<unknown, unknown>, depth) : valueObject(value);
	made.Name = name;
	return made;
}
