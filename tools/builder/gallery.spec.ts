/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { Studio } from "tools/testing/places";
import { Grid } from "tools/physics/grid";
import { kitOf } from "tools/place/generate";
import { Dice } from "tools/util/dice";
import { Chain } from "./chain";
import { designOf } from "./design";
import { TIERS } from "./parts/tiers";
import { GALLERY } from "./patterns";
import { Room } from "./room";
import { readTypedTiers } from "./typed-tiers";

export = () => {
	for (const difficulty of [0.05, 0.5, 0.8]) {
		it(`the bot makes every pattern of the gallery at a difficulty of ${difficulty}`, () => {
			const { file } = new Studio();
			const dice = new Dice(7);
			const failed = GALLERY.filter((pattern) => {
				const heading = dice.between(0, 6);
				const site = { place: file, room: new Room(new Grid(), new Set()), steering: () => heading };
				const wish = { kit: kitOf(file), dice, palette: TIERS[0], difficulty, order: 1 };
				const link = new Chain(site, { position: new Vector3(0, 60, 0), heading }).attempt(designOf(pattern), wish);
				return typeIs(link, "string");
			});
			expectSame(
				failed.map(({ name }) => name),
				[],
			);
		});
	}

	it("reads tiers however they are typed", () => {
		const read = (text: string) => readTypedTiers(text).map(({ name, color }) => `${name}=${color.ToHex()}`);
		expectSame([read(" , ;"), read("Sun: #F80")], [[], ["Sun=ff8800"]]);
		expectSame(read("meadow; Deep Blue,\r\nRed,"), ["meadow=40c057", "Deep Blue=fcc419", "Red=e03131"]);
		expectSame(read(`Lava :${utf8.char(0xa0)}RED, Act 2: The end: 00ff88, 城:`), [
			"Lava=e03131",
			"Act 2: The end=00ff88",
			"城=fd7e14",
		]);
	});
};
