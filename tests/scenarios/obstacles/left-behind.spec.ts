/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { addPortal } from "tools/testing/hubs";
import { placeOf, type Studio } from "tools/testing/places";
import { type Obby, scenarios, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

/** It waits, since what lies round a spawn stays streamed in for a while. */
function joinNearSighted(obby: Obby): Visitor {
	return obby.join(USER, { streamRadius: 80 }).walk([0, 0], 11);
}

/** The parts of a Folder stream one by one. Pad 1 is beside the Folder "Group", and "Away" is out of range. */
function withFolder(tag: string, fill: (studio: Studio, folder: Instance) => BasePart[]) {
	return placeOf((studio) => {
		studio.pad(1, [0, 10, 0]);
		studio.pad(3, [0, 10, -40]);
		studio.part("Away", [0, 10, 400]);
		const folder = studio.folder("Group");
		folder.AddTag(tag);
		for (const part of fill(studio, folder)) {
			for (const own of part.GetTags()) part.RemoveTag(own);
			part.Parent = folder;
		}
	});
}

const ferry = withFolder("Mover", (studio, folder) => {
	folder.SetAttribute("Offset", new Vector3(0, 0, -10));
	return [studio.part("Deck", [10, 10, 0]), studio.part("Stern", [14, 10, 0])];
});

/** How many things of that name are in Workspace on their device. */
function count(visitor: Visitor, name: string): number {
	return visitor
		.client()
		.service("Workspace")
		.subtree()
		.filter((node) => node.name === name)
		.size();
}

/** Its carrier has the part's name. */
function carriers(visitor: Visitor, name: string): number {
	return visitor
		.client()
		.service("Workspace")
		.children.filter((node) => node.name === name)
		.size();
}

function goAwayAndBack(visitor: Visitor): Visitor {
	return visitor.dropOn("Away", 1.5).dropOn("Pad1", 1.5).dropOn("Pad1", 1);
}

export = () => {
	const scenario = scenarios(it, ferry);

	scenario("a part that streams out of a Folder takes its carrier along, and comes back with one", (obby) => {
		const visitor = joinNearSighted(obby);
		expect(carriers(visitor, "Deck")).to.equal(1);
		expect(count(visitor.dropOn("Away", 1.5), "Deck")).to.equal(0);
		goAwayAndBack(visitor);
		expectSame([carriers(visitor, "Deck"), count(visitor, "Deck")], [1, 2]);
	});

	const removals: Record<string, (visitor: Visitor) => void> = {
		"destroys a part": (visitor) => visitor.find("Deck").Destroy(),
		"destroys the whole": (visitor) => visitor.find("Group").Destroy(),
		"empties it": (visitor) => visitor.find("Group").ClearAllChildren(),
		"stores a part": (visitor) =>
			(visitor.find("Deck").Parent = visitor.guest.server.game.GetService("ReplicatedStorage")),
		"puts a part elsewhere": (visitor) => (visitor.find("Deck").Parent = visitor.find("Away")),
	};
	for (const [how, remove] of pairs(removals)) {
		scenario(`no carrier stays when a script ${how}`, (obby) => {
			const visitor = obby.join();
			remove(visitor);
			obby.run(1);
			expect(carriers(visitor, "Deck")).to.equal(0);
		});
	}

	scenario(
		"a zipline's cable goes with its handle",
		(obby) => {
			const visitor = joinNearSighted(obby);
			expect(count(visitor, "ZiplineCable")).to.equal(1);
			expect(count(visitor.dropOn("Away", 1), "ZiplineCable")).to.equal(0);
		},
		withFolder("Zipline", (studio) => {
			studio.part("Exit", [10, 10, -40]);
			return [studio.part("Handle", [10, 16, 0])];
		}),
	);

	scenario(
		"a pad's part that streams back in has one sign",
		(obby) => {
			const visitor = joinNearSighted(obby);
			expect(goAwayAndBack(visitor).sees("Slab")!.GetChildren().size()).to.equal(1);
		},
		withFolder("Checkpoint", (studio, folder) => {
			folder.SetAttribute("Order", 2);
			return [studio.part("Slab", [0, 10, -20])];
		}),
	);

	scenario(
		"a taken coin stays hidden when its part streams back in",
		(obby) => {
			const visitor = joinNearSighted(obby).dropOn("Disc", 0.4).dropOn("Pad1", 4);
			expectSame([visitor.coins(), goAwayAndBack(visitor).sees("Disc")!.LocalTransparencyModifier], [1, 1]);
		},
		withFolder("Coin", (studio) => {
			studio.part("Ledge", [10, 10, 0]);
			return [studio.copy("Coin", "Disc", [10, 12, 0])];
		}),
	);

	scenario(
		"a portal whose part streams in late gets its sign",
		(obby) => expect(count(joinNearSighted(obby), "PortalSign")).to.equal(1),
		withFolder("CoursePortal", (studio, folder) => {
			folder.SetAttribute("To", "Main");
			return [addPortal(studio, "Main", [20, 10, 0])];
		}),
	);

	scenario("what a hidden player drops can be seen again", (obby) => {
		obby.seed({ HideOthers: true });
		const [visitor, other] = [obby.join(), obby.join(2)];
		const ball = obby.server().create("Part");
		ball.Name = "Ball";
		ball.Anchored = true;
		ball.Parent = other.player.Character;
		obby.run(1);
		expect(visitor.sees("Ball")!.LocalTransparencyModifier).to.equal(1);
		ball.Parent = other.find("Away");
		obby.run(1);
		expectSame([visitor.sees("Ball")!.LocalTransparencyModifier, visitor.sees("Ball")!.CanCollide], [0, true]);
	});
};
