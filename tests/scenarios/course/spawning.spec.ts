/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectText } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios, USER } from "tools/testing/scenario";

function withPadThree(kind: "disabled" | "team-only" | "a Part" | "a Model") {
	return placeOf((studio) => {
		const pad = studio.row(4).find<SpawnLocation>("Pad3");
		if (kind === "disabled") pad.Enabled = false;
		else if (kind === "team-only") pad.Neutral = false;
		else {
			pad.Destroy();
			const part = studio.part("Pad3", [0, 10, -36], [8, 1, 8]);
			if (kind === "a Part") return part.AddTag("Checkpoint");
			const model = new Instance("Model");
			[model.Name, model.Parent] = ["Stage 3", studio.workspace];
			studio.part("Flag", [3.5, 16, -39], [0.4, 6, 0.4]).Parent = part.Parent = model;
			model.AddTag("Checkpoint");
		}
	});
}

const farPad = placeOf((studio) => studio.row(2).pad(3, [5000, 10, 0]));

export = () => {
	const scenario = scenarios(it);

	scenario("a save that takes 4 s puts the player on its pad, without a death", (obby) => {
		obby.seed({ Checkpoint: 5, Coins: 3 });
		obby.cloud.requestSeconds = 4;
		const visitor = obby.arrive();
		const deaths = visitor.countDeaths();
		expect(visitor.waitUntilStanding().standsOn()).to.equal("Pad5");
		expect(visitor.player.RespawnLocation).to.equal(visitor.find("Pad5"));
		expect(deaths()).to.equal(0);
	});

	scenario("RespawnLocation follows at once, for a maker's script that loads the character itself", (obby) => {
		const visitor = obby.join().dropOn("Pad2");
		expect(visitor.player.RespawnLocation).to.equal(visitor.find("Pad2"));
	});

	scenario("touches before a very slow save arrives spoil nothing", (obby) => {
		obby.seed({ Checkpoint: 5, Coins: 3, TakenCoins: { "10,12,-12": true } });
		obby.cloud.requestSeconds = 14;
		const visitor = obby.join();
		const deaths = visitor.countDeaths();
		visitor.dropOn("Pad2").dropOn("Coin1").dropOn("Coin2");
		obby.cloud.requestSeconds = 0.1;
		obby.run(8);
		expect(visitor.standsOn()).to.equal("Pad5");
		expect(deaths()).to.equal(0);
		visitor.leave();
		expect(obby.record()!.Data.Checkpoint).to.equal(5);
		expect(obby.record()!.Data.Coins).to.equal(4);
	});

	for (const rig of ["R6", "R15"] as const) {
		for (const parentFirst of [false, true]) {
			scenario(
				`${rig} spawns on the right pad, CharacterAdded ${parentFirst ? "after" : "before"} parenting`,
				(obby) => {
					obby.seed({ Checkpoint: 7 });
					const visitor = obby.join(USER, { rig, parentFirst });
					expect(visitor.standsOn()).to.equal("Pad7");
					expectBetween(visitor.humanoid().RootPart!.Position.sub(new Vector3(0, 13, -84)).Magnitude, 0, 0.1);
					expect(visitor.dropOn("Pad8").dieAndRespawn().standsOn()).to.equal("Pad8");
				},
			);
		}
	}

	for (const kind of ["disabled", "team-only", "a Part", "a Model"] as const) {
		scenario(
			`a pad that is ${kind} takes respawns, and no newcomer`,
			(obby) => {
				const visitor = obby.join().climb(2, 3);
				expect(visitor.dieAndRespawn().standsOn()).to.equal("Pad3");
				const spawn = visitor.player.RespawnLocation!;
				expect(spawn.Enabled && spawn.Neutral).to.equal(true);
				expect(spawn.Position.Z).to.equal(-36);

				const newcomers = table.create(20, 0).map((_, index) => obby.arrive(100 + index, { withoutClient: true }));
				obby.run(2);
				for (const newcomer of newcomers) expect(newcomer.humanoid().RootPart!.Position.Z).to.be.near(-12, 0.01);
			},
			withPadThree(kind),
		);
	}

	scenario(
		"a pad 5,000 studs away bears the player, though the prefetch hangs",
		(obby) => {
			obby.seed({ Checkpoint: 3 });
			const visitor = obby.arrive(USER, { prefetchHangs: true, streamSeconds: 3 });
			const deaths = visitor.countDeaths();
			expect(visitor.waitUntilStanding().standsOn()).to.equal("Pad3");
			expect(visitor.sees("Pad1")).to.equal(undefined);
			expect(deaths()).to.equal(0);
		},
		farPad,
	);

	scenario("a fall ends well above the void, and the respawn takes about a second", (obby) => {
		const visitor = obby.join().dropOn("Pad2");
		const humanoid = visitor.humanoid();
		visitor.client().avatar.teleport(vec.create(-30, 10, 0));
		expect(obby.runUntil(() => humanoid.Health === 0, 2)).to.equal(true);
		expectBetween(humanoid.RootPart!.Position.Y, -100, -30);
		const diedAt = obby.clock.now;
		obby.runUntil(() => visitor.standsOn() === "Pad2", 5);
		expectBetween(obby.clock.now - diedAt, 1, 1.7);
	});

	scenario(
		"a fall from high up ends below its own leg, but standing on a low stage is safe",
		(obby) => {
			obby.seed({ Checkpoint: 2 });
			const visitor = obby.join();
			const humanoid = visitor.humanoid();
			expect(visitor.dropOn("Pad1", 3).standsOn()).to.equal("Pad1");
			expect(humanoid.Health).to.equal(100);
			visitor.client().avatar.teleport(vec.create(-90, 900, 0));
			obby.runUntil(() => humanoid.Health === 0, 5);
			expectBetween(humanoid.RootPart!.Position.Y, 750, 860);
		},
		placeOf((studio) => [10, 900, 900].forEach((y, index) => studio.pad(index + 1, [0, y, -12 * index]))),
	);

	scenario("a player who dies while anchored, when Died does not come, gets a new body", (obby) => {
		const visitor = obby.join();
		const { Character } = visitor.player;
		visitor.humanoid().RootPart!.Anchored = true;
		visitor.dieAndRespawn();
		expect(visitor.player.Character).never.to.equal(Character);
	});

	scenario("a body that a script removes is replaced", (obby) => {
		const visitor = obby.join().dropOn("Pad2");
		visitor.player.Character!.Destroy();
		obby.run(0.5);
		expect(visitor.waitUntilStanding().standsOn()).to.equal("Pad2");
	});

	scenario("a player who leaves at any moment of spawning causes no error", (obby) => {
		for (const frames of $range(0, 30, 2)) {
			const visitor = obby.arrive();
			obby.run(frames / 60);
			visitor.leave();
			expect(obby.record()?.Lock).to.equal(undefined);
		}
	});

	scenario("a bad config value stops the start-up, and names the field", (obby) => {
		obby.start({ config: (config) => (config.spawning.respawnSeconds = -1) });
		expectText(obby.takeFaults(), "config.spawning.respawnSeconds is -1", "src/shared/config.ts");
		obby.arrive();
		obby.run(1);
		expect(obby.requests()).to.equal(0);
	});
};
