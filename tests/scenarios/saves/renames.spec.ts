/// <reference types="@rbxts/testez/globals" />
import { expectText } from "tools/testing/expect";
import { migrationsOf } from "tools/testing/inventory";
import { scenarios } from "tools/testing/scenario";

export = () => {
	scenarios(it)("a rename to a field that does not exist stops the start-up", (obby) => {
		obby.start({ before: (server) => migrationsOf(server).push({ rename: { Jewels: "Gemz" } }) });
		expectText(obby.takeFaults(), "Gemz, which is not a save field");
	});
};
