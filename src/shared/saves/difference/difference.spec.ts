/// <reference types="@rbxts/testez/globals" />
import { deepCopy, frozenCopy } from "shared/util/tables";
import { expectSame } from "tools/testing/expect";
import { decodeJson, encodeJson } from "tools/engine/cloud/json";
import { Dice } from "tools/util/dice";
import { applyDifference } from "./apply";
import { differenceBetween } from "./find";
import type { Difference, Reading } from "./types";

/** Through JSON, as mail goes. */
function merge(seen: unknown, wanted: unknown, stored: unknown, reading?: Reading) {
	const difference = differenceBetween(seen, wanted, reading);
	if (!difference) return stored;
	return applyDifference(frozenCopy(stored), decodeJson(encodeJson(difference)) as Difference, reading);
}

function anyValue(dice: Dice, depth: number): defined {
	const kind = dice.integer(1, depth === 0 ? 3 : 7);
	if (kind <= 3) return [dice.integer(0, 3), dice.pick(["a", "b", "1"]), dice.chance(0.5)][kind - 1];
	const values = table.create(dice.integer(0, 5), 0).map(() => anyValue(dice, depth - 1));
	return kind <= 5 ? values : new Map(values.map((value) => [dice.pick(["Id", "x", "y", "z"]), value] as const));
}

function mutated(dice: Dice, value: defined): defined {
	if (!typeIs(value, "table") || dice.chance(0.1)) return dice.chance(0.3) ? anyValue(dice, 1) : value;
	const copy = deepCopy(value) as Map<unknown, defined>;
	for (const [key, inner] of value as Map<unknown, defined>) copy.set(key, mutated(dice, inner));
	const list = copy as unknown as defined[];
	if (!copy.has(1)) copy.set(dice.pick(["x", "w"]), (dice.chance(0.5) ? anyValue(dice, 1) : undefined)!);
	else if (dice.chance(0.3)) dice.shuffle(list);
	else if (dice.chance(0.5)) list.remove(dice.integer(0, list.size() - 1));
	else list.insert(dice.integer(0, list.size()), anyValue(dice, 1));
	return copy;
}

export = () => {
	it("gives exactly what was wanted, on what was seen", () => {
		const dice = new Dice(3);
		for (let round = 0; round < 3000; round++) {
			const seen = anyValue(dice, 3);
			const wanted = mutated(dice, seen);
			expectSame(merge(seen, wanted, seen, { isBalance: round % 2 === 0 }), wanted);
		}
	});

	const cat = (Level: number, rest = {}) => ({ Id: "cat", Level, ...rest });
	const cases: Array<[name: string, seen: unknown, wanted: unknown, stored: unknown, result: unknown, Reading?]> = [
		["an item goes to the end", [], ["dog"], ["cat", "dragon"], ["cat", "dragon", "dog"]],
		["a second of a kind is one more", [], ["dog"], ["dog"], ["dog", "dog"]],
		["one of two goes", ["dog"], [], ["cat", "dog", "dog"], ["cat", "dog"]],
		["what is gone is not removed twice", ["dog", "cat"], ["cat"], ["cat"], ["cat"]],
		["an item put first stays first", ["a"], ["z", "a"], ["a", "b"], ["z", "a", "b"]],
		["sorting brings nothing back", ["b", "c", "a"], ["a", "b", "c"], ["c", "a"], ["a", "c"]],
		["an item changes where it now is", [cat(1)], [cat(2)], ["x", cat(1, { Hat: 1 })], ["x", cat(2, { Hat: 1 })]],
		["a changed item that was sold stays sold", [cat(1)], [cat(2)], [], []],
		[
			"entries merge at any depth",
			{ a: { x: 1 } },
			{ a: { x: 2 } },
			{ a: { x: 1, y: 5 }, b: 1 },
			{ a: { x: 2, y: 5 }, b: 1 },
		],
		["a removed entry goes alone", { a: 1 }, {}, { a: 1, b: 2 }, { b: 2 }],
		["a starter does not reset its like", {}, { cat: { Level: 1 } }, { cat: { Level: 9 } }, { cat: { Level: 9 } }],
		[
			"a new list joins the one that is there",
			{},
			{ Swords: ["wood"] },
			{ Swords: ["iron"] },
			{ Swords: ["iron", "wood"] },
		],
		["a change brings no entry back", { cat: { Level: 1 } }, { cat: { Level: 2 } }, {}, {}],
		[
			"an old save gains a part of the default",
			{ Hats: [] },
			{ Hats: ["top"] },
			{},
			{ Hats: ["top"] },
			{ initial: { Hats: [] } },
		],
		["balances inside move by the difference", {}, { Potions: 1 }, { Potions: 5 }, { Potions: 6 }, { isBalance: true }],
		[
			"a balance that is used up keeps the rest",
			{ Potions: 1 },
			{},
			{ Potions: 5 },
			{ Potions: 4 },
			{ isBalance: true },
		],
		["a position is one value", [0, 0, 0], [4, 0, 6], [1, 2, 3], [4, 0, 6], { initial: [0, 0, 0] }],
		["false is a value", {}, { Music: false }, { Music: true }, { Music: false }],
	];
	for (const [name, seen, wanted, stored, result, reading] of cases) {
		it(name, () => expectSame(merge(seen, wanted, stored, reading), result));
	}
};
