/// <reference types="@rbxts/testez/globals" />
// What was earned lasts through renames and imports.
import type { ImportSource } from "optional/shared/imports/source";
import { expectSame } from "tools/testing/expect";
import { petSaves, withPets } from "tools/testing/inventory";
import { tenStages } from "tools/testing/places";
import { renamed, RENAMES, visitWith, withJewels } from "tools/testing/renames";
import { type Obby, scenarios, USER, type TestConfig } from "tools/testing/scenario";

function importing(obby: Obby, old: object, rest: Partial<ImportSource> = {}) {
	obby.cloud.storage.write("Old", tostring(USER), old);
	const source = { name: "old", store: "Old", convert: (value: object) => value, ...rest };
	return (config: TestConfig) => (config.imports.sources = [source]);
}

export = () => {
	const scenario = scenarios(it, tenStages, "imports");

	for (const [how, migration] of pairs(RENAMES)) {
		scenario(`a rename that is ${how} brings no import twice`, (obby) => {
			const config = importing(obby, { Jewels: 30, Animals: ["cat"] }, { strategy: "everyJoin" });
			visitWith(obby, withJewels, config).visitor.leave();
			importing(obby, { Jewels: 32, Animals: ["cat", "dog"] });
			visitWith(obby, renamed(migration), config).visitor.leave();
			expectSame([obby.record()!.Data.Gems, obby.record()!.Data.Pets], [32, ["cat", "dog"]]);
		});
	}

	scenario("an import joins what the game gave meanwhile, and counts nothing twice", (obby) => {
		const config = importing(obby, { Pets: ["cat", "dragon", "egg"], Bag: { egg: { Level: 9 }, Hat: "old" } });
		const server = obby.start({ before: withPets, config });
		const { saves } = petSaves(server);
		saves.loaded.connect((player) =>
			saves.edit(player, (draft) => {
				draft.Pets.push("starter", "egg");
				draft.Bag = { egg: { Level: 1 }, Cape: "new" };
			}),
		);
		obby.join().leave();
		const { Pets, Bag } = obby.record()!.Data;
		expectSame([...(Pets as string[])].sort(), ["cat", "dragon", "egg", "starter"]);
		expectSame(Bag, { egg: { Level: 9 }, Hat: "old", Cape: "new" });
	});

	scenario("an import that looks again brings what is new, and not what was sold", (obby) => {
		const config = importing(obby, { Pets: ["cat", "dog"] }, { strategy: "everyJoin" });
		const first = visitWith(obby, withPets, config);
		first.saves.edit(first.player, ({ Pets }) => Pets.shift());
		first.visitor.leave();
		importing(obby, { Pets: ["cat", "dog", "dog"] });
		for (const _ of $range(1, 2)) visitWith(obby, withPets, config).visitor.leave();
		expectSame(obby.record()!.Data.Pets, ["dog", "dog"]);
	});

	for (const [old, wins] of [
		[{ Checkpoint: 10, Wins: 3 }, 3],
		[{ Checkpoint: 10 }, 1],
		[{ Checkpoint: 4, Wins: 3 }, 3],
	] as const) {
		scenarios(
			it,
			tenStages,
			"imports",
			"rebirth",
		)(`an old save at ${old.Checkpoint} comes to ${wins} wins`, (obby) => {
			visitWith(obby, withPets, importing(obby, old), 40).visitor.leave();
			expect(obby.record()!.Data.Wins).to.equal(wins);
		});
	}
};
