import { saveFields } from "shared/save-fields";
import type { Fields } from "shared/saves/field";
import { demand } from "shared/util/luau-call";
import { deepCopy, deepEqual } from "shared/util/tables";
import { receivedField, receivedNames, updated } from "../saves";
import { values, valuesChanged } from "./offered";

/** A server script may define its field this long after the save has come. */
const LATE_FIELD_SECONDS = 10;

/** The unknown names that were asked for before the save had come. They may be fields, so they are not refused. */
const askedEarly = new Set<string>();

function knownNames(): Set<string> {
	const names = new Set([...(receivedNames() ?? []), ...[...values].map(([name]) => name)]);
	for (const [name, { ownerSees }] of pairs(saveFields as Fields)) if (ownerSees === true) names.add(name);
	return names;
}

function whyUnknown(name: string): string {
	const names = [...knownNames()].sort();
	const meant = names.find((known) => known.lower() === name.lower());
	if (meant !== undefined) return `there is no ${name}. It is spelt ${meant}.`;
	return `there is no ${name}. The names are ${names.join(", ")}. A field of your own needs the option OwnerSees.`;
}

function reportIfNeverSent(name: string, call: string): void {
	while (!receivedNames()) updated.wait();
	task.wait(LATE_FIELD_SECONDS);
	if (!knownNames().has(name)) error(`Obby.${call}("${name}"): ${whyUnknown(name)}`, 0);
}

function needName(name: unknown, call: string): asserts name is string {
	demand(typeIs(name, "string"), "the name must be text", name);
	if (values.has(name) || askedEarly.has(name) || receivedField(name) !== undefined || knownNames().has(name)) return;
	if (receivedNames()) error(whyUnknown(name), 0);
	askedEarly.add(name);
	task.spawn(reportIfNeverSent, name, call);
}

/** A maker's own field comes first, as it may have had its name before we had. */
function valueOf(name: string): unknown {
	return receivedField(name) ?? (receivedNames() ? values.get(name)?.value : undefined);
}

export function get(name: unknown): unknown {
	needName(name, "Get");
	return deepCopy(valueOf(name));
}

export function watch(name: unknown, onValue: unknown): RBXScriptConnection {
	needName(name, "Watch");
	demand(typeIs(onValue, "function"), "it needs a function", onValue);
	let last: unknown;
	// For one of ours, nil is an answer too, such as no best time.
	let isDue = values.has(name);
	const look = (): void => {
		if (deepEqual(valueOf(name), last) && !(isDue && receivedNames() !== undefined)) return;
		isDue = false;
		last = valueOf(name);
		onValue(deepCopy(last));
	};
	task.spawn(look);
	return valuesChanged.Event.Connect(look);
}
