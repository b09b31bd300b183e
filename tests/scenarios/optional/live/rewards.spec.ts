/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { type Edit, prizesShown } from "tools/testing/rewards";
import { configOf, type Obby, scenarios, USER } from "tools/testing/scenario";
import { changeDuringWrite, pressAsItChanges, publish, remove, WRITES } from "./support";

const [GROUP, PASS] = [7, 8];

const config: Edit = (values) => {
	values.group = { id: GROUP, grants: { Coins: 50 } };
	values.gifts = [{ name: "First", minutes: 1, grants: { Coins: 50 } }];
	values.passes = [{ id: PASS, name: "VIP", grants: { Coins: 50 } }];
};

const REWARDS = [
	{ page: "Group", button: "ClaimGroupReward", key: "obby_group_grants", giving: (Coins: number) => ({ Coins }) },
	{ page: "Gifts", button: "Gift1", key: "obby_gifts", giving: (Coins: number) => ({ First: { Coins } }) },
];

const REFUSED: Array<[string, defined, string]> = [
	["obby_group_grants", 100, 'must be JSON such as {"Coins": 50}'],
	["obby_group_grants", [100], 'must be JSON such as {"Coins": 50}'],
	["obby_group_grants", { Coins: 5, Skips: 0.5 }, "Skips is 0.5"],
	["obby_group_grants", { Coins: 5, Coil: "jet" }, 'gives the coil "jet"'],
	["obby_group_grants", { Muted: 1 }, "gives Muted"],
	["obby_gifts", { Second: { Coins: 5 } }, "its minutes is missing"],
	["obby_gifts", { First: { minutes: 0 } }, "minutes is 0"],
	["obby_gifts", { First: { Coins: 5 }, Second: { minutes: 2, Coins: "x" } }, 'Coins is "x"'],
	["obby_gifts", true, "must be JSON such as"],
	["obby_passes_8_coinMultiplier", 0, "is 0"],
	["obby_passes_8_id", 9, "cannot be changed while the game runs"],
	["obby_group_id", 9, "cannot be changed while the game runs"],
];

export = () => {
	const scenario = scenarios(it, threeStages, "live", "group", "gifts", "passes");

	for (const { page, button, key, giving } of REWARDS) {
		function open(obby: Obby) {
			obby.cloud.social.members.add(`${USER} ${GROUP}`);
			obby.start({ config });
			const visitor = obby.join();
			if (page === "Gifts") obby.run(61);
			return visitor.press("MenuButton", page);
		}

		scenario(`${page}: the open page follows the key, and what it shows is paid`, (obby) => {
			const visitor = open(obby);
			publish(obby, { [key]: giving(80) });
			expectSame(prizesShown(visitor), ["80 coins"]);
			remove(obby, key);
			expectSame(prizesShown(visitor), ["50 coins"]);
			publish(obby, { [key]: giving(90) });
			expect(visitor.press(button).walk([0, 0], 1).coins()).to.equal(90);
		});

		scenario(`${page}: a reward that changes between showing and pressing is not used up`, (obby) => {
			const visitor = open(obby);
			pressAsItChanges(obby, visitor, button, { [key]: giving(2) });
			expectText(`${visitor.notice()} ${visitor.hud(`${page}Page`, "Paragraph").Text}`, "The reward has changed");
			expect(visitor.coins()).to.equal(0);
			expect(visitor.press(button).walk([0, 0], 1).coins()).to.equal(2);
		});

		for (const [how, trouble] of pairs(WRITES)) {
			scenario(`${page}: the shown reward is paid once, if it changes while the write ${how}`, (obby) => {
				const visitor = open(obby).walk([0, 0], 20);
				changeDuringWrite(obby, () => visitor.press(button), trouble, { [key]: giving(2) });
				expectSame([obby.record()!.Data.Coins, prizesShown(visitor)], [50, ["2 coins"]]);
			});
		}
	}

	scenario("a game with no gifts gains them", (obby) => {
		const visitor = obby.join();
		publish(obby, { obby_gifts: { Quick: { minutes: 1, Skips: 2 } } });
		obby.run(60);
		visitor.press("MenuButton", "Gifts", "Gift1");
		expect(obby.record()!.Data.Skips).to.equal(2);
	});

	scenario("a pass's reward and multiplier follow their keys", (obby) => {
		obby.start({ config });
		publish(obby, { obby_passes_8_grants: { Coins: 100 }, obby_passes_8_coinMultiplier: 3 });
		obby.cloud.market.passes.add(`${USER} ${PASS}`);
		const visitor = obby.join();
		expect(visitor.dropOn("Coin1").coins()).to.equal(103);
		remove(obby, "obby_passes_8_coinMultiplier");
		expect(visitor.dropOn("Coin2").coins()).to.equal(104);
	});

	scenario("a bad reward changes nothing, not even in part", (obby) => {
		for (const [key, typed, warning] of REFUSED) {
			const server = obby.start({ config });
			publish(obby, { [key]: typed });
			expectText(server.warnings().join(), `Configs.${key}`, warning);
			const expected = table.clone(configOf(server));
			config(expected);
			expectSame(configOf(server), expected);
			server.crash();
			remove(obby, key);
		}
	});
};
