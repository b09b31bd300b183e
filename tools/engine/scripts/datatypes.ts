import { Dice } from "tools/util/dice";
import { currentOwner } from "../core/owner";
import type { Realm } from "../realm";
import { adjustable, breach, need, notModelled, opaque } from "../core/strict";
import { enumItem } from "../instances/proxy";

/** A table of constructors or functions in which a missing one is a breach. To a maker's script a misspelt one is nil. */
export function library(name: string, members: object): object {
	function missing(_: object, key: unknown): void {
		if (currentOwner()?.isRobloxs([name, `${name}Constructor`], tostring(key)) !== false) notModelled(`${name}.${key}`);
	}
	return table.freeze(setmetatable(members, table.freeze({ __index: missing })));
}

function random(dice: Dice): Random {
	return opaque<Random>("Random", {
		NextNumber(lowest = 0, highest = 1) {
			return dice.between(lowest as number, highest as number);
		},
		NextInteger(lowest: number, highest: number) {
			return lowest <= highest ? dice.integer(lowest, highest) : breach("NextInteger's interval is empty");
		},
	});
}

function dateTime(milliseconds: number): DateTime {
	need(milliseconds, "number", "A timestamp");
	const seconds = math.floor(milliseconds / 1000);
	return opaque<DateTime>("DateTime", {
		UnixTimestampMillis: math.floor(milliseconds),
		UnixTimestamp: seconds,
		ToIsoDate() {
			return os.date("!%Y-%m-%dT%H:%M:%SZ", seconds);
		},
	});
}

function tweenInfo(
	Time = 1,
	EasingStyle: Enum.EasingStyle = Enum.EasingStyle.Quad,
	EasingDirection: Enum.EasingDirection = Enum.EasingDirection.Out,
	RepeatCount = 0,
	Reverses = false,
	DelayTime = 0,
): TweenInfo {
	need(Time, "number", "A tween's time");
	need(RepeatCount, "number", "A tween's count of repeats");
	need(DelayTime, "number", "A tween's delay");
	[EasingStyle, EasingDirection] = [enumItem("EasingStyle", EasingStyle), enumItem("EasingDirection", EasingDirection)];
	return opaque<TweenInfo>("TweenInfo", { Time, EasingStyle, EasingDirection, RepeatCount, Reverses, DelayTime });
}

const QUERY = {
	CollisionGroup: "Default",
	FilterType: Enum.RaycastFilterType.Exclude,
	FilterDescendantsInstances: [],
	RespectCanCollide: false,
};

/** The data types that Lune lacks. */
export function ownDatatypes(realm: Realm, unixSeconds: () => number): Record<string, object> {
	return {
		Random: library("Random", {
			new: (seed?: number) => random(seed === undefined ? realm.dice.fork() : new Dice(seed)),
		}),
		DateTime: library("DateTime", {
			now: () => dateTime(unixSeconds() * 1000),
			fromUnixTimestamp: (seconds: number) => dateTime(seconds * 1000),
			fromUnixTimestampMillis: dateTime,
		}),
		RaycastParams: library("RaycastParams", {
			new: () => adjustable("RaycastParams", { ...QUERY, IgnoreWater: false }),
		}),
		OverlapParams: library("OverlapParams", { new: () => adjustable("OverlapParams", { ...QUERY, MaxParts: 0 }) }),
		TweenInfo: library("TweenInfo", { new: tweenInfo }),
	};
}
