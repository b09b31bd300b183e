/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { placeOf, todaysCode } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import { sourceOf } from "tools/util/source";

/** The game as it is built once a feature's folders, imports and lines are gone. */
const without = (feature: string) =>
	placeOf((studio) => {
		for (const root of studio.row(3).roots) {
			const folder = root.FindFirstChild("optional")?.FindFirstChild(feature);
			if (!folder) continue;
			folder.Destroy();
			const main = root.FindFirstChild("main") as (Script & { Source: string }) | undefined;
			if (!main) continue;
			const [start] = sourceOf(main).match(`local (%w+) = [^\n]*"optional", "${feature.gsub("%-", "%%-")[0]}"%)`);
			main.Source = sourceOf(main).gsub(`\nlocal ${start} = [^\n]*`, "")[0].gsub(`\n${start}%(%)`, "")[0];
		}
	});

const usingOldPaths = placeOf((studio) =>
	studio.row(3).serverScript(`local code = game.ServerScriptService.ObbyServer
		assert(require(code.operator.api).operator.gift and require(code.imports).importNow and require(code.purchases.passes).ownsPass)
		assert(require(code.players.lifecycle).onPlayer)
		workspace:SetAttribute("Found", true)`),
);

export = () => {
	const scenario = scenarios(it);
	const features = new Set<string>();
	for (const root of todaysCode().roots)
		for (const { Name } of root.FindFirstChild("optional")?.GetChildren() ?? []) features.add(Name);

	for (const feature of [...features].sort()) {
		scenario(
			`the game plays and saves without ${feature}`,
			(obby) => {
				obby.join().dropOn("Coin1").climb(2, 3).press("MenuButton").leave();
				expectSame([obby.record()!.Data.Checkpoint, obby.record()!.Data.Coins], [3, 1]);
			},
			without(feature),
		);
	}

	scenarios(
		it,
		usingOldPaths,
		"operator",
		"imports",
	)("Luau finds the modules by the paths of the first release", (obby) => {
		obby.join();
		expect(obby.server().service("Workspace").attributes.get("Found")).to.equal(true);
	});
};
