/// <reference types="@rbxts/testez/globals" />
import type { Config } from "shared/config";
import { expectSame } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import { OUTAGE } from "tools/engine/cloud/cloud";

const twoTiers = placeOf((studio) => studio.row(3).find("Pad2").SetAttribute("Tier", "Lagoon"));
const withBadges = { config: (config: Config) => (config.badges = { finish: 30, tiers: { Lagoon: 20 } }) };

export = () => {
	const badges = scenarios(it, twoTiers, "badges");

	for (const [how, trouble] of pairs({ fails: OUTAGE, hangs: { seconds: math.huge } })) {
		badges(`a badge whose call ${how} blocks nothing, and is caught up on the next join`, (obby) => {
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

	const analytics = scenarios(it, twoTiers, "analytics");

	analytics("stages are a funnel, and coins are logged in batches", (obby) => {
		obby.join().dropOn("Coin1").dropOn("Pad2").dropOn("Coin2").dropOn("Pad2").leave();
		expectSame(obby.cloud.analytics, [
			"Course run 1 step 1 Stage 1",
			"Course run 1 step 2 Stage 2",
			"Source 2 Coins Gameplay coin, balance 2",
		]);
	});

	analytics("a failing service breaks nothing", (obby) => {
		obby.cloud.trouble = ({ target }) => (target === "AnalyticsService" ? OUTAGE : undefined);
		obby.join().dropOn("Coin1").climb(2, 3).leave();
		expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Checkpoint], [1, 3]);
	});
};
