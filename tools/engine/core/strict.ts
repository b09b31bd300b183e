import { currentOwner } from "./owner";

/** Where the running script's breaches are noted. There is none while a test or a tool calls the engine itself. */
export const witness: { note?: (message: string) => void } = {};

/** For what Roblox refuses too. It fails the run even if the game's script catches the error. A maker's may catch it. */
export function mistake(message: string): never {
	const owner = currentOwner();
	if (!owner) witness.note?.(message);
	return error(owner?.locate(message) ?? message, 0);
}

/** For what Roblox may allow, but no game should count on. A maker's script is not blamed for it. */
export function breach(message: string): never {
	const owner = currentOwner();
	owner?.skip(owner.locate(message));
	return mistake(message);
}

export function notModelled(what: string): never {
	return breach(
		`${what} is not modelled by the headless engine.${currentOwner() ? "" : " Use something else, or add it in tools/engine."}`,
	);
}

/** For what only a maker's own script may use. */
export function deprecated(what: string): void {
	if (!currentOwner()) breach(`${what} is deprecated`);
}

/** What `typeof` gives in Roblox. The engine's own objects carry their type's name behind their metatable. */
export function typeName(value: unknown): string {
	const name: string = typeOf(value);
	if (name !== "userdata") return name;
	return (getmetatable(value as object) as { typeName?: string } | undefined)?.typeName ?? name;
}

/** Checks an argument against `typeof`. A type that ends in "?" may be nil. */
export function need(value: unknown, wanted: string, what: string): void {
	const got = typeName(value);
	if (got === wanted || `${got}?` === wanted || (value === undefined && wanted.sub(-1) === "?")) return;
	// Roblox turns one into the other.
	const isPlain = (name: string): boolean =>
		name.match("^string")[0] !== undefined || name.match("^number")[0] !== undefined;
	const mayConvert = isPlain(got) && (isPlain(wanted) || wanted === "EnumItem");
	(mayConvert ? breach : mistake)(`${what} must be of type ${wanted}, got ${got}`);
}

/** Roblox takes a number wherever it wants a name. The game's own code may not count on it. */
export function asName<T>(value: T): T | string {
	return typeIs(value, "number") && currentOwner() ? tostring(value) : value;
}

export interface Disguise {
	readonly index: (proxy: object, key: string) => unknown;
	readonly assign: (proxy: object, key: string, value: unknown) => void;
	readonly text: (proxy: object) => string;
}

/** A userdata, as all of Roblox's objects are. `getmetatable` leads the engine back to `behind`. */
export function disguise<T>(behind: { readonly typeName: string }, { index, assign, text }: Disguise): T {
	const proxy = newproxy(true);
	const metatable = getmetatable(proxy) as Record<string, unknown>;
	metatable.__index = index;
	metatable.__newindex = assign;
	metatable.__tostring = text;
	metatable.__metatable = behind;
	return proxy as T;
}

interface Opaque {
	readonly typeName: string;
	readonly members: Record<string, unknown>;
}

const behind = (proxy: object): Opaque => getmetatable(proxy) as unknown as Opaque;

const OLD_SPELLINGS: Record<string, string | undefined> = {
	connect: "Connect",
	wait: "Wait",
	disconnect: "Disconnect",
	connected: "Connected",
};

function missingMember({ typeName: name, members }: Opaque, key: string): unknown {
	const respelled = members[OLD_SPELLINGS[key] ?? ""];
	if (respelled !== undefined) deprecated(`${name}.${key}`);
	else if (currentOwner()?.isRobloxs([name], key) === false) mistake(`${key} is not a valid member of ${name}`);
	return respelled ?? notModelled(`${name}.${key}`);
}

const OPAQUE: Disguise = {
	index: (proxy, key) => behind(proxy).members[key] ?? missingMember(behind(proxy), key),
	assign: (proxy, key) => breach(`${behind(proxy).typeName}.${key} cannot be assigned to`),
	text: (proxy) => behind(proxy).typeName,
};

/** A value of one of Roblox's data types, with the given members and no others. */
export function opaque<T extends object>(name: string, members: Partial<T>): T {
	const target: Opaque = { typeName: name, members };
	return disguise(target, OPAQUE);
}

const SETTINGS: Disguise = {
	...OPAQUE,
	assign: (proxy, key, value) => {
		need(value, typeName(OPAQUE.index(proxy, key)), `${behind(proxy).typeName}.${key}`);
		behind(proxy).members[key] = value;
	},
};

/** Like `opaque`, but a script may give each member another value of its type. */
export function adjustable(name: string, members: Record<string, unknown>): object {
	const target: Opaque = { typeName: name, members };
	return disguise(target, SETTINGS);
}
