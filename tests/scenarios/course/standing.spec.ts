/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { placeOf, type Studio } from "tools/testing/places";
import { type Obby, scenarios, USER } from "tools/testing/scenario";

const HERE = [0, 10, -40];

/** A start, and whatever `build` makes for stage 2. It gives the parts of a Model, or the pad itself. */
function withSecondPad(build: (studio: Studio) => BasePart[] | BasePart) {
	return placeOf((studio) => {
		studio.pad(1, [0, 10, 0]);
		const made = build(studio);
		const pad = typeIs(made, "Instance") ? made : new Instance("Model");
		for (const part of typeIs(made, "Instance") ? [] : made) part.Parent = pad;
		[(pad as Instance).Name, (pad as Instance).Parent] = ["Second", studio.workspace];
		pad.AddTag("Checkpoint");
		pad.SetAttribute("Order", 2);
	});
}

function ghostly(part: BasePart) {
	part.CanCollide = false;
	return part;
}

const floor = (s: Studio) => s.part("Floor", HERE, [8, 1, 8]);
const road = (s: Studio, x = 0) => s.part("Road", [x, 10, -40], [6, 1, 30]);
const roof = (s: Studio) => s.part("Roof", [0, 21, -40], [10, 1, 10]);
const posts = (s: Studio) => [-4, 4].map((x) => s.part("Post", [x, 20, -40], [1, 10, 1]));

function joinAtSecond(obby: Obby) {
	obby.seed({ Checkpoint: 2 });
	const visitor = obby.arrive();
	return { visitor, deaths: visitor.countDeaths() };
}

export = () => {
	const scenario = scenarios(it);

	const pads: Record<string, [standsOn: string, build: (s: Studio) => BasePart[] | BasePart]> = {
		"a floor under a wider roof": ["Floor", (s) => [roof(s), floor(s), ...posts(s)]],
		"a small floor under a huge roof": [
			"Floor",
			(s) => [s.part("Roof", [0, 18, -40], [30, 1, 30]), s.part("Floor", HERE)],
		],
		"a floor with a pole in its middle": ["Floor", (s) => [floor(s), s.part("Pole", [0, 22, -40], [0.5, 12, 0.5])]],
		"an island on rocks": [
			"Floor",
			(s) => [floor(s), ...[1, 2, 3].map((n) => s.part("Rock", [0, 12 - n * 3, -40], [8 - n * 1.5, 3, 8 - n * 1.5]))],
		],
		"an arch over the road": ["Road", (s) => road(s) && [s.part("Lintel", [0, 21, -40], [10, 1, 2]), ...posts(s)]],
		"a flag on the road": [
			"Road",
			(s) => road(s) && [s.part("Pole", [0, 20, -40], [0.4, 10, 0.4]), s.part("Cloth", [1.5, 20, -40], [3, 2, 0.1])],
		],
		"a pad that is not solid, and overhangs the road": ["Road", (s) => road(s, 5) && ghostly(floor(s))],
		"a pad that is not solid, and hovers": ["Road", (s) => road(s) && ghostly(s.part("Disc", [0, 14, -40]))],
		"a tall gate that is not solid": [
			"Road",
			(s) => road(s) && roof(s) && ghostly(s.part("Gate", [0, 22, -40], [8, 12, 1])),
		],
		"a tilted pad": [
			"Second",
			(s) => {
				const pad = s.part("Slope", HERE, [14, 1, 14]);
				pad.CFrame = pad.CFrame.mul(CFrame.Angles(0.5, 0.3, 0));
				return pad;
			},
		],
		"a tiny pad": ["Second", (s) => s.part("Dot", HERE, [0.5, 0.05, 0.5])],
		"a thin beam": ["Second", (s) => s.part("Beam", HERE, [0.3, 0.3, 20])],
		"a pillar in the void": ["Second", (s) => s.part("Pillar", HERE, [0.8, 20, 0.8])],
		"a pad with lava in its middle": [
			"Second",
			(s) => s.copy("KillBrick", "Lava", [0, 10.5, -40]) && s.part("Pad", HERE, [14, 1, 14]),
		],
	};
	for (const [name, [ground, build]] of pairs(pads)) {
		scenario(
			`${name} bears a player who joins, resets and respawns`,
			(obby) => {
				const { visitor, deaths } = joinAtSecond(obby);
				const stood = [visitor.waitUntilStanding().standsOn(), visitor.press("Reset").waitUntilStanding().standsOn()];
				obby.run(4);
				expectSame([...stood, deaths(), visitor.dieAndRespawn().standsOn()], [ground, ground, 0, ground]);
			},
			withSecondPad(build),
		);
	}

	scenario(
		"a tall body is put where it has room",
		(obby) => {
			const { visitor } = joinAtSecond(obby);
			expect(visitor.waitUntilStanding().feet().x).to.be.near(0, 0.01);
			visitor.humanoid().HipHeight = 5;
			visitor.remote("Reset").FireServer();
			obby.runUntil(() => math.abs(visitor.humanoid().RootPart!.Position.Y - 16.5) < 0.01, 1);
			const { X, Y, Z } = visitor.humanoid().RootPart!.Position;
			expectSame([Y, math.max(math.abs(X), math.abs(Z + 40)) > 2.5], [16.5, true]);
		},
		withSecondPad((s) => s.part("Lamp", [0, 18, -40], [4, 1, 4]) && s.part("Pad", HERE, [14, 1, 14])),
	);

	scenario(
		"a teleporter's exit is stood on by the same rule",
		(obby) => expect(obby.join().dropOn("Entrance", 1.2).standsOn()).to.equal("Floor"),
		placeOf((s) => {
			s.pad(1, [0, 10, 0]);
			s.copy("Entrance", "Entrance", [0, 9.8, -8]);
			const exit = new Instance("Model");
			[exit.Name, exit.Parent] = ["Exit", s.workspace];
			roof(s).Parent = floor(s).Parent = exit;
		}),
	);

	const deadly: Record<string, [warning: string, build: (s: Studio) => BasePart]> = {
		"in the void": ["FallenPartsDestroyHeight", (s) => s.part("Pad", [0, -600, -40])],
		"with no floor": ["nothing solid", (s) => ghostly(floor(s))],
		"under lava": [
			"touches the hazard Workspace.Lava",
			(s) => {
				s.copy("KillBrick", "Lava", [0, 10.4, -40]).Size = new Vector3(20, 1, 20);
				return floor(s);
			},
		],
	};
	for (const [name, [warning, build]] of pairs(deadly)) {
		scenario(
			`a pad ${name} is named, and its player starts from the one before with their stage kept`,
			(obby) => {
				const { visitor, deaths } = joinAtSecond(obby);
				obby.run(15);
				expectBetween(deaths(), 0, 1);
				expectSame([visitor.standsOn(), visitor.stage()], ["Pad1", 2]);
				expectText(obby.server().warnings().join("\n"), "Workspace.Second", warning);
			},
			withSecondPad(build),
		);
	}

	scenario(
		"a pad on which a script kills at once is named too",
		(obby) => {
			const { visitor, deaths } = joinAtSecond(obby);
			visitor.find("Second").Touched.Connect(() => (visitor.humanoid().Health = 0));
			obby.run(15);
			expectSame([deaths(), visitor.standsOn()], [3, "Pad1"]);
			expectText(obby.server().warnings().join("\n"), "Workspace.Second kills players as they spawn");
		},
		withSecondPad(floor),
	);

	scenario(
		"with no pad that is safe, new bodies come slowly",
		(obby) => {
			const visitor = obby.arrive(USER);
			let bodies = 0;
			visitor.player.CharacterAdded.Connect(() => (bodies += 1));
			obby.run(15);
			expect(bodies).to.equal(1);
			expectText(obby.server().warnings()[0], "Workspace.Pad1", "FallenPartsDestroyHeight");
		},
		placeOf((s) => s.pad(1, [0, -600, 0])),
	);

	const falls: Record<string, [height: number, build: (s: Studio) => unknown]> = {
		"80 studs to a landing": [-70, (s) => s.part("Landing", [0, -70, -20], [20, 1, 20])],
		"700 studs, where the void is lower": [
			-690,
			(s) => {
				(s.workspace as { FallenPartsDestroyHeight: number }).FallenPartsDestroyHeight = -2000;
				s.part("Landing", [0, -690, -20], [20, 1, 20]);
			},
		],
		"to a ferry that was built far away": [
			-90,
			(s) => {
				const ferry = s.copy("Mover", "Landing", [300, -90.5, -20]);
				ferry.Size = new Vector3(40, 1, 40);
				ferry.SetAttribute("Offset", new Vector3(-300, 0, 0));
				ferry.SetAttribute("MoveSeconds", 600);
				ferry.SetAttribute("Phase", 0.5);
			},
		],
	};
	for (const [name, [height, build]] of pairs(falls)) {
		scenario(
			`a drop of ${name} is survived`,
			(obby) => {
				obby.start({ config: (config) => (config.obstacles.drawStuds = 500) });
				const visitor = obby.join();
				const deaths = visitor.countDeaths();
				visitor.client().avatar.teleport(vec.create(0, 10, -20));
				obby.run(4);
				visitor.walk([0, 0], 1, true).walk([0, 0], 1);
				expectSame([deaths(), visitor.standsOn(), math.round(visitor.feet().y)], [0, "Landing", height]);
			},
			withSecondPad((s) => [build(s), floor(s)][1] as BasePart),
		);
	}

	scenario(
		"a player who steers to a landing off to one side is not killed on the way",
		(obby) => {
			const visitor = obby.join();
			visitor.client().avatar.teleport(vec.create(0, 10, -20));
			expect(visitor.walk([1, 0], 2.05).walk([0, 0], 1).standsOn()).to.equal("Landing");
		},
		withSecondPad((s) => s.part("Landing", [32, -390, -20]) && floor(s)),
	);

	scenario(
		"a fall into a teleporter far below is a trip",
		(obby) => {
			const visitor = obby.join();
			const deaths = visitor.countDeaths();
			visitor.client().avatar.teleport(vec.create(0, 10, -20));
			obby.run(3);
			expectSame([deaths(), visitor.stage()], [0, 2]);
		},
		withSecondPad((s) => {
			const net = ghostly(s.copy("Entrance", "Net", [0, -200, -20]));
			net.Size = new Vector3(20, 10, 20);
			net.SetAttribute("Destination", "Second");
			return floor(s);
		}),
	);
};
