/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { slowHop } from "tools/testing/luau";
import { threeStages } from "tools/testing/places";
import { changeConfig, type Edit, faultsOf } from "tools/testing/rewards";
import { type Obby, scenarios, USER } from "tools/testing/scenario";
import { LOST_REPLY, OUTAGE } from "tools/engine/cloud/cloud";

const [VIP, STARTER] = [301, 302];

const config: Edit = (values) =>
	(values.passes = [
		{ id: VIP, name: "VIP", coinMultiplier: 3, grants: { Trail: "flame", Coil: "gravity" } },
		{ id: STARTER, name: "Starter", coinMultiplier: 2, grants: { Coins: 50 } },
		{ id: 0, name: "Hidden", grants: {} },
	]);

const own = (obby: Obby, pass: number) => obby.cloud.market.passes.add(`${USER} ${pass}`);

export = () => {
	const scenario = scenarios(it, threeStages, "passes", "shop", "coils");

	scenario("the shop sells a pass, and its perks begin at once", (obby) => {
		obby.start({ config });
		const visitor = obby.join().dropOn("Coin1").press("MenuButton", "Shop");
		expect(visitor.isShown("Pass0")).to.equal(false);
		visitor.press(`Pass${VIP}`).walk([0, 0], 1).press(`Pass${VIP}`).dropOn("Coin2");
		expectSame([visitor.coins(), obby.cloud.market.prompts], [1 + 3, [VIP]]);
		expect(visitor.player.Character!.FindFirstChildWhichIsA("Trail", true)).to.be.ok();
		expect(visitor.player.FindFirstChild("Gravity coil", true)).to.be.ok();
		expectSame(obby.join(2).dropOn("Coin1").coins(), 1);
	});

	scenario("a pass whose reward is broken is not sold until that is mended", (obby) => {
		const granting = (grants: object) => (values: Parameters<Edit>[0]) =>
			(values.passes = [{ id: VIP, name: "VIP", grants }]);
		for (const grants of [{ Trail: "gold" }, { Gems: 5 }]) {
			const server = obby.start({ config: granting(grants) });
			const visitor = obby.join().press("MenuButton", "Shop");
			expect(visitor.isShown(`Pass${VIP}`)).to.equal(false);
			changeConfig(server, granting({ Coins: 5 }));
			expect(visitor.walk([0, 0], 1).isShown(`Pass${VIP}`)).to.equal(true);
			visitor.leave();
		}
		obby.takeFaults();
	});

	scenario("a trail that is added to a pass comes to an owner who is playing", (obby) => {
		own(obby, STARTER);
		const server = obby.start({ config });
		const visitor = obby.join().walk([0, 0], 1);
		changeConfig(
			server,
			(values) => (values.passes[1] = { ...values.passes[1], grants: { Coins: 50, Trail: "mint" } }),
		);
		visitor.walk([0, 0], 1).leave();
		expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Trail], [50, "mint"]);
	});

	scenario("check takes 0 for none, and says when one slip switches a pass off, or a pass is there twice", () => {
		const faults = (pass: object, doubleCoinsPass = 0) =>
			faultsOf((studio) => studio.set("passes.VIP", { id: VIP, ...pass }).set("purchases", { doubleCoinsPass })).join();
		expect(faults({ Coins: 5, Skips: 0 })).to.equal("");
		expectText(faults({ coinMultiplier: "x2" }), "That goes for all of VIP.");
		expectText(faults({ coinMultiplier: 2 }, VIP), "is also purchases.doubleCoinsPass");
	});

	scenario("multipliers multiply, coins come once, and a trail that is taken off stays off", (obby) => {
		own(obby, VIP);
		own(obby, STARTER);
		obby.start({ config });
		const visitor = obby.join().dropOn("Coin1").press("MenuButton", "Shop", "Trail-flame");
		obby.rejoin(visitor, { config }).leave();
		expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Trail], [50 + 6, ""]);
	});

	scenario("a trail that is added later comes to an earlier buyer", (obby) => {
		own(obby, STARTER);
		obby.start({ config });
		const more: Edit = (values) => (values.passes = [{ id: STARTER, name: "S", grants: { Coins: 50, Trail: "mint" } }]);
		obby.rejoin(obby.join(), { config: more }).leave();
		expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Trail], [50, "mint"]);
	});

	for (const [name, trouble] of pairs({ "an outage": OUTAGE, "writes that throw but land": LOST_REPLY })) {
		scenario(`a pass that is bought just before ${name} pays once`, (obby) => {
			obby.start({ config });
			const visitor = obby.join().press("MenuButton", "Shop", `Pass${STARTER}`);
			obby.cloud.trouble = () => trouble;
			obby.run(20);
			expectSame(visitor.coins(), 0);
			obby.cloud.trouble = () => undefined;
			obby.run(30);
			expectSame([visitor.coins(), obby.rejoin(visitor, { config }).coins()], [50, 50]);
		});
	}

	for (const seconds of [4, 40]) {
		scenario(`a hop while its payment takes ${seconds} s pays once`, (obby) => {
			obby.start({ config });
			const visitor = obby.join().press("MenuButton", "Shop", `Pass${STARTER}`);
			obby.cloud.trouble = () => ({ seconds });
			slowHop(obby, visitor.walk([0, 0], 1), seconds, { config });
			obby.run(100);
			expectSame(obby.record()!.Data.Coins, 50);
		});
	}

	scenario("an owner gets the perks once Roblox answers", (obby) => {
		own(obby, STARTER);
		obby.cloud.trouble = ({ target }) => (target === "MarketplaceService" ? OUTAGE : undefined);
		obby.start({ config });
		const visitor = obby.join();
		expectSame(visitor.coins(), 0);
		obby.cloud.trouble = () => undefined;
		expectSame(visitor.walk([0, 0], 31).coins(), 50);
	});

	scenario("a pass that is added while the server runs is sold and honoured", (obby) => {
		own(obby, STARTER);
		const visitor = obby.join().press("MenuButton", "Shop");
		expect(visitor.isShown(`Pass${VIP}`)).to.equal(false);
		for (const side of [obby.server(), visitor.client()]) changeConfig(side, config);
		obby.run(2);
		expectSame([visitor.isShown(`Pass${VIP}`), visitor.coins()], [true, 50]);
	});
};
