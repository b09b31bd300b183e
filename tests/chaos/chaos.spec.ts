/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tests/support/expect";
import { placeOf } from "tests/support/places";
import { runChaos } from "./run";
import { layCourse } from "./stage";

/** The game with one line of its compiled transform changed. */
function sabotaged(line: string, replacement: string) {
	return placeOf((studio) => {
		layCourse(studio);
		const module = studio.file.GetService("ServerScriptService").FindFirstChild("transform", true) as unknown as {
			Source: string;
		};
		const pieces = module.Source.split(line);
		assert(pieces.size() === 2, `"${line}" is not in the transform exactly once`);
		module.Source = pieces.join(replacement);
	})();
}

export = () => {
	it("finds nothing in 25 runs that meet every kind of trouble", () => {
		const { violations, events } = runChaos(1, 25);
		expectSame(
			violations.map(({ seed, message }) => `${seed}: ${message}`),
			[],
		);
		for (const kind of "crash shutdown hop rejoin race takeover mail outage throttle slowWrite lostReply lateWrite lostMessage".split(
			" ",
		)) {
			expect(`${kind} ${events[kind] !== undefined}`).to.equal(`${kind} true`);
		}
	});

	it("repeats from its seed", () => {
		expectSame(runChaos(3, 2).events, runChaos(3, 2).events);
	});

	for (const [guard, line, replacement, symptom] of [
		["fence", "if not mayWriteData then", "if false then", "held it"],
		["repeat check", "claimsStored + index + 1 > seen", "true", "but earned and spent"],
		["mail", "if #claims == 0 then", "if true then", " lost "],
	]) {
		it(`catches a store without its ${guard}`, () => {
			const { violations } = runChaos(1, 8, sabotaged(line, replacement));
			expectText(violations.map(({ message }) => message).join("\n"), symptom);
		});
	}
};
