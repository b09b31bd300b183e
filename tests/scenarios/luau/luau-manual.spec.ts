/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { printed } from "tools/testing/luau";
import { placeOf } from "tools/testing/places";
import { scenarios, STORE } from "tools/testing/scenario";
import { nodeOf } from "tools/engine/instances/proxy";

const samples = [...lune.fs.readFile("docs/luau.md").gmatch("```lua\r?\n(.-)```")].map(([source]) => source as string);

const asTheManualSays = placeOf((studio) => {
	const [reward, pet, kennel, shop, watcher] = samples;
	const { file } = studio
		.row(3)
		.set("coins", { defaultValue: "5" })
		.set("timer", { enabled: "false" })
		.set("saves", { storeName: STORE });
	for (const source of [reward, pet]) studio.script("Script", file.GetService("ServerScriptService"), source);
	studio.script("Script", studio.part("Shop", [-10, 10, 0]), shop);
	studio.script("Script", studio.part("Kennel", [-10, 10, -12]), kennel);
	studio.script("Local", file.GetService("StarterGui"), watcher, "LocalScript");
});

export = () => {
	scenarios(it)(
		"every sample of docs/luau.md runs, and does what the page says",
		(obby) => {
			expect(samples.size()).to.equal(5);
			obby.startServer();
			const visitor = obby.join().dropOn("Coin1").climb(2, 3);
			nodeOf(visitor.find("ProximityPrompt")).fire("Triggered", visitor.player);
			for (const _ of [1, 2]) nodeOf(visitor.find("ClickDetector")).fire("MouseClick", visitor.player);
			obby.run(3);
			visitor.leave();
			obby.startServer();
			const back = obby.join();
			obby.run(2);
			const { Coins, Pets, RunSeconds } = obby.record()!.Data;
			expectSame([Coins, Pets, RunSeconds], [5, { cat: { Level: 1 }, dog: { Level: 1 }, dragon: { Level: 1 } }, 0]);
			expectText(printed(obby), "Has a cat: false|Has a cat: true");
			expect(back.find("Pet").Position.sub(back.find("Head").Position).Magnitude).to.be.near(2.5, 0.01);
		},
		asTheManualSays,
	);
};
