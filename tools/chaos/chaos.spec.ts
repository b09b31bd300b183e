/// <reference types="@rbxts/testez/globals" />
import { contains, expectSame } from "tools/testing/expect";
import { hasFeature, placeOf, release } from "tools/testing/places";
import { layScripts, runScripted } from "./luau/scripted";
import { type ChaosReport, runChaos, runGame } from "./run";
import { layCourse, layCourses } from "./stage";

/** The game with one line of a compiled module changed. */
function sabotaged(name: string, line: string, replacement: string, lay = layCourse) {
	return placeOf((studio) => {
		lay(studio);
		const module = studio.file.GetService("ServerScriptService").FindFirstChild(name, true) as unknown as {
			Source: string;
		};
		const pieces = module.Source.split(line);
		assert(pieces.size() === 2, `"${line}" is not in ${name} exactly once`);
		module.Source = pieces.join(replacement);
	})();
}

export = () => {
	let cached: ChaosReport | undefined;
	const report = () => (cached ??= runChaos(1, 15));

	it("finds nothing in 15 runs that meet every kind of trouble", () => {
		const { violations, events } = report();
		expectSame(
			violations.map(({ seed, message }) => `${seed}: ${message}`),
			[],
		);
		for (const kind of "crash shutdown hop rejoin race takeover mail outage throttle slowWrite lostReply lateWrite lostMessage hang forbidden skew pet sale collar edit rename secondCourse runAgain slowHop scriptEarn scriptBuy scriptSpend scriptSetStat scriptAfterLeaving scriptTakeover".split(
			" ",
		)) {
			expect(`${kind} ${events[kind] !== undefined}`).to.equal(`${kind} true`);
		}
	});

	it("exercises each optional feature that the game has", () => {
		const kinds = {
			purchases: "receipt",
			shop: "purchase",
			rebirth: "rebirth",
			imports: "import overwrite",
			operator: "gift restore erase",
		};
		for (const [feature, names] of pairs(kinds)) {
			for (const kind of names.split(" "))
				expect(`${kind} ${report().events[kind] !== undefined}`).to.equal(`${kind} ${hasFeature(feature)}`);
		}
	});

	it("repeats from its seed", () => {
		expectSame(runChaos(3, 1).events, runChaos(3, 1).events);
	});

	for (const [guard, module, line, replacement, symptom] of [
		["fence", "transform", "if not mayWriteData then", "if false then", "held it"],
		["repeat check", "transform", "claimsStored + index + 1 > seen", "true", "but earned and spent"],
		["mail", "transform", "if #claims == 0 then", "if true then", " lost "],
		["merge", "claiming", `if Kind == "set" then changeBetween`, "if false then changeBetween", "which nobody sold"],
	]) {
		it(`catches a store without its ${guard}`, () => {
			const place = sabotaged(module, line, replacement);
			const shows = (seed: number) => runGame(seed, {}, place).violations.some((message) => contains(message, symptom));
			expect(table.create(40, 0).some((_, index) => shows(index + 1))).to.equal(true);
		});
	}

	it("catches a second course whose checkpoint is set, and not raised", () => {
		const line = "value = COMBINE[Kind](current, Value)";
		const inSlot = `value = if data.Coins == nil and Kind == "raise" then Value else COMBINE[Kind](current, Value)`;
		const place = sabotaged("claims", line, inSlot, layCourses);
		const shows = (seed: number) =>
			runGame(seed, {}, place, true).violations.some((message) => contains(message, "second course"));
		expect(table.create(40, 0).some((_, index) => shows(index + 1))).to.equal(true);
	});

	const guessers = {
		"release 0.2, which guessed": placeOf(layScripts, () => release("0.2")),
		"scripts that run before the save is held": () =>
			sabotaged("turns", "if self.isHeld() and (", "if true or (", layScripts),
	};
	for (const [name, build] of pairs(guessers)) {
		it(`catches ${name}`, () => {
			const place = build();
			// Other seeds catch it too, but some only as calls that ran out of order.
			for (const seed of $range(4, 6)) {
				const { violations } = runScripted(seed, {}, place);
				expect(violations.some((message) => contains(message, "and a plain table has"))).to.equal(true);
			}
		});
	}

	it("waits for a holder that answers, though the joining server's own requests are slow", () => {
		for (const seed of [3000159, 3000567, 3000651, 3000864, 3000957, 3001059, 3001104, 3001587, 3001677, 3001815]) {
			expectSame([seed, runScripted(seed, {}).violations], [seed, []]);
		}
	});

	it("does not take a server's own earlier Set for another server's", () => {
		expectSame(runScripted(4000202, {}).violations, []);
	});

	it("keeps what is earned after a restore", () => {
		expectSame(runGame(953179, {}).violations, []);
	});
};
