import type { Line, Realm } from "../core/realm";
import { breach, need, notModelled, typeName } from "../core/strict";
import { nodeOf } from "../instances/proxy";
import { reflect } from "../instances/reflection";
import { library, ownDatatypes } from "./datatypes";

const FROM_LUAU =
	"assert error getmetatable ipairs newproxy next pairs pcall rawequal rawget rawlen rawset select setmetatable " +
	"tonumber tostring type unpack xpcall bit32 buffer coroutine string table utf8 vector";
const FROM_LUNE =
	"BrickColor CFrame Color3 ColorSequence ColorSequenceKeypoint Content Font NumberRange NumberSequence " +
	"NumberSequenceKeypoint PhysicalProperties Ray Rect Region3 UDim UDim2 Vector2 Vector3";

// A chunk of its own, because getfenv slows down all code that shares the environment.
const luau = lune.luau.load("return getfenv()", { debugName: "globals", environment: {} })() as Record<string, unknown>;

/** Lune takes microseconds to look an enum up, each time. */
const ENUMS = setmetatable(new Map<string, unknown>(), {
	__index: (known, name) =>
		known.set(name as string, (Enum as unknown as Record<string, unknown>)[name as string]).get(name as string),
});

function newInstance(realm: Realm, className: string, parent?: Instance): Instance {
	need(className, "string", "A class name");
	if (reflect(className)?.isCreatable !== true) breach(`Unable to create an Instance of type "${className}"`);
	return realm.add(className, className, parent && nodeOf(parent)).instance();
}

function printer(realm: Realm, level: Line["level"]): Callback {
	return (...values: unknown[]) => {
		const words: string[] = [];
		for (const index of $range(0, values.size() - 1)) words.push(tostring(values[index]));
		realm.output.push({ level, text: words.join(" ") });
	};
}

function seededMath(realm: Realm): object {
	const dice = realm.dice.fork();
	function random(first?: number, second?: number): number {
		if (first === undefined) return dice.next();
		return second === undefined ? dice.integer(1, first) : dice.integer(first, second);
	}
	return library("math", { ...math, random, randomseed: undefined });
}

/** All that a script can name. Anything else, deprecated globals such as `wait` included, is a breach. */
export function makeGlobals(realm: Realm): object {
	const unixSeconds = (): number => realm.clock.unixSeconds() + realm.clockSkewSeconds;
	// os.clock has no fixed start.
	const clockOffset = realm.dice.integer(1000, 100_000);
	const globals: Record<string, unknown> = {
		...ownDatatypes(realm, unixSeconds),
		_G: {},
		game: realm.game,
		workspace: realm.service("Workspace").instance(),
		typeof: typeName,
		print: printer(realm, "print"),
		warn: printer(realm, "warn"),
		tick: unixSeconds,
		math: seededMath(realm),
		task: library("task", realm.scheduler.library()),
		Instance: library("Instance", {
			new: (className: string, parent?: Instance) => newInstance(realm, className, parent),
		}),
		os: library("os", {
			clock: () => clockOffset + realm.clock.now,
			time: (date?: DateTable) => (date ? os.time(date) : math.floor(unixSeconds())),
			date: (format = "%c", time = unixSeconds()) => os.date(format, time),
		}),
		debug: library("debug", {
			traceback: debug.traceback,
			info: debug.info,
			profilebegin: () => {},
			profileend: () => {},
		}),
	};
	for (const name of FROM_LUAU.split(" ")) globals[name] = luau[name];
	for (const name of FROM_LUNE.split(" ")) globals[name] = (lune.roblox as Record<string, unknown>)[name];
	globals.Enum = ENUMS;
	return setmetatable(globals, { __index: (_, name) => notModelled(`The global ${name}`) });
}
