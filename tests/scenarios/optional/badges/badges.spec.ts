/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios, type TestConfig } from "tools/testing/scenario";
import { OUTAGE } from "tools/engine/cloud/cloud";

const twoTiers = placeOf((studio) => studio.row(3).find("Pad2").SetAttribute("Tier", "Lagoon"));
const withBadges = { config: (config: TestConfig) => (config.badges = { finish: 30, tiers: { Lagoon: 20 } }) };

export = () => {
	const scenario = scenarios(it, twoTiers, "badges");

	for (const [how, trouble] of pairs({ fails: OUTAGE, hangs: { seconds: math.huge } })) {
		scenario(`a badge whose call ${how} blocks nothing, and is caught up on the next join`, (obby) => {
			obby.start(withBadges);
			const visitor = obby.join().dropOn("Pad2");
			obby.cloud.trouble = ({ target }) => (target === "BadgeService" ? trouble : undefined);
			expectSame([visitor.dropOn("Pad3").stage(), [...obby.cloud.badges]], [3, ["1 20"]]);
			obby.cloud.trouble = () => undefined;
			const returned = obby.rejoin(visitor, withBadges);
			expect(obby.cloud.badges.has("1 30")).to.equal(true);
			const calls = () => obby.cloud.calls.filter(({ target }) => target === "BadgeService").size();
			const before = calls();
			obby.rejoin(returned, withBadges);
			expect(calls()).to.equal(before);
		});
	}
};
