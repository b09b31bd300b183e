import type { Realm } from "../realm";
import { breach, typeName } from "../core/strict";
import type { Values } from "../core/values";
import { nodeOf } from "../instances/proxy";

class InstanceId {
	constructor(readonly id: number) {}
}

const NEVER_SENT = new Set(["function", "thread", "RBXScriptSignal", "RBXScriptConnection", "Random"]);

function copyTable<T extends object>(source: T, copyValue: (value: unknown) => unknown): T {
	const copy = new Map<unknown, unknown>();
	for (const [key, value] of source as Map<unknown, unknown>) copy.set(key, copyValue(value));
	return copy as T;
}

// Roblox drops or mangles these without a word, which no game means.
function assertRegular(entries: Map<unknown, unknown>): void {
	const count = entries.size();
	for (const [key] of entries) {
		const fits = entries.has(1) ? typeIs(key, "number") && key >= 1 && key <= count : typeIs(key, "string");
		if (!fits) breach(`A table sent through a remote has gaps or mixed keys, such as ${key}`);
	}
}

function packValue(value: unknown): unknown {
	const kind = typeName(value);
	if (NEVER_SENT.has(kind)) breach(`A ${kind} cannot be sent through a remote`);
	if (kind === "Instance") return new InstanceId(nodeOf(value as Instance).id);
	if (typeIs(value, "buffer")) return buffer.fromstring(buffer.tostring(value));
	if (kind !== "table") return value;
	assertRegular(value as Map<unknown, unknown>);
	return copyTable(value as object, packValue);
}

/** A copy of a remote's arguments as they are now. */
export function pack(args: Values): Values {
	return copyTable(args, packValue);
}

/** An instance that the other side does not have arrives as nil. */
export function unpackOn(realm: Realm, payload: Values): Values {
	function unpackValue(value: unknown): unknown {
		if (!typeIs(value, "table")) return value;
		return value instanceof InstanceId ? realm.shared.get(value.id)?.instance() : copyTable(value, unpackValue);
	}
	return copyTable(payload, unpackValue);
}
