/// <reference types="@rbxts/testez/globals" />
import { config } from "shared/config";
import { assertValidConfig } from "shared/config-rules";
import { expectThrow, expectSame } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { LOST_REPLY, OUTAGE } from "tools/engine/cloud/cloud";

const trailColor = (visitor: Visitor) =>
	visitor.player.Character!.FindFirstChildWhichIsA("Trail", true)?.Color.Keypoints[0].Value.ToHex().lower();

export = () => {
	it("refuses a trail with more colours than Roblox can draw", () => {
		const trails = [{ id: "a", name: "A", price: 0, colors: table.create(21, "ffffff") }];
		expectThrow(() => assertValidConfig({ ...config, shop: { ...config.shop, trails } }), "at most 20");
	});

	const scenario = scenarios(it, threeStages, "shop");

	scenario("a double click buys once, and the trail survives a death and a rejoin", (obby) => {
		obby.seed({ Coins: 25 });
		const visitor = obby.join().press("MenuButton", "Shop");
		const failing = obby.requests() + 1;
		obby.cloud.trouble = () => (obby.requests() === failing ? LOST_REPLY : undefined);
		visitor.client().hands.press("Trail-mint");
		visitor.client().hands.press("Trail-mint");
		obby.run(3);
		expectSame([visitor.coins(), trailColor(visitor.dieAndRespawn())], [15, "69db7c"]);
		const returned = obby.rejoin(visitor);
		expectSame([returned.coins(), trailColor(returned)], [15, "69db7c"]);
		expect(trailColor(returned.press("MenuButton", "Shop", "Trail-mint"))).to.equal(undefined);
	});

	scenario("the server checks the price and the ownership", (obby) => {
		obby.seed({ Coins: 9 });
		const visitor = obby.join();
		visitor.remote("BuyTrail").FireServer("mint");
		visitor.remote("EquipTrail").FireServer("custom");
		obby.run(1);
		expectSame([visitor.coins(), trailColor(visitor) === undefined, obby.requests()], [9, true, 1]);
	});

	scenario("the colour that a player picks comes back", (obby) => {
		obby.seed({ Coins: 250 });
		const visitor = obby.join().press("MenuButton", "Shop", "Trail-custom", "Color2");
		expectSame([trailColor(visitor), trailColor(obby.rejoin(visitor))], ["ff6b6b", "ff6b6b"]);
	});

	scenario("nothing is sold while saving is down, and all of it in a Studio without data stores", (obby) => {
		obby.seed({ Coins: 25 });
		const visitor = obby.join();
		obby.cloud.trouble = () => OUTAGE;
		visitor.dropOn("Coin1", 16).press("MenuButton", "Shop");
		expect(visitor.hud("Trail-mint").Text).to.equal("Not while saving is down");
		visitor.remote("BuyTrail").FireServer("mint");
		obby.run(1);
		obby.cloud.trouble = () => undefined;
		obby.run(15);
		expect(visitor.coins()).to.equal(26);

		obby.start({ studio: "unpublished", config: ({ shop }) => (shop.trails[0].price = 1) });
		expect(trailColor(obby.join(-1).dropOn("Coin1").press("MenuButton", "Shop", "Trail-mint"))).to.equal("69db7c");
	});
};
