import { currentOwner } from "../core/owner";
import {
	asName,
	breach,
	deprecated,
	type Disguise,
	disguise,
	mistake,
	need,
	notModelled,
	typeName,
} from "../core/strict";
import { spread } from "../core/values";
import { isPluginCalling } from "./security";
import { type AnyDefinition, type Behaviour, type Member, isInert } from "./define";
import { unknownMember } from "./missing";
import type { Node } from "./node";
import { capitalised, newNameOf, OLD_ITEMS } from "./old-names";
import { type PropertyInfo, reflect } from "./reflection";

const behind = (proxy: object): Node => getmetatable(proxy) as unknown as Node;

export function nodeOf(instance: Instance): Node {
	need(instance, "Instance", "An argument");
	return behind(instance);
}

/** An enum's item, from itself, its name or its number, as Roblox takes them. */
export function enumItem<Item extends EnumItem>(enumName: string, value: unknown): Item {
	const items = (Enum as unknown as Record<string, Enum>)[enumName].GetEnumItems();
	const name = (currentOwner() && OLD_ITEMS[enumName]?.[value as string]) ?? value;
	const item = items.find((other) => other === value || other.Name === name || other.Value === value);
	return (item as Item | undefined) ?? mistake(`${value} is no item of Enum.${enumName}`);
}

/** What Roblox makes of a value of another type. The game's own code may not count on it. */
function converted(wanted: string, label: string, value: unknown): unknown {
	if (currentOwner()) {
		if (wanted === "boolean") return value !== undefined;
		if (wanted === "string" && typeIs(value, "number")) return tostring(value);
		if (wanted === "number" && tonumber(value) !== undefined) return tonumber(value);
	}
	const isDoubtful = wanted === "number" ? !typeIs(value, "string") : wanted === "Content" || wanted === "BrickColor";
	return (isDoubtful ? breach : mistake)(`Unable to assign ${label}: ${wanted} expected, got ${typeName(value)}`);
}

/** Nil turns a part's own physics off. */
const MAY_BE_NIL = new Set(["Instance", "PhysicalProperties"]);

function checked(property: PropertyInfo, label: string, value: unknown): unknown {
	if (property.enumName !== undefined) return enumItem(property.enumName, value);
	if (typeName(value) !== property.type && !(MAY_BE_NIL.has(property.type) && value === undefined)) {
		value = converted(property.type, label, value);
	}
	if (label === "IntValue.Value") return math.round(value as number);
	if (property.storage === "Float32") return vec.create(value as number, 0, 0).x;
	return property.storage === "Int32" || property.storage === "Int64" ? math.modf(value as number)[0] : value;
}

function firstIn<T>({ definitions }: Behaviour, pick: (definition: AnyDefinition) => T | undefined): T | undefined {
	return definitions.mapFiltered((definition) => pick(definition) as defined | undefined)[0] as T | undefined;
}

type List = ExtractKeys<Required<AnyDefinition>, ReadonlyArray<string>>;

function lists(behaviour: Behaviour, list: List, key: string): boolean {
	return behaviour.definitions.some((definition) => definition[list]?.includes(key) ?? false);
}

function propertyMember(behaviour: Behaviour, key: string, label: string, property: PropertyInfo): Member {
	const getter = firstIn(behaviour, ({ get }) => get?.[key]);
	const setter = firstIn(behaviour, ({ set }) => set?.[key]);
	const isWritable = (property.isWritable || lists(behaviour, "pluginOnly", key)) && !lists(behaviour, "readOnly", key);
	const isReference = property.type === "Instance";
	const hasNoEffect = isInert(behaviour) && !reflect("Instance")!.properties.has(key);

	function read(node: Node): unknown {
		if (isReference) return node.get<Node | undefined>(key)?.instance();
		return node.get(key) ?? contentOf(node) ?? (MAY_BE_NIL.has(property.type) ? undefined : notModelled(label));
	}
	// Files hold `SoundId` and the like under a newer name.
	function contentOf(node: Node): string | undefined {
		if (property.storage === "ContentId")
			return node.get<Content | undefined>(`${key.gsub("I[dD]$", "")[0]}Content`)?.Uri ?? "";
	}
	function write(node: Node, given: unknown): void {
		if (!isWritable) mistake(`${label} cannot be written by a game's script`);
		if (hasNoEffect) notModelled(`Writing ${label}`);
		const value = checked(property, label, given);
		if (setter) setter(node, value as never);
		else if (getter) notModelled(`Writing ${label}`);
		else node.set(key, isReference && value !== undefined ? behind(value as Instance) : value);
	}
	return { read: getter ?? read, write };
}

function findMember(behaviour: Behaviour, key: string, label: string): Member | undefined {
	const write = (): never => mistake(`${label} cannot be assigned to`);
	const method = firstIn(behaviour, ({ methods }) => methods?.[key]) as Callback | undefined;
	if (method) {
		const takesName = lists(behaviour, "takesName", key);
		const call = (instance: Instance, ...args: unknown[]): unknown => {
			if (typeName(instance) !== "Instance") mistake(`Call ${label} with ":"`);
			if (takesName) args[0] = asName(args[0]);
			// A plain return passes on all of the method's results, nil included.
			return method(behind(instance), spread(args));
		};
		return { read: () => call, write };
	}
	const signalOf = firstIn(behaviour, ({ signals }) => signals?.[key]);
	if (signalOf || lists(behaviour, "events", key)) {
		return { read: (node) => (signalOf?.(node) ?? node.signal(key)).forScripts(), write };
	}
	if (lists(behaviour, "callbacks", key)) {
		return {
			read: () => mistake(`${label} is a callback, which can be set but not read`),
			write: (node, callback) => {
				need(callback, "function?", label);
				node.store(`_${key}`, callback);
			},
		};
	}
	const property = behaviour.info.properties.get(key);
	const isReadable = property?.isReadable === true || lists(behaviour, "pluginOnly", key);
	return property && isReadable ? propertyMember(behaviour, key, label, property) : undefined;
}

function guarded(member: Member, check: (node: Node) => unknown): Member {
	return {
		read: (node) => {
			check(node);
			return member.read(node);
		},
		write: (node, value) => {
			check(node);
			member.write(node, value);
		},
	};
}

/** On the wrong side these throw in Roblox too. Of other members, the engine merely has one side. */
const TRULY_ONE_SIDED = new Set(["RemoteEvent", "RemoteFunction", "RunService", "DataStoreService"]);

function memberOf(node: Node, key: string): Member | false {
	const { behaviour, className } = node;
	let member = behaviour.members.get(key);
	if (member !== undefined) return member;
	const [label, newName] = [`${className}.${key}`, newNameOf(key)];
	const renamed = newName !== undefined && memberOf(node, newName);
	member = renamed || (findMember(behaviour, key, label) ?? false);
	const isOld =
		renamed !== false ||
		lists(behaviour, "deprecated", key) ||
		behaviour.info.properties.get(key)?.isDeprecated === true;
	if (member && isOld) member = guarded(member, () => deprecated(label));
	if (member && lists(behaviour, "pluginOnly", key))
		member = guarded(
			member,
			() => isPluginCalling() || mistake(`${key} is not a valid member of ${className} for anything but a plugin`),
		);
	for (const side of ["server", "client"] as const) {
		if (!member || !lists(behaviour, `${side}Only`, key)) continue;
		const refuse = TRULY_ONE_SIDED.has(className) ? mistake : breach;
		member = guarded(
			member,
			({ realm }) => realm.isServer === (side === "server") || refuse(`${label} is for the ${side} only`),
		);
	}
	behaviour.members.set(key, member);
	return member;
}

function childOf(node: Node, key: string): Node | undefined {
	const { realm } = node;
	if (key === "Camera" && node.className === "Workspace")
		return node.childOfClass("Camera") ?? realm.add("Camera", key, node);
	const child = node.child(key);
	if (child || node !== realm.root) return child;
	// A file need not hold a service that every running game has.
	const className = newNameOf(key) ?? key;
	return reflect(className)?.isService === true ? realm.service(className as keyof Services) : undefined;
}

/** Roblox lets a script read `hit.parent` or `coins.value`, though not write them. Its reference does not say so. */
function readInSmallLetters(node: Node, key: string): unknown {
	const name = capitalised(key);
	const member = currentOwner() && node.behaviour.info.properties.has(name) && memberOf(node, name);
	return member ? member.read(node) : unknownMember(node, key);
}

/** `folder[2]` is the child named "2". */
function nameIn(index: unknown): string {
	if (typeIs(index, "string")) return index;
	const name = asName(index);
	need(name, "string", "An instance's index");
	return name as string;
}

const INSTANCE: Disguise = {
	index: (proxy, index) => {
		const node = behind(proxy);
		const key = nameIn(index);
		node.realm.calls += 1;
		const member = memberOf(node, key);
		return member ? member.read(node) : (childOf(node, key)?.instance() ?? readInSmallLetters(node, key));
	},
	assign: (proxy, index, value) => {
		const node = behind(proxy);
		const key = nameIn(index);
		node.realm.calls += 1;
		(memberOf(node, key) || unknownMember(node, key)).write(node, value);
	},
	text: (proxy) => behind(proxy).name,
};

export function proxyFor(node: Node): Instance {
	return disguise(node, INSTANCE);
}
