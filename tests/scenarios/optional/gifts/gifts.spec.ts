/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { changeConfig, type Edit, paysOnce, prizesShown } from "tools/testing/rewards";
import { type Obby, scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

const DAY = 24 * 60 * 60;

const config: Edit = (values) =>
	(values.gifts = [
		{ name: "Big", minutes: 2, grants: { Coins: 100, Skips: 1 } },
		{ name: "Small", minutes: 1, grants: { Coins: 50 } },
	]);

const timeIn = (obby: Obby) => obby.server().game.GetService("Workspace").GetServerTimeNow();
const midnightIn = (obby: Obby) => timeIn(obby).idiv(DAY) * DAY;
const labels = (visitor: Visitor) => ["Gift1", "Gift2"].map((name) => visitor.hud(name).Text);

function seedTwoMinutes(obby: Obby): void {
	// The engine's clock begins at midnight.
	obby.run(120);
	obby.seed({ ObbyPlaytime: midnightIn(obby) + 120 });
}

function ask(visitor: Visitor, name = "Small"): Visitor {
	visitor.remote("ClaimGift").FireServer(name);
	return visitor;
}

export = () => {
	const scenario = scenarios(it, threeStages, "gifts", "analytics");

	paysOnce(scenario, { config, ask, prepare: seedTwoMinutes });

	scenario("gifts that are claimed together are all paid, each once", (obby) => {
		seedTwoMinutes(obby);
		obby.start({ config });
		const visitor = obby.join();
		for (const name of ["Small", "Big", "Small", "Big"]) ask(visitor, name);
		expect(visitor.walk([0, 0], 5).coins()).to.equal(150);
	});

	scenario("a gift opens after its minutes, and not before", (obby) => {
		obby.start({ config });
		const visitor = obby.join().press("MenuButton", "Gifts");
		expectSame(
			[labels(visitor), prizesShown(visitor)],
			[
				["In 1 min", "In 2 min"],
				["50 coins", "100 coins", "1 skip"],
			],
		);
		obby.run(50);
		ask(visitor).walk([0, 0], 12);
		expectSame([labels(visitor), visitor.coins()], [["Claim", "In 1 min"], 0]);
		ask(ask(visitor, "Big"), "None").press("Gift1");
		expectSame([labels(visitor), visitor.coins()], [["Claimed", "In 1 min"], 50]);
	});

	scenario("a day's visits add up, and the time between them does not count", (obby) => {
		obby.start({ config });
		obby.join().walk([0, 0], 40).leave(300);
		const visitor = obby.join().press("MenuButton", "Gifts").walk([0, 0], 5);
		expectSame(labels(visitor), ["In 1 min", "In 2 min"]);
		expectSame(visitor.walk([0, 0], 15).press("Gift1").coins(), 50);
	});

	scenario("midnight begins the count again, in the middle of a visit too", (obby) => {
		const tomorrow = midnightIn(obby) + DAY;
		const wait = tomorrow - timeIn(obby) - 30;
		obby.seed({ ObbyPlaytime: midnightIn(obby) + 120 });
		obby.server().shutDown();
		obby.run(wait - 10);
		obby.start({ config });
		const visitor = obby.join().press("MenuButton", "Gifts", "Gift1", "Gift2");
		obby.run(tomorrow - timeIn(obby) + 2);
		ask(visitor).walk([0, 0], 1);
		expectSame([labels(visitor), visitor.coins()], [["In 1 min", "In 2 min"], 150]);
		visitor.walk([0, 0], 60).press("Gift1");
		expectSame([visitor.coins(), obby.record()!.Data.ObbyGifts], [200, { Small: true }]);
	});

	scenario("with no gifts it shows and saves nothing, until some are added", (obby) => {
		const visitor = obby.join().press("MenuButton").walk([0, 0], 80);
		expectSame([visitor.isShown("Gifts"), obby.record()!.Data.ObbyPlaytime], [false, 0]);
		for (const side of [obby.server(), visitor.client()]) changeConfig(side, config);
		expectSame(visitor.walk([0, 0], 1).press("Gifts", "Gift1").coins(), 50);
		changeConfig(visitor.client(), ({ gifts }) => gifts.shift());
		obby.run(1);
		expectSame(prizesShown(visitor), ["50 coins"]);
	});
};
