import { breach, type Disguise, disguise, need, notModelled, typeName } from "../core/strict";
import type { AnyDefinition, Behaviour, Member } from "./define";
import type { Node } from "./node";
import type { PropertyInfo } from "./reflection";

const behind = (proxy: object): Node => getmetatable(proxy) as unknown as Node;

export function nodeOf(instance: Instance): Node {
	need(instance, "Instance", "An argument");
	return behind(instance);
}

/** An enum's item, from itself, its name or its number, as Roblox takes them. */
export function enumItem<Item extends EnumItem>(enumName: string, value: unknown): Item {
	const items = (Enum as unknown as Record<string, Enum>)[enumName].GetEnumItems();
	const item = items.find((other) => other === value || other.Name === value || other.Value === value);
	return (item as Item | undefined) ?? breach(`${value} is no item of Enum.${enumName}`);
}

function checked(property: PropertyInfo, label: string, value: unknown): unknown {
	if (property.enumName !== undefined) return enumItem(property.enumName, value);
	if (typeName(value) !== property.type && !(property.type === "Instance" && value === undefined)) {
		breach(`Unable to assign ${label}: ${property.type} expected, got ${typeName(value)}`);
	}
	if (property.storage === "Float32") return vec.create(value as number, 0, 0).x;
	return property.storage === "Int32" || property.storage === "Int64" ? math.modf(value as number)[0] : value;
}

function firstIn<T>({ definitions }: Behaviour, pick: (definition: AnyDefinition) => T | undefined): T | undefined {
	return definitions.mapFiltered((definition) => pick(definition) as defined | undefined)[0] as T | undefined;
}

type List = "events" | "callbacks" | "readOnly" | "serverOnly" | "clientOnly";

function lists(behaviour: Behaviour, list: List, key: string): boolean {
	return behaviour.definitions.some((definition) => definition[list]?.includes(key) ?? false);
}

function propertyMember(behaviour: Behaviour, key: string, label: string, property: PropertyInfo): Member {
	const getter = firstIn(behaviour, ({ get }) => get?.[key]);
	const setter = firstIn(behaviour, ({ set }) => set?.[key]);
	const isWritable = property.isWritable && !lists(behaviour, "readOnly", key);
	const isReference = property.type === "Instance";

	function read(node: Node): unknown {
		return isReference ? node.get<Node | undefined>(key)?.instance() : (node.get(key) ?? notModelled(label));
	}
	function write(node: Node, given: unknown): void {
		if (!isWritable) breach(`${label} cannot be written by a game's script`);
		const value = checked(property, label, given);
		if (setter) setter(node, value as never);
		else if (getter) notModelled(`Writing ${label}`);
		else node.set(key, isReference && value !== undefined ? behind(value as Instance) : value);
	}
	return { read: getter ?? read, write };
}

function findMember(behaviour: Behaviour, key: string, label: string): Member | undefined {
	const write = (): never => breach(`${label} cannot be assigned to`);
	const method = firstIn(behaviour, ({ methods }) => methods?.[key]) as Callback | undefined;
	if (method) {
		// It returns whatever the method does, be that several values.
		const call = (instance: Instance, ...args: unknown[]): LuaTuple<unknown[]> =>
			typeName(instance) === "Instance"
				? (method as (...all: unknown[]) => LuaTuple<unknown[]>)(behind(instance), ...args)
				: breach(`Call ${label} with ":"`);
		return { read: () => call, write };
	}
	const signalOf = firstIn(behaviour, ({ signals }) => signals?.[key]);
	if (signalOf || lists(behaviour, "events", key)) {
		return { read: (node) => (signalOf?.(node) ?? node.signal(key)).forScripts(), write };
	}
	if (lists(behaviour, "callbacks", key)) {
		return {
			read: () => breach(`${label} is a callback, which can be set but not read`),
			write: (node, callback) => {
				need(callback, "function?", label);
				node.store(`_${key}`, callback);
			},
		};
	}
	const property = behaviour.info.properties.get(key);
	if (property?.isReadable !== true) return undefined;
	if (!property.isDeprecated) return propertyMember(behaviour, key, label, property);
	const refuse = (): never => breach(`${label} is deprecated`);
	return { read: refuse, write: refuse };
}

function onOneSide(member: Member, label: string, isServer: boolean): Member {
	function check(node: Node): Node {
		return node.realm.isServer === isServer
			? node
			: breach(`${label} is for the ${isServer ? "server" : "client"} only`);
	}
	return { read: (node) => member.read(check(node)), write: (node, value) => member.write(check(node), value) };
}

function memberOf({ behaviour, className }: Node, key: string): Member | false {
	let member = behaviour.members.get(key);
	if (member !== undefined) return member;
	const label = `${className}.${key}`;
	member = findMember(behaviour, key, label) ?? false;
	if (member && lists(behaviour, "serverOnly", key)) member = onOneSide(member, label, true);
	if (member && lists(behaviour, "clientOnly", key)) member = onOneSide(member, label, false);
	behaviour.members.set(key, member);
	return member;
}

function unknownMember(node: Node, key: string): never {
	return breach(
		`${key} is not a valid member of ${node.className} "${node.fullName()}", or not one that the engine models`,
	);
}

const INSTANCE: Disguise = {
	index: (proxy, key) => {
		const node = behind(proxy);
		node.realm.calls += 1;
		const member = memberOf(node, key);
		return member ? member.read(node) : (node.child(key) ?? unknownMember(node, key)).instance();
	},
	assign: (proxy, key, value) => {
		const node = behind(proxy);
		node.realm.calls += 1;
		(memberOf(node, key) || unknownMember(node, key)).write(node, value);
	},
	text: (proxy) => behind(proxy).name,
};

export function proxyFor(node: Node): Instance {
	return disguise(node, INSTANCE);
}
