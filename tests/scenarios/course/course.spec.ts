/// <reference types="@rbxts/testez/globals" />
import { expectText } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";

const carelessEdits = placeOf((studio) => {
	studio.row(10).pad(3, [-12, 10, -36]).Name = "Copy";
	studio.find("Pad4").Destroy();
	studio.find("Pad6").SetAttribute("Order", "six");
	const nameless = studio.find("Pad7");
	nameless.SetAttribute("Order", undefined);
	nameless.Name = "Nameless";
	studio.find("Pad9").RemoveTag("Checkpoint");
	studio.find("Pad9").AddTag("CHECKPOINT");
});

export = () => {
	const scenario = scenarios(it);

	scenario(
		"careless edits are each named, and leave no dead end",
		(obby) => {
			const visitor = obby.join().dropOn("Pad2").dropOn("Pad3");
			expect(visitor.dieAndRespawn().standsOn()).to.equal("Pad3");
			visitor.dropOn("Pad5").dropOn("Pad8", 1).climb(9, 10);
			expect(visitor.hud("Stage").Text).to.equal("Stage 7 of 7");
			expectText(
				obby.server().warnings().join("\n"),
				"Workspace.Copy",
				'Workspace.Pad6 is tagged Checkpoint but its Order is "six"',
				"Workspace.Nameless is tagged Checkpoint but has no order",
			);
			expect(obby.join(2).dropOn("Pad2").dropOn("Copy").dieAndRespawn().standsOn()).to.equal("Copy");
		},
		carelessEdits,
	);

	scenario("a pad that is added while the game runs becomes a stage", (obby) => {
		const visitor = obby.join().dropOn("Pad2");
		const pad = visitor.find("Pad2").Clone();
		pad.SetAttribute("Order", 2.5);
		[pad.Name, pad.Position] = ["Extra", new Vector3(-12, 9.5, -30)];
		pad.Parent = visitor.find("Pad2").Parent;
		obby.run(0.5);
		expect(visitor.dropOn("Pad3").stage()).to.equal(2);
		expect(visitor.dropOn("Extra").hud("Stage").Text).to.equal("Stage 3 of 11");
		expect(visitor.sees("Pad3")!.FindFirstChildWhichIsA("TextLabel", true)!.Text).to.equal("4");
		visitor.leave();
		expect(obby.record()!.Data.Checkpoint).to.equal(2.5);
	});

	for (const how of ["destroyed", "untagged", "moved to storage"]) {
		scenario(`when the saved pad is ${how}, the one below serves and the save stays`, (obby) => {
			const visitor = obby.join().climb(2, 3);
			const pad = visitor.find("Pad3");
			if (how === "destroyed") pad.Destroy();
			else if (how === "untagged") pad.RemoveTag("Checkpoint");
			else pad.Parent = obby.server().game.GetService("ServerStorage");
			expect(visitor.dieAndRespawn().standsOn()).to.equal("Pad2");
			expect(visitor.hud("Stage").Text).to.equal("Stage 2 of 9");
			expect(obby.rejoin(visitor).standsOn()).to.equal("Pad3");
		});
	}

	scenario(
		"with no checkpoints the maker is told, and players still get a body",
		(obby) => {
			const visitor = obby.join();
			expect(visitor.standsOn()).to.equal("Lobby");
			expectText(obby.server().warnings()[0], "no checkpoints");
		},
		placeOf((studio) => studio.part("Lobby", [0, 10, 0], [8, 1, 8], "SpawnLocation")),
	);
};
