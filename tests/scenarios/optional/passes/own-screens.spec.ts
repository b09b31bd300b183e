/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { printed } from "tools/testing/luau";
import { placeOf } from "tools/testing/places";
import { scenarios, STORE, USER } from "tools/testing/scenario";

const HEAD = `local Obby = require(game.Players.LocalPlayer.PlayerScripts:WaitForChild("ObbyClient").Obby)\n`;

const withScreen = (source: string, isFilledIn: boolean) =>
	placeOf((studio) => {
		studio.row(3).set("saves", { storeName: STORE });
		studio.script("Screen", studio.file.GetService("StarterGui"), HEAD + source, "LocalScript");
		if (!isFilledIn) return;
		studio
			.set("passes.VIP", { id: 301, Coins: 1 })
			.set("codes.WELCOME", { Coins: 10 })
			.set("invite", { enabled: "on" });
		studio.set("group", { id: 77, Coins: 100 }).set("gifts.Gift 1", { minutes: 1, Coins: 1000 });
	});

export = () => {
	const scenario = scenarios(it, undefined, "passes", "codes", "group", "gifts", "invite");

	scenario(
		"a maker's LocalScript sees and claims every reward",
		(obby) => {
			obby.cloud.social.inviters.add(USER);
			obby.startServer();
			const visitor = obby.join().walk([0, 0], 65);
			expectSame(printed(obby).split("|"), [
				"pass VIP false",
				"gift 1 1000 false",
				"group true",
				"true true 100",
				"pass VIP true",
				"code Redeemed 10",
				"group false",
				"answer Claimed",
				"gift 0 1000 false",
				"gift 0 1000 true",
			]);
			expectSame([visitor.coins(), obby.cloud.social.invitePrompts], [1111, [USER]]);
		},
		withScreen(
			`Obby.Watch("Passes", function(passes) print("pass", passes[1].Name, passes[1].IsOwned) end)
			task.wait(2)
			Obby.Watch("Gifts", function(gifts)
				print("gift", gifts[1].MinutesLeft, gifts[1].Reward.Coins, gifts[1].IsClaimed)
				if gifts[1].CanClaim then Obby.ClaimGift(1) end
			end)
			Obby.Watch("CanClaimGroupReward", function(can) print("group", can) end)
			Obby.CodeAnswered:Connect(function(answer) print("code", answer.Outcome, answer.Reward.Coins) end)
			Obby.GroupAnswered:Connect(function(answer) task.wait(0.5) print("answer", answer.Outcome) end)
			print(Obby.Get("HasCodes"), Obby.Get("CanInviteFriends"), Obby.Get("GroupReward").Coins)
			Obby.BuyPass("vip") task.wait(3)
			Obby.RedeemCode("welcome") task.wait(3)
			Obby.ClaimGroupReward()
			Obby:InviteFriends()`,
			true,
		),
	);

	scenario(
		"the names are there before anything is filled in, and a wrong argument is named",
		(obby) => {
			obby.join().walk([0, 0], 4);
			expectText(
				printed(obby),
				"0 0 false false false",
				"a pass in ObbySettings.passes",
				"one of the 0 gifts",
				"must be text",
			);
			expectSame([obby.cloud.social.joinPrompts, obby.cloud.social.invitePrompts], [[], []]);
		},
		withScreen(
			`task.wait(2)
			print(#Obby.Get("Passes"), #Obby.Get("Gifts"), Obby.Get("HasCodes"), Obby.Get("CanClaimGroupReward"), Obby.Get("CanInviteFriends"))
			Obby.ClaimGroupReward() Obby.InviteFriends()
			print(pcall(Obby.BuyPass, "VIP")) print(pcall(Obby.ClaimGift, 1)) print(pcall(Obby.RedeemCode, 5))`,
			false,
		),
	);
};
