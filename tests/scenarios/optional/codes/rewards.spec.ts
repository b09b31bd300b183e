/// <reference types="@rbxts/testez/globals" />
import { contains, expectSame, expectText } from "tools/testing/expect";
import { everyWarning } from "tools/testing/luau";
import { placeOf } from "tools/testing/places";
import { faultsOf, prizesShown } from "tools/testing/rewards";
import { type Obby, scenarios, STORE } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

const place = placeOf((studio) => {
	studio.row(3).set("saves", { storeName: STORE });
	studio.set("codes.ALL", { coins: "1,500", Skips: 2, gems: 3, trail: "FLAME", Coil: "Speed coil" });
	studio.set("codes.LATE", { Coins: 5, Stars: 2 });
	studio
		.set("purchases.products.Pack", { id: 55, Trail: "mint", Coins: 7 })
		.set("purchases.products.Typo", { id: 56, Coil: "sped" });
	studio.serverScript(`Obby.DefineField("Gems", 0)
		workspace:GetAttributeChangedSignal("Go"):Wait()
		Obby.DefineField("Stars", 0)`);
});

function redeem(obby: Obby, visitor: Visitor, code: string): string {
	visitor.client().hands.enter("CodeBox", code);
	obby.run(2);
	return visitor.hud("CodesPage", "Paragraph").Text;
}

export = () => {
	const scenario = scenarios(it, place, "codes", "shop", "coils", "purchases", "analytics");

	scenario("one reward gives coins, skips, a maker's number, a trail and a coil", (obby) => {
		obby.startServer();
		const visitor = obby.join().press("MenuButton", "Codes");
		redeem(obby, visitor, "all");
		const { Coins, Skips, Gems, Trails, Trail, Coils } = obby.record()!.Data;
		expectSame([Coins, Skips, Gems, Trails, Trail, Coils], [1500, 2, 3, { flame: true }, "flame", { speed: true }]);
		expectSame(prizesShown(visitor), ["1,500 coins", "2 skips", "gems: +3", "Flame trail", "Speed coil"]);
		expect(visitor.player.Character!.FindFirstChildWhichIsA("Trail", true)).to.be.ok();
		expect(visitor.player.FindFirstChild("Speed coil", true)).to.be.ok();
	});

	scenario("one that names something unknown is told to the maker, and is not used up", (obby) => {
		const server = obby.startServer();
		const visitor = obby.join().press("MenuButton", "Codes");
		obby.run(10);
		expectText(everyWarning(obby), "ServerStorage.ObbySettings.codes.LATE gives Stars", 'DefineField("Stars", 0)');
		expectText(redeem(obby, visitor, "late"), "did not work");
		expectSame(visitor.coins(), 0);
		server.game.GetService("Workspace").SetAttribute("Go", true);
		obby.run(1);
		expectText(redeem(obby, visitor, "late"), "worked");
		expectSame([visitor.coins(), obby.record()!.Data.Stars], [5, 2]);
	});

	scenario("a product gives in the same way, and its receipt waits for a mistake to be mended", (obby) => {
		obby.startServer();
		const { guest } = obby.join();
		const receipts = [55, 56].map((id) => obby.cloud.market.purchase(guest, id));
		obby.run(3);
		expectSame([receipts.map(({ state }) => state), obby.record()!.Data.Trail], [["granted", "open"], "mint"]);
		obby.cloud.market.deliver(guest, receipts[0]);
		obby.run(40);
		expectSame(obby.cloud.analytics.filter((line) => contains(line, "Source 7 Coins IAP")).size(), 1);
		expectText(everyWarning(obby), 'products.Typo gives the coil "sped"', "The coils are speed, gravity.");
	});

	const WRONG: Array<[Record<string, AttributeValue>, string]> = [
		[{ Trail: "gold" }, 'gives the trail "gold", which the game does not have. The trails are mint, flame'],
		[{ Coil: "fast" }, "The coils are speed, gravity."],
		[{ Coin: 5 }, "gives Coin, but the save has no number of that name"],
		[{ Muted: 1 }, "gives Muted, but the save has no number"],
		[{ Trails: 1 }, "gives Trails, but the save has no number"],
		[{ Stage: 5 }, "gives Stage, but the save has no number"],
	];
	for (const [attributes, message] of WRONG) {
		it(`check names a reward that cannot be given: ${message}`, () => {
			const faults = faultsOf((studio) => studio.set("codes.A", attributes));
			expectText(faults.join(), "bad-reward: ServerStorage.ObbySettings.codes.A gives", message);
		});
	}

	it("check knows of a script's field, and of a shop that is switched off", () => {
		expectSame(
			faultsOf((studio) => studio.set("codes.A", { Gems: 1 }).serverScript('Obby.DefineField("Gems", 0)')),
			[],
		);
		const faults = faultsOf((studio) => studio.set("codes.A", { Trail: "mint" }).set("shop", { enabled: false }));
		expectText(faults.join(), "Switch the trail shop on");
	});
};
