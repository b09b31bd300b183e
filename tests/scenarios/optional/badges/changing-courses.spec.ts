/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios, type TestConfig } from "tools/testing/scenario";

function withTiers(stages: number) {
	return placeOf((studio) => {
		studio.row(stages);
		studio.find("Pad2").SetAttribute("Tier", "Lagoon");
		if (stages > 3) studio.find("Pad5").SetAttribute("Tier", "Dunes");
	});
}
const [short, long] = [withTiers(3), withTiers(6)];

export = () => {
	const badges = { config: (config: TestConfig) => (config.badges = { finish: 0, tiers: { Lagoon: 20, Dunes: 21 } }) };
	scenarios(
		it,
		short,
		"badges",
		"rebirth",
	)("a new tier's badge waits until a reborn player gets there", (obby) => {
		const reborn = obby.join().climb(2, 3).press("MenuButton", "Rebirth", "Reborn");
		const visitor = obby.rejoin(reborn, { ...badges, place: long() });
		expectSame([...obby.cloud.badges], ["1 20"]);
		visitor.climb(2, 5);
		expectSame([...obby.cloud.badges].sort(), ["1 20", "1 21"]);
	});
};
