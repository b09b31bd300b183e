import { Dice } from "tools/util/dice";
import type { Line, Realm } from "../realm";
import { mistake, need, notModelled, typeName } from "../core/strict";
import { behaviourOf, isInert } from "../instances/define";
import { nodeOf } from "../instances/proxy";
import { reflect } from "../instances/reflection";
import { library, ownDatatypes } from "./datatypes";

const FROM_LUAU =
	"assert error ipairs newproxy next pairs pcall rawequal rawget rawlen rawset select setmetatable " +
	"tonumber tostring type unpack xpcall bit32 buffer string table utf8 vector";
const FROM_LUNE =
	"Axes BrickColor CFrame Color3 ColorSequence ColorSequenceKeypoint Content Faces Font NumberRange NumberSequence " +
	"NumberSequenceKeypoint PhysicalProperties Ray Rect Region3 Region3int16 UDim UDim2 Vector2 Vector2int16 Vector3 " +
	"Vector3int16";

// A chunk of its own, because getfenv slows down all code that shares the environment.
const luau = lune.luau.load("return getfenv()", { debugName: "globals", environment: {} })() as Record<string, unknown>;

/** Lune takes microseconds to look an enum up, each time. */
const knownEnums = setmetatable(new Map<string, unknown>(), {
	__index: (known, name) =>
		known.set(name as string, (Enum as unknown as Record<string, unknown>)[name as string]).get(name as string),
});
const ENUMS = table.freeze(setmetatable({}, { __index: knownEnums as never }));

/** The metatable of one of the engine's objects leads into the engine. */
function metatableOf(value: object): unknown {
	const isEngines = value === ENUMS || (type(value) === "userdata" && typeName(value) !== "userdata");
	return isEngines ? "The metatable is locked" : getmetatable(value);
}

/** Without its option "f", which would hand out the engine's own functions. */
function info(...args: unknown[]): LuaTuple<unknown[]> {
	const [level, options] = typeIs(args[0], "thread") ? [1, 2] : [0, 1];
	if (tostring(args[options]).find("f")[0] !== undefined || !typeIs(args[options], "string"))
		notModelled('debug.info with "f"');
	// This function is one more level.
	if (level === 0 && typeIs(args[0], "number")) args[0] += 1;
	return debug.info(...(args as [number, string])) as LuaTuple<unknown[]>;
}

function newInstance(realm: Realm, className: string, parent?: Instance): Instance {
	need(className, "string", "A class name");
	if (reflect(className)?.isCreatable !== true) mistake(`Unable to create an Instance of type "${className}"`);
	if (isInert(behaviourOf(className))) notModelled(`A new ${className}`);
	return realm.add(className, className, parent && nodeOf(parent)).instance();
}

/** Makes a `print` that hands on its line. It is Luau, since TypeScript's rest arguments lose a last nil. */
export const printingTo = lune.luau.load(
	`return function(take) return function(...)
		local words = table.pack(...)
		for index = 1, words.n do words[index] = tostring(words[index]) end
		take(table.concat(words, " "))
	end end`,
	{ debugName: "=./out/print", environment: {} },
)() as (take: (line: string) => void) => Callback;

/** Lune's `resume` adds a stack trace to an error's text. */
const COROUTINE = lune.luau.load(
	`local function undressed(ran, ...)
		if ran then return true, ... end
		return false, (tostring((...)):split("\\nstack traceback:")[1]:gsub("^runtime error: ", ""))
	end
	local library = table.clone(coroutine)
	function library.resume(...) return undressed(coroutine.resume(...)) end
	return table.freeze(library)`,
	{ debugName: "=./out/coroutine", environment: {} },
)();

function printer(realm: Realm, level: Line["level"]): Callback {
	const messageType = level === "warn" ? Enum.MessageType.MessageWarning : Enum.MessageType.MessageOutput;
	return printingTo((text) => {
		realm.output.push({ level, text });
		realm.noteInLog(text, messageType);
	});
}

function seededMath(realm: Realm): object {
	let dice = realm.dice.fork();
	function random(first?: number, second?: number): number {
		if (first === undefined) return dice.next();
		const [lowest, highest] = (second === undefined ? [1, first] : [first, second]).map((bound) => math.modf(bound)[0]);
		return lowest <= highest ? dice.integer(lowest, highest) : mistake("math.random's interval is empty");
	}
	function randomseed(seed: number): void {
		dice = new Dice(math.floor(seed));
	}
	return library("math", { ...math, random, randomseed });
}

/** All that a script can name. Anything else, deprecated globals such as `wait` included, is a breach. */
export function makeGlobals(realm: Realm): Record<string, unknown> {
	const unixSeconds = (): number => realm.clock.unixSeconds() + realm.clockSkewSeconds;
	// os.clock has no fixed start.
	const clockOffset = realm.dice.integer(1000, 100_000);
	const globals: Record<string, unknown> = {
		...ownDatatypes(realm, unixSeconds),
		_G: {},
		game: realm.game,
		workspace: realm.service("Workspace").instance(),
		coroutine: COROUTINE,
		typeof: typeName,
		getmetatable: metatableOf,
		print: printer(realm, "print"),
		warn: printer(realm, "warn"),
		tick: unixSeconds,
		math: seededMath(realm),
		task: library("task", realm.scheduler.library()),
		Instance: library("Instance", {
			new: (className: string, parent?: Instance) => newInstance(realm, className, parent),
		}),
		os: library("os", {
			clock: () => clockOffset + realm.clock.now + (realm.world.isWorkTimed ? os.clock() : 0),
			time: (date?: DateTable) => (date ? os.time(date) : math.floor(unixSeconds())),
			difftime: os.difftime,
			date: (format = "%c", time = unixSeconds()) => os.date(format, time),
		}),
		debug: library("debug", {
			traceback: debug.traceback,
			info,
			profilebegin: () => {},
			profileend: () => {},
		}),
	};
	for (const name of FROM_LUAU.split(" ")) globals[name] = luau[name];
	for (const name of FROM_LUNE.split(" ")) globals[name] = (lune.roblox as Record<string, unknown>)[name];
	globals.Enum = ENUMS;
	return setmetatable(globals, { __index: (_, name) => notModelled(`The global ${name}`) });
}
