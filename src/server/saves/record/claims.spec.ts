/// <reference types="@rbxts/testez/globals" />
import { t } from "@rbxts/t";
import { field } from "shared/saves/field";
import { expectSame } from "tools/testing/expect";
import { Dice } from "tools/util/dice";
import { add, type Change, join, lower, once, raise, set } from "./changes";
import { type Claim, replay, withNewRun } from "./claims";
import { withDefaults } from "./schema";

const schema = {
	migrations: [],
	fields: {
		Score: field(t.number, 0),
		Best: field(t.optional(t.number), undefined),
		Hat: field(t.string, ""),
		Level: field(t.number, 0, { perRun: true }),
		Keys: field(t.set(t.string), new Set<string>()),
	},
};
const blank = withDefaults(schema, {});
const claim = (At: number, Changes: Change[], Run?: number): Claim => ({ At, Changes, Run, Format: 1 });

export = () => {
	it("gives the same save in whatever order claims arrive", () => {
		const dice = new Dice(5);
		for (let round = 0; round < 50; round++) {
			const claims = table.create(12, 0).map((_, at) => {
				const n = dice.integer(1, 4);
				const choices: Change[][] = [
					[add("Score", n)],
					[raise("Level", n)],
					[lower("Best", n)],
					[set("Hat", `hat ${n}`)],
					[join("Keys", `j${n}`)],
					[once("Keys", `o${n}`), add("Score", n)],
				];
				return claim(at, dice.pick(choices), 1);
			});
			expectSame(replay(schema, blank, dice.shuffle([...claims])), replay(schema, blank, claims));
		}
	});

	it("drops the claims of an ended run, and keeps what outlasts a run", () => {
		const second = withNewRun(schema, { ...blank, Level: 9 }, 100);
		const claims = [
			claim(200, [raise("Level", 8)], 1),
			claim(50, [raise("Level", 7)]),
			claim(150, [raise("Level", 2)]),
			claim(50, [add("Score", 1)], 1),
		];
		const { Level, Score } = replay(schema, second, claims).data;
		expectSame([Level, Score], [2, 1]);
	});

	it("drops claims from before a restore", () => {
		expect(replay(schema, blank, [claim(5, [add("Score", 1)]), claim(15, [add("Score", 2)])], 10).data.Score).to.equal(
			2,
		);
	});
};
