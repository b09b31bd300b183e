import type { Realm } from "../realm";
import { breach, notModelled } from "../core/strict";
import { OLD_ITEMS } from "../instances/old-names";
import { library } from "../scripts/datatypes";
import { checkSize, repeated } from "./old-values";

/** The old `wait` runs at 30 Hz. */
const OLD_FRAME_SECONDS = 0.03;
const COLOURS = 128;

const REFUSED = new Set(["getfenv", "setfenv", "loadstring"]);
const LACKING = new Set(
	(
		"settings UserSettings stats Stats version Version printidentity PathWaypoint CatalogSearchParams SharedTable " +
		"FloatCurveKey RotationCurveKey Path2DControlPoint SecurityCapabilities User ValueCurveKey DockWidgetPluginGuiInfo"
	).split(" "),
);
const FROM_LUNE =
	"Axes BrickColor CFrame Color3 Faces Font Region3int16 UDim2 Vector2 Vector2int16 Vector3 Vector3int16";

function withOldItems(enums: Record<string, Record<string, unknown>>): object {
	const lookIn = (find: (name: string) => unknown): object =>
		table.freeze(setmetatable({}, table.freeze({ __index: (_: object, name: unknown) => find(name as string) })));
	return lookIn((name) => {
		const [items, old] = [enums[name], OLD_ITEMS[name]];
		return old
			? lookIn((item) =>
					item === "GetEnumItems" ? () => (items as unknown as Enum).GetEnumItems() : items[old[item] ?? item],
				)
			: items;
	});
}

function sized(create: Callback, bytesEach: number): Callback {
	return (count: unknown, ...rest: unknown[]) => {
		checkSize((tonumber(count) ?? 0) * bytesEach);
		return create(count, ...rest);
	};
}

function dataTypes(realm: Realm): Record<string, object> {
	const lunes = lune.roblox as unknown as Record<string, Record<string, Callback>>;
	const random = (): unknown => lunes.BrickColor.palette(realm.dice.integer(1, COLOURS - 1));
	const { new: makeColour } = lunes.BrickColor;
	function brickColour(...args: unknown[]): BrickColor {
		const made = makeColour(...args) as BrickColor;
		return typeIs(args[0], "string") && made.Name !== args[0] ? makeColour("Medium stone grey") : made;
	}
	const extras: Record<string, object | undefined> = {
		BrickColor: { random, Random: random, new: brickColour, New: brickColour },
		Color3: { toHSV: (colour: Color3) => colour.ToHSV() },
		Vector3: { FromNormalId: lunes.Vector3.fromNormalId, FromAxis: lunes.Vector3.fromAxis },
	};
	const types: Record<string, object> = {};
	for (const name of FROM_LUNE.split(" ")) types[name] = library(name, { ...lunes[name], ...extras[name] });
	return types;
}

/** What a maker's script can name: the game's own globals, and the old ones. An unknown name is nil, as in Roblox. */
export function makersGlobals(realm: Realm, strict: Record<string, unknown>): object {
	const tasks = strict.task as typeof task;
	const startedAt = realm.clock.now;
	const time = (): number => realm.clock.now - startedAt;
	const atLeastAFrame = (seconds: unknown): number => math.max(tonumber(seconds) ?? 0, OLD_FRAME_SECONDS);
	function wait(seconds: unknown): LuaTuple<[number, number]> {
		return $tuple(tasks.wait(atLeastAFrame(seconds)), time());
	}
	function later(seconds: unknown, work: Callback): void {
		tasks.delay(atLeastAFrame(seconds), work, atLeastAFrame(seconds), time());
	}
	const spawn = (work: Callback): void => later(0, work);

	const globals = {
		...strict,
		...dataTypes(realm),
		...{
			wait,
			Wait: wait,
			delay: later,
			Delay: later,
			spawn,
			Spawn: spawn,
			time,
			elapsedTime: time,
			ElapsedTime: time,
		},
		Game: strict.game,
		Workspace: strict.workspace,
		Enum: withOldItems(strict.Enum as never),
		shared: {},
		ypcall: strict.pcall,
		gcinfo,
		collectgarbage: gcinfo,
		string: table.freeze({ ...string, rep: repeated }),
		table: table.freeze({ ...table, create: sized(table.create, 16) }),
		buffer: table.freeze({ ...buffer, create: sized(buffer.create, 1) }),
	};
	return setmetatable(globals, {
		__index: (_, name) => {
			if (REFUSED.has(name as string))
				breach(`The engine will not run ${name}, which infected scripts use to hide code.`);
			if (LACKING.has(name as string)) notModelled(`The global ${name}`);
		},
	});
}
