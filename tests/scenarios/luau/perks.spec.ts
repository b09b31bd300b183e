/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { onChat, printed, withScripts } from "tools/testing/luau";
import { scenarios, USER } from "tools/testing/scenario";

export = () => {
	const scenario = scenarios(it);

	scenario(
		"OnPass runs once a visit for an owner, at once for a buyer, and for those who were here first",
		(obby) => {
			obby.cloud.market.passes.add(`${USER} 77`);
			const [owner, buyer] = [obby.join(), obby.join(2)];
			owner.dieAndRespawn().walk([0, 0], 10);
			expectSame(printed(obby), "early 1|late 1");
			for (const _ of [1, 2]) buyer.guest.chat("buy");
			obby.run(2);
			expectSame(printed(obby).split("|").sort(), ["early 1", "early 2", "late 1", "late 2"]);
		},
		withScripts(
			`Obby.OnPass(0, error)
			Obby.OnPass(77, function(player) print("early", player.UserId) end)
			task.wait(8)
			Obby:OnPass(77, function(player) print("late", player.UserId) end)`,
			onChat(`game:GetService("MarketplaceService"):PromptGamePassPurchase(player, 77)`),
		),
	);

	scenario(
		"multipliers multiply by name, and a player's own counts in place of everyone's",
		(obby) => {
			const [visitor, other] = [obby.join(), obby.join(2)];
			const coins = ["", "boost", "boost", "own", "over"].map((line, index) => {
				if (line !== "") visitor.guest.chat(line);
				const before = visitor.walk([0, 0], 0.5).coins();
				return visitor.dropOn(`Coin${index + 1}`).coins() - before;
			});
			expectSame([coins, other.dropOn("Coin1").coins()], [[2, 6, 6, 15, 5], 2]);
		},
		withScripts(`Obby.SetCoinMultiplier("weekend", 2)
			${onChat(`if line == "own" then Obby.SetCoinMultiplier("weekend", 5, player)
				else Obby:SetCoinMultiplier("potion", if line == "boost" then 3 else 1, player) end`)}`),
	);

	scenario(
		"a wrong argument is named",
		(obby) => {
			obby.join();
			expectText(
				printed(obby),
				"needs a name first",
				"but got -1",
				"but got nan",
				'Player, or left out, but got "Bob"',
			);
			expectText(printed(obby), `the pass's id must be a whole number of 0 or more, but got "VIP"`, "needs a function");
		},
		withScripts(`for _, args in { { 2 }, { "a", -1 }, { "a", 0 / 0 }, { "a", 2, "Bob" } } do
				print(pcall(Obby.SetCoinMultiplier, unpack(args)))
			end
			print(pcall(Obby.OnPass, "VIP", print))
			print(pcall(Obby.OnPass, 5))`),
	);
};
