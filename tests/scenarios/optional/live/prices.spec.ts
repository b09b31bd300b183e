/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { tenStages, threeStages } from "tools/testing/places";
import { type Obby, scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { changeDuringWrite, pressAsItChanges, publish, remove, WRITES } from "./support";

const DAILY = "obby_daily_coins";
const GOODS = [
	{
		feature: "shop",
		key: "obby_shop_trails_mint_price",
		button: "Trail-mint",
		remote: "BuyTrail",
		id: "mint",
		price: 10,
	},
	{ feature: "coils", key: "obby_coils_speed_price", button: "Coil-speed", remote: "BuyCoil", id: "speed", price: 150 },
];

/** All the words on a card. */
const wordsOn = (visitor: Visitor, button: string) =>
	[visitor.hud(button), ...visitor.hud(button).GetDescendants()]
		.mapFiltered((part) => (part.IsA("TextLabel") || part.IsA("TextButton") ? part.Text : undefined))
		.join(" ");

export = () => {
	for (const { feature, key, button, remote, id, price } of GOODS) {
		const scenario = scenarios(it, threeStages, "live", feature);
		const shopper = (obby: Obby) => {
			obby.seed({ Coins: 500 });
			return obby.join().press("ShopButton");
		};

		scenario(`${id}: an open page and a later player both show the new price, and that is charged`, (obby) => {
			const visitor = shopper(obby);
			publish(obby, { [key]: 77 });
			expectText(wordsOn(visitor, button), "77 coins");
			const later = obby.join(2).press("ShopButton");
			expectText(wordsOn(later, button), "77 coins");
			expect(visitor.press(button).coins()).to.equal(423);
			remove(obby, key);
			expectText(wordsOn(later, button), `${price} coins`);
		});

		for (const changed of [3, 300]) {
			scenario(`${id}: a price that becomes ${changed} between showing and pressing charges nothing`, (obby) => {
				const visitor = shopper(obby);
				pressAsItChanges(obby, visitor, button, { [key]: changed });
				expectSame([visitor.coins(), visitor.notice()], [500, `The price is now ${changed} coins. You paid nothing.`]);
				expect(visitor.press(button).coins()).to.equal(500 - changed);
			});
		}

		for (const [how, trouble] of pairs(WRITES)) {
			scenario(`${id}: the shown price is charged once, if it changes while the write ${how}`, (obby) => {
				const visitor = shopper(obby);
				changeDuringWrite(obby, () => visitor.press(button), trouble, { [key]: 300 });
				expect(obby.record()!.Data.Coins).to.equal(500 - price);
				expectText(wordsOn(obby.join(2).press("ShopButton"), button), "300 coins");
			});
		}

		scenario(`${id}: a request with no price works only at the place's own, and none can choose a price`, (obby) => {
			const visitor = shopper(obby);
			const ask = (shown?: unknown) => {
				visitor.remote(remote).FireServer(id, shown);
				obby.run(5);
				return visitor.coins();
			};
			publish(obby, { [key]: 300 });
			for (const shown of [undefined, price, 0, -300, "300", 0 / 0, {}]) expect(ask(shown)).to.equal(500);
			remove(obby, key);
			expect(ask()).to.equal(500 - price);
		});

		scenario(`${id}: two servers with two prices sell it once`, (obby) => {
			obby.cloud.hears = () => false;
			const first = shopper(obby);
			obby.cloud.configs.arrivalSeconds = 60;
			obby.cloud.configs.publish({ [key]: 77 });
			obby.start();
			const second = obby.join();
			second.remote(remote).FireServer(id, 77);
			first.remote(remote).FireServer(id, price);
			obby.run(40);
			expect([500 - 77, 500 - price].includes(obby.record()!.Data.Coins as number)).to.equal(true);
		});
	}

	scenarios(
		it,
		threeStages,
		"live",
		"coils",
	)("a coil whose price becomes 0 leaves the page and is not given away, and comes back", (obby) => {
		obby.seed({ Coins: 500 });
		const visitor = obby.join().press("ShopButton");
		pressAsItChanges(obby, visitor, "Coil-speed", { obby_coils_speed_price: 0 });
		expectText(visitor.notice(), "no longer sold");
		visitor.remote("BuyCoil").FireServer("speed", 0);
		expect(visitor.hud("ShopPage").FindFirstChild("Coil-speed", true)).to.equal(undefined);
		publish(obby, { obby_coils_speed_price: 20 });
		expect(visitor.press("Coil-speed").coins()).to.equal(480);
	});

	const daily = scenarios(it, threeStages, "live", "daily");

	daily("the daily page shows a new reward, and that is paid", (obby) => {
		const visitor = obby.join().press("MenuButton", "Daily");
		publish(obby, { [DAILY]: "40, 60" });
		expectText(wordsOn(visitor, "Claim"), "40 coins");
		expectText(wordsOn(visitor, "Day"), "40");
		expect(visitor.press("Claim").coins()).to.equal(40);
	});

	daily("a reward that has shrunk is not paid until it has been shown", (obby) => {
		const visitor = obby.join().press("MenuButton", "Daily");
		pressAsItChanges(obby, visitor, "Claim", { [DAILY]: 2 });
		expectSame([visitor.coins(), visitor.notice()], [0, "The reward is now 2 coins. Press again to claim it."]);
		expect(visitor.press("Claim").coins()).to.equal(2);
	});

	daily("a reward that has grown is paid in full", (obby) => {
		const visitor = obby.join().press("MenuButton", "Daily");
		pressAsItChanges(obby, visitor, "Claim", { [DAILY]: 50 });
		expect(visitor.coins()).to.equal(50);
	});

	for (const [how, trouble] of pairs(WRITES)) {
		daily(`the shown reward is paid once, if it changes while the write ${how}`, (obby) => {
			const visitor = obby.join().press("MenuButton", "Daily");
			changeDuringWrite(obby, () => visitor.press("Claim"), trouble, { [DAILY]: 2 });
			expect(obby.rejoin(visitor).press("MenuButton", "Daily", "Claim").coins()).to.equal(5);
		});
	}

	scenarios(
		it,
		tenStages,
		"live",
		"rebirth",
		"free-skip",
	)("the rebirth page and the free skip follow their keys", (obby) => {
		obby.seed({ Rebirths: 2 });
		const visitor = obby.join().press("Skip").walk([0, 0], 1).press("MenuButton", "Rebirth");
		publish(obby, { obby_rebirth_multiplierStep: 4, obby_freeSkip_everyMinutes: 5 });
		expectText(visitor.hud("Paragraph").Text, "x9");
		expectText(wordsOn(visitor, "Skip"), "4:4");
		expect(visitor.dropOn("Coin2").coins()).to.equal(9);
	});
};
