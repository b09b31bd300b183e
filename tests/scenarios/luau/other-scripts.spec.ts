/// <reference types="@rbxts/testez/globals" />
import { runLuau } from "tools/testing/bare";
import { expectBetween, expectSame } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { type Obby, scenarios, USER } from "tools/testing/scenario";

const PRELUDE = `local player = game:GetService("Players"):GetPlayers()[1]
	local character = player.Character local root = character.HumanoidRootPart `;

const makersScript = (obby: Obby, source: string) => runLuau(obby.server(), `${PRELUDE}${source} return true`);
const isRushed = (obby: Obby) => (obby.record()!.Data.RunMarks as Set<string>).has("rushed");

/** Pads 2 to 7 lie 2,000 studs from the first. */
const farRow = placeOf((studio) => {
	studio.pad(1, [0, 10, 0]);
	for (const order of $range(2, 7)) studio.pad(order, [0, 10, -2000 - 12 * order]);
});

const hazards = placeOf((studio) => {
	studio.row(2).part("Road", [-30, 9.9, -12], [50, 1, 40]);
	studio.copy("KillBrick", "Lava", [-15, 9.5, -12]);
	studio.copy("KillBrick", "Embers", [-25, 9.5, -12]).SetAttribute("Damage", 20);
	const gas = studio.copy("KillBrick", "Gas", [-35, 11, -12]);
	gas.CanCollide = gas.CanQuery = false;
	gas.SetAttribute("Damage", 20);
	const ram = studio.copy("KillBrick", "Ram", [-45, 13, -25]);
	ram.AddTag("Mover");
	ram.SetAttribute("Offset", new Vector3(0, 0, 20));
	ram.SetAttribute("MoveSeconds", 12);
});

export = () => {
	const scenario = scenarios(it);

	const moves = {
		PivotTo: "character:PivotTo(workspace.Pad2.CFrame + Vector3.new(0, 4, 0))",
		"the root's CFrame": "root.CFrame = workspace.Pad2.CFrame + Vector3.new(0, 4, 0)",
		"the root's Position": "root.Position = workspace.Pad2.Position + Vector3.new(0, 4, 0)",
	};
	for (const [how, move] of pairs(moves)) {
		scenario(
			`a teleport by ${how} counts at once, and so do the pads after it`,
			(obby) => {
				const visitor = obby.join();
				makersScript(obby, move);
				obby.run(0.1);
				expect(visitor.stage()).to.equal(2);
				expect(visitor.waitUntilStanding().climb(3, 7).stage()).to.equal(7);
				visitor.leave();
				expect(isRushed(obby)).to.equal(false);
			},
			farRow,
		);
	}

	scenario(
		"a launch by the server is believed",
		(obby) => {
			const visitor = obby.join(USER, { streamRadius: 5000 });
			makersScript(obby, "root.AssemblyLinearVelocity = Vector3.new(0, 0, -2000)");
			obby.run(0.1);
			expect(visitor.dropOn("Pad2", 1).stage()).to.equal(2);
		},
		farRow,
	);

	scenario(
		"a teleport by the client is held for 3 s at most, through a death, and drops no pad after it",
		(obby) => {
			const visitor = obby.join(USER, { streamRadius: 5000 });
			for (const order of $range(2, 7)) visitor.dropOn(`Pad${order}`, 0.3);
			expect(visitor.stage()).to.equal(1);
			expect(visitor.dieAndRespawn().standsOn()).to.equal("Pad7");
			visitor.leave();
			expectSame([obby.record()!.Data.Checkpoint, isRushed(obby)], [7, true]);
		},
		farRow,
	);

	scenario("a pad counts though its own script sends the player far away in the same touch", (obby) => {
		const visitor = obby.join();
		makersScript(obby, "workspace.Pad2.Touched:Connect(function() character:PivotTo(CFrame.new(900, 99, 0)) end)");
		expect(visitor.dropOn("Pad2").stage()).to.equal(2);
	});

	scenario("a frozen player stays frozen, and where they are", (obby) => {
		const visitor = obby.join().dropOn("Ledge1");
		makersScript(obby, "root.Anchored = true");
		visitor.press("Reset");
		obby.run(8);
		expectSame([visitor.humanoid().RootPart!.Anchored, visitor.feet().x], [true, 10]);
	});

	scenario("nobody is anchored by a respawn or a Reset, though the prefetch hangs", (obby) => {
		const visitor = obby.arrive(USER, { prefetchHangs: true });
		let anchorings = 0;
		obby.server().observers.push({ changed: (_, property) => property === "Anchored" && (anchorings += 1) });
		const z = visitor.waitUntilStanding().dieAndRespawn().press("Reset").feet().z;
		expectSame([anchorings, visitor.walk([0, -1], 0.2).feet().z < z - 2], [0, true]);
	});

	scenario("Reset frees a player from their seat, which stays", (obby) => {
		const visitor = obby.join();
		makersScript(
			obby,
			`local seat = Instance.new("Seat") seat.Anchored = true seat.Position = Vector3.new(10, 11, -12)
			seat.Parent = workspace seat:Sit(character.Humanoid)`,
		);
		obby.run(0.5);
		expect(visitor.humanoid().Sit).to.equal(true);
		expectSame(
			[
				visitor.press("Reset").waitUntilStanding().standsOn(),
				visitor.humanoid().Sit,
				visitor.find("Seat").GetChildren(),
			],
			["Pad1", false, []],
		);
	});

	scenario("a script that loads a new body may put it back, or leave it to the pad", (obby) => {
		const visitor = obby.join().dropOn("Pad2").dropOn("Ledge1");
		makersScript(obby, "local at = root.CFrame player:LoadCharacterAsync() player.Character:PivotTo(at)");
		expect(visitor.waitUntilStanding().standsOn()).to.equal("Ledge1");
		makersScript(obby, "player:LoadCharacterAsync()");
		expect(visitor.waitUntilStanding().standsOn()).to.equal("Pad2");
	});

	for (const saved of [1, 9]) {
		scenario(`Test Here starts there, and the next pad counts, with stage ${saved} saved`, (obby) => {
			obby.start({ studio: "apiOn" });
			obby.cloud.storage.write("TestSaves-Studio", "Player_1", {
				Format: 1,
				DataId: 1,
				Seen: {},
				Data: { Checkpoint: saved },
			});
			const visitor = obby.join(USER, { testHere: new Vector3(10, 16, -60) });
			expect(visitor.standsOn()).to.equal("Ledge5");
			expectSame([visitor.climb(6, 7).stage(), visitor.dieAndRespawn().standsOn()], [7, "Pad7"]);
		});
	}

	scenario(
		"a pad counts for a body that hovers over it, or hops across it",
		(obby) => {
			expect(obby.join(USER, { hovers: true }).walk([0, -1], 1.3).stage()).to.equal(2);
			const hopper = obby.join(2).walk([0, -1], 0.68);
			hopper.find("Pad2").Touched.Connect(() => error("It was meant to hop over"));
			expect(hopper.walk([0, -1], 0.1, true).walk([0, -1], 0.8).stage()).to.equal(2);
		},
		placeOf((studio) => {
			studio.pad(1, [0, 10, 0]);
			studio.part("Road", [0, 10, -24], [8, 1, 40]);
			studio.pad(2, [0, 10.4, -15]).Size = new Vector3(8, 0.3, 0.5);
		}),
	);

	scenario(
		"a pad does not count from a bridge above it, but does under a mat",
		(obby) => {
			const visitor = obby.join().dropOn("Bridge", 1);
			expectSame([visitor.stage(), visitor.dropOn("Mat", 1).stage()], [1, 2]);
		},
		placeOf((studio) => {
			studio.pad(1, [0, 10, 0]);
			studio.pad(2, [0, 10, -14]);
			studio.part("Bridge", [3, 17, -14], [2, 0.5, 8]);
			studio.part("Mat", [-2, 11.2, -14], [4, 1.2, 8]);
		}),
	);

	for (const name of ["Embers", "Gas"]) {
		scenario(
			`${name} bite each half second for as long as one stands still in them`,
			(obby) => {
				const visitor = obby.join();
				visitor.client().avatar.teleport(vec.create(visitor.find(name).Position.X, 10.1, -12));
				obby.run(1.85);
				expectBetween(visitor.humanoid().Health, 20, 22);
			},
			hazards,
		);
	}

	scenario(
		"a kill brick follows its CanTouch, also under a player who stands still",
		(obby) => {
			const visitor = obby.join();
			const [lava, deaths] = [visitor.find("Lava"), visitor.countDeaths()];
			lava.CanTouch = false;
			expect(visitor.dropOn("Lava", 2).standsOn()).to.equal("Lava");
			lava.CanTouch = true;
			obby.run(3);
			visitor.waitUntilStanding().dropOn("Lava");
			expect(deaths()).to.equal(2);
		},
		hazards,
	);

	scenario(
		"a solid moving hazard kills the player that it pushes, unless its CanTouch has been turned off",
		(obby) => {
			const visitor = obby.join();
			const deaths = visitor.countDeaths();
			const standInItsWay = () => {
				obby.run(-obby.clock.unixSeconds() % 12);
				visitor.client().avatar.teleport(vec.create(-45, 9.9, -15));
				obby.run(6);
				return deaths();
			};
			expect(standInItsWay()).to.equal(1);
			visitor.find("Ram").CanTouch = false;
			expect(standInItsWay()).to.equal(1);
		},
		hazards,
	);

	scenario(
		"two teleporters that lead to each other make one trip, until the player steps off",
		(obby) => {
			const visitor = obby.join().dropOn("East", 3).walk([0, 0], 2, true).walk([0, 0], 1);
			expect(visitor.standsOn()).to.equal("West");
			visitor.walk([0, 1], 0.5).walk([0, 0], 0.5);
			expect(visitor.feet().x).to.be.near(-100, 0.5);
			expect(visitor.walk([0, -1], 0.4).walk([0, 0], 3).standsOn()).to.equal("East");
		},
		placeOf((studio) => {
			studio.row(2).part("Ground", [0, 9.9, 30], [240, 1, 40]);
			studio.copy("Entrance", "East", [100, 10, 25]).SetAttribute("Destination", "West");
			studio.copy("Entrance", "West", [-100, 10, 25]).SetAttribute("Destination", "East");
		}),
	);
};
