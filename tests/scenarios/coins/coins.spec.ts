/// <reference types="@rbxts/testez/globals" />
import { expectText } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

const isHidden = (visitor: Visitor, name: string) => visitor.sees(name)!.LocalTransparencyModifier === 1;

const oddCoins = placeOf((studio) => {
	studio.row(3).part("Island", [900, 10, 0], [20, 1, 20]);
	studio.find("Coin1").SetAttribute("Value", "25");
	studio.find("Coin2").SetAttribute("Value", -3);
	studio.find("Coin3").SetAttribute("Id", "gem");

	const chest = new Instance("Model");
	[chest.Name, chest.Parent] = ["Chest", studio.workspace];
	studio.part("Lid", [-10, 11, -12]).Parent = studio.part("Box", [-10, 10, -12], [5, 1, 5]).Parent = chest;
	chest.AddTag("coin");
});

export = () => {
	const scenario = scenarios(it);

	scenario("a coin counts once for each player, over limbs and visits", (obby) => {
		const [first, second] = [obby.join(), obby.join(2)];
		expect(first.dropOn("Coin1").coins()).to.equal(1);
		expect(isHidden(first, "Coin1")).to.equal(true);
		expect(isHidden(first, "Coin2")).to.equal(false);
		expect(isHidden(second, "Coin1")).to.equal(false);
		expect(second.dropOn("Coin1").coins()).to.equal(1);

		const returned = obby.rejoin(first);
		expect(isHidden(returned, "Coin1")).to.equal(true);
		expect(returned.dropOn("Coin1").coins()).to.equal(1);
	});

	scenario("a coin that a crash lost can be taken again, and counts once in all", (obby) => {
		obby.join().dropOn("Coin1");
		obby.run(16);
		obby.join(2).dropOn("Coin1", 0.2);
		obby.server().crash();
		obby.start();
		for (const userId of [USER, 2]) obby.join(userId).dropOn("Coin1", 9).leave();
		expect(obby.record(USER)!.Data.Coins).to.equal(1);
		expect(obby.record(2)!.Data.Coins).to.equal(1);
	});

	scenario(
		"a taken coin is still hidden after streaming out and in",
		(obby) => {
			const visitor = obby.join(USER, { streamRadius: 200 }).dropOn("Lid", 4).dropOn("Coin1", 10);
			visitor.dropOn("Island", 0.3);
			expect(visitor.sees("Coin1")).to.equal(undefined);
			visitor.dieAndRespawn();
			for (const name of ["Coin1", "Lid", "Box"]) expect(isHidden(visitor, name)).to.equal(true);
			expect(isHidden(visitor, "Coin2")).to.equal(false);
			expect(visitor.find<Model>("Chest").ModelStreamingMode).to.equal(Enum.ModelStreamingMode.Atomic);
		},
		oddCoins,
	);

	scenario(
		"Value may be typed as text, and a bad one warns and falls back",
		(obby) => {
			const visitor = obby.join();
			expect(visitor.dropOn("Coin1").coins()).to.equal(25);
			expect(visitor.dropOn("Coin2").coins()).to.equal(26);
			expectText(obby.server().warnings().join("\n"), "Workspace.Coin2 has -3 as its Value");
		},
		oddCoins,
	);

	scenario(
		"a coin with an Id stays taken when the maker moves it",
		(obby) => {
			const visitor = obby.rejoin(obby.join().dropOn("Coin3"), {
				before: (server) => {
					const coin = server.game.GetService("Workspace").FindFirstChild("Coin3") as Part;
					coin.Position = coin.Position.add(Vector3.yAxis);
				},
			});
			expect(visitor.dropOn("Coin3").coins()).to.equal(1);
		},
		oddCoins,
	);

	scenario("after five deaths there is one HUD, with the new total", (obby) => {
		const visitor = obby.join().dropOn("Pad2");
		for (let death = 0; death < 5; death++) visitor.dieAndRespawn();
		visitor.dropOn("Coin2");
		expect(
			visitor
				.hud()
				.GetChildren()
				.filter(({ Name }) => Name === "Hud")
				.size(),
		).to.equal(1);
		expectText(visitor.hud("Coins").Text, "1");
		expect(visitor.hud("Stage").Text).to.equal("Stage 2 of 10");
		expect(visitor.hud<Frame>("Fill").Size.X.Scale).to.be.near(1 / 9, 1e-5);

		const stats = visitor.player.FindFirstChild("leaderstats")!;
		expect((stats.FindFirstChild("Stage") as NumberValue).Value).to.equal(2);
		expect((stats.FindFirstChild("Coins") as NumberValue).Value).to.equal(1);
	});
};
