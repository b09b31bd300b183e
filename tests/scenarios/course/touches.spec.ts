/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";

const longLegs = placeOf((studio) => {
	for (const order of $range(1, 10)) studio.pad(order, [0, 10, -48 * order]);
	studio.part("Road", [0, 9.9, -260], [6, 1, 480]);
});

const withLava = placeOf((studio) => {
	studio.row(2).find<SpawnLocation>("Pad1").Duration = 10;
	studio.copy("KillBrick", "Lava", [-10, 9.5, -12]);
});

export = () => {
	const scenario = scenarios(it);

	scenario("a dead player's limb earns nothing", (obby) => {
		const visitor = obby.join();
		visitor.humanoid().Health = 0;
		visitor.dropOn("Pad2", 0.3).dropOn("Coin2", 0.3).waitUntilStanding();
		expect(visitor.stage()).to.equal(1);
		expect(visitor.coins()).to.equal(0);
	});

	scenario("a corpse earns nothing in the frame in which it regenerates", (obby) => {
		obby.start({ config: (config) => (config.spawning.respawnSeconds = 5) });
		const visitor = obby.join();
		visitor.humanoid().Health = 0;
		expect(obby.runUntil(() => visitor.humanoid().Health > 0, 2)).to.equal(true);
		visitor.guest.touch(visitor.find("Coin1"));
		obby.run(0);
		expect(visitor.coins()).to.equal(0);
	});

	scenario("a body in flight may touch further from where the server has it, but only so far", (obby) => {
		const visitor = obby.join();
		const coins = [
			[100, math.huge],
			[45, 0],
			[45, 90],
		].map(([below, speed]) => {
			visitor.guest.moveTo(new Vector3(10, 12 + below, -12), new Vector3(0, speed, 0));
			visitor.guest.touch(visitor.find("Coin1"));
			obby.run(0);
			return visitor.coins();
		});
		expectSame(coins, [0, 0, 1]);
	});

	scenario("a hat is not the player's body", (obby) => {
		const visitor = obby.join();
		visitor.guest.touch(visitor.find("Pad2"), ["Handle"]);
		obby.run(1);
		expect(visitor.stage()).to.equal(1);
		visitor.guest.touch(visitor.find("Pad2"), ["Head"]);
		obby.run(1);
		expect(visitor.stage()).to.equal(2);
	});

	scenario("going back lowers nothing, and pays nothing twice", (obby) => {
		const visitor = obby.join().dropOn("Coin1").climb(2, 6).dropOn("Pad1").dropOn("Pad4").dropOn("Coin1");
		expect(visitor.dieAndRespawn().standsOn()).to.equal("Pad6");
		const returned = obby.rejoin(visitor);
		expect(returned.standsOn()).to.equal("Pad6");
		expect(returned.stage()).to.equal(6);
		expect(returned.coins()).to.equal(1);
	});

	scenario("a missed pad is pointed out, and both then count within one debounce", (obby) => {
		const visitor = obby.join().dropOn("Pad2").dropOn("Pad4", 0.3);
		expect(visitor.stage()).to.equal(2);
		expectText(visitor.notice(), "checkpoint 3");
		visitor.dropOn("Pad3", 0.25).dropOn("Pad4", 0.4);
		expect(visitor.stage()).to.equal(4);
	});

	scenario("a burst of touches on a missed pad sends one notice", (obby) => {
		const visitor = obby.join();
		let notices = 0;
		const remote = visitor.client().game.GetService("ReplicatedStorage").FindFirstChild("Notice", true) as RemoteEvent;
		remote.OnClientEvent.Connect(() => (notices += 1));
		visitor.dropOn("Pad3", 0.3).dropOn("Pad3", 0.3);
		expect(notices).to.equal(1);
	});

	scenario("maxSkip lets a player leave out that many pads, and no more", (obby) => {
		obby.start({ config: (config) => (config.checkpoints.maxSkip = 1) });
		const visitor = obby.join();
		expect(visitor.dropOn("Pad4").stage()).to.equal(1);
		expect(visitor.dropOn("Pad3").stage()).to.equal(3);
	});

	scenario("a touch from far away, or from no real place, is ignored", (obby) => {
		const visitor = obby.join();
		for (const position of [new Vector3(500, 13, -24), new Vector3(0 / 0, 13, -24)]) {
			visitor.guest.moveTo(position);
			visitor.guest.touch(visitor.find("Pad2"));
			visitor.guest.touch(visitor.find("Coin2"));
			obby.run(1);
		}
		expect(visitor.stage()).to.equal(1);
		expect(visitor.coins()).to.equal(0);
		expect(visitor.guest.kickMessage).to.equal(undefined);
	});

	scenario(
		"visiting every pad within a second keeps the stages, 3 s later, but sets no time and enters no board",
		(obby) => {
			const visitor = obby.join();
			obby.run(60);
			for (const order of $range(2, 10)) visitor.dropOn(`Pad${order}`, 0.11);
			expectBetween(visitor.stage(), 2, 3);
			obby.run(3);
			expect(visitor.stage()).to.equal(10);
			visitor.leave(5);
			const posts = obby.cloud.calls.filter(
				({ method, target }) => method === "UpdateAsync" && target.sub(1, 8) === "ordered:",
			);
			expectSame([posts.size(), obby.record()!.Data.BestSeconds === undefined], [0, true]);
			expect(visitor.guest.kickMessage).to.equal(undefined);
		},
		longLegs,
	);

	scenario(
		"an early touch is held and then counted, on leaving too",
		(obby) => {
			const visitor = obby.join().dropOn("Pad2", 1).dropOn("Pad3", 0.2).dropOn("Pad4", 0.2);
			expectBetween(visitor.stage(), 2, 3);
			obby.run(2);
			expect(visitor.stage()).to.equal(4);
			visitor.dropOn("Pad5", 0.2).dropOn("Pad6", 0.2).leave();
			expect(obby.record()!.Data.Checkpoint).to.equal(6);
		},
		longLegs,
	);

	scenario(
		"stage select does not hurry held touches",
		(obby) => {
			const visitor = obby.join().dropOn("Pad2", 0.2).dropOn("Pad3", 0.2).dropOn("Pad4", 0.2);
			visitor.remote("SelectStage").FireServer(1);
			obby.run(0.2);
			expectBetween(visitor.stage(), 1, 2);
			obby.run(3);
			expect(visitor.stage()).to.equal(4);
		},
		longLegs,
	);

	scenario(
		"an honest run through lag spikes loses no stage",
		(obby) => {
			const visitor = obby.join();
			for (let leg = 0; leg < 9; leg++) {
				visitor.walk([0, -1], 2.2).guest.lagSpike(1);
				visitor.walk([0, -1], 0.8);
			}
			obby.run(1);
			expect(visitor.stage()).to.equal(10);
		},
		longLegs,
	);

	scenario(
		"a kill brick kills once, under the spawn shield too",
		(obby) => {
			const visitor = obby.join();
			const deaths = visitor.countDeaths();
			expect(visitor.player.Character!.FindFirstChildOfClass("ForceField")).to.be.ok();
			expect(visitor.dropOn("Lava").waitUntilStanding().standsOn()).to.equal("Pad1");
			expect(deaths()).to.equal(1);
		},
		withLava,
	);
};
