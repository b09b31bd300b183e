/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { placeOf, type Studio } from "tools/testing/places";
import { type Obby, scenarios, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import type { Node } from "tools/engine/instances/node";

/** Two pads 100 studs apart, and whatever `edit` adds. */
function between(edit: (studio: Studio) => void) {
	return placeOf((studio) => {
		studio.pad(1, [0, 10, 0]);
		studio.pad(2, [0, 10, -100]);
		edit(studio);
	});
}

function tuned(part: BasePart, attributes: Record<string, AttributeValue>) {
	for (const [name, value] of pairs(attributes)) part.SetAttribute(name, value);
	return part;
}

const road = (studio: Studio) => studio.part("Road", [0, 9.9, -50], [12, 1, 92]);
const ferry = between((s) =>
	tuned(s.copy("Mover", "Ferry", [0, 9.5, -12]), { Offset: new Vector3(0, 0, -30), MoveSeconds: 6 }),
);
const ram = between((s) => {
	road(s);
	const part = tuned(s.copy("Laser", "Ram", [0, 13, -20]), {
		OffSeconds: 0,
		Offset: new Vector3(30, 0, 0),
		MoveSeconds: 4,
	});
	part.AddTag("Mover");
});

/** Waits for a moment of a cycle, by server time. */
function waitForPhase(obby: Obby, period: number, seconds: number) {
	obby.run((seconds - obby.clock.unixSeconds()) % period);
}

function goTo(visitor: Visitor, x: number, y: number, z: number) {
	visitor.client().avatar.teleport(vec.create(x, y, z));
}

export = () => {
	const scenario = scenarios(it);

	scenario(
		"a mover carries its rider for three cycles, and lets them jump off its front",
		(obby) => {
			const visitor = obby.join();
			waitForPhase(obby, 6, 0);
			goTo(visitor, 0, 10, -12);
			obby.run(18 + 3);
			expect(visitor.standsOn()).to.equal("Ferry");
			expect(visitor.feet().z).to.be.near(-42, 0.5);
			visitor.walk([0, -1], 0.15).walk([0, -1], 0.5, true);
			expectBetween(visitor.feet().z, -54, -50);
			expect(visitor.standsOn()).to.equal(undefined);
		},
		ferry,
	);

	scenario(
		"a spinner carries its rider round, and Phase sets it off",
		(obby) => {
			const visitor = obby.join();
			waitForPhase(obby, 8, 0);
			// A quarter of a turn ahead, it lies along the way.
			goTo(visitor, 0, 10, -36);
			obby.run(2);
			expect(visitor.standsOn()).to.equal("Table");
			expect(visitor.feet().x).to.be.near(-6, 0.5);
		},
		between((s) => tuned(s.copy("Spinner", "Table", [0, 9.5, -30]), { Phase: 0.25 })),
	);

	scenario(
		"every player sees the same phase, whatever their lag, and the server sends nothing",
		(obby) => {
			const [near, far] = [obby.join(), obby.join(2, { latencySeconds: 0.25, streamRadius: 80 })];
			obby.run(1);
			let changes = 0;
			obby.server().observers.push({ changed: () => (changes += 1) });
			obby.run(1.3);
			expect(changes).to.equal(0);
			expect(near.find("Ferry").Position.Z).to.equal(-12);

			obby.run(10);
			goTo(far, 20, 10.5, -100);
			obby.run(1.5);
			expect(far.sees("Ferry")).to.equal(undefined);
			goTo(far, 0, 10.5, 0);
			obby.run(1.5);
			expect(far.sees("Ferry")!.Position).to.equal(near.sees("Ferry")!.Position);
			expectBetween(near.sees("Ferry")!.Position.Z, -42, -12.01);
		},
		ferry,
	);

	scenario(
		"with 250 ms of lag, a moving hazard kills only where it is on the screen, and once",
		(obby) => {
			const visitor = obby.join(USER, { latencySeconds: 0.25 });
			const deaths = visitor.countDeaths();
			waitForPhase(obby, 4, 0.3);
			// This walks through the place where the server has it.
			visitor.walk([0, -1], 2).guest.touch(visitor.find("Ram"));
			obby.run(1);
			expectSame([deaths(), visitor.feet().z < -25], [0, true]);
			goTo(visitor, 0, 9.9, -20);
			obby.run(4);
			expect(deaths()).to.equal(1);
		},
		ram,
	);

	scenario(
		"a laser harms only while it is on, and Damage takes its toll in bites",
		(obby) => {
			const visitor = obby.join();
			waitForPhase(obby, 4, 2.1);
			goTo(visitor, 0, 9.9, -20);
			obby.run(1.8);
			expect(visitor.humanoid().Health).to.equal(100);
			obby.run(1);
			expectBetween(visitor.humanoid().Health, 60, 61);
		},
		between(
			(s) => road(s) && tuned(s.copy("Laser", "Laser", [0, 13, -20]), { OnSeconds: 2, OffSeconds: 2, Damage: 20 }),
		),
	);

	scenario(
		"a spinning kill bar is two tags, and a part of a moving Model moves with it",
		(obby) => {
			const visitor = obby.join();
			waitForPhase(obby, 4, 1);
			obby.run(0.001);
			const bar = visitor.sees("Bar")!;
			expect(bar.Position.X).to.be.near(5, 0.2);
			expect(math.abs(bar.CFrame.XVector.Z)).to.be.near(1, 0.01);
			expect(visitor.find<Model>("Rig").ModelStreamingMode).to.equal(Enum.ModelStreamingMode.Atomic);
			const deaths = visitor.countDeaths();
			goTo(visitor, 5, 9.9, -24);
			obby.run(2);
			expect(deaths()).to.equal(1);
		},
		between((s) => {
			road(s);
			const rig = new Instance("Model");
			[rig.Name, rig.Parent] = ["Rig", s.workspace];
			s.copy("Sweeper", "Bar", [0, 11, -20]).Parent = rig;
			rig.AddTag("mover");
			rig.SetAttribute("offset", new Vector3(10, 0, 0));
			rig.SetAttribute("MoveSeconds", "4");
		}),
	);

	scenario(
		"the server asks for a loose mover to be anchored, but not a loose hazard",
		(obby) => {
			const server = obby.start();
			obby.run(1);
			expectSame(
				server.warnings().map((warning) => warning.split(",")[0]),
				["Workspace.Ferry is not anchored"],
			);
		},
		between((s) => {
			s.copy("KillBrick", "Ball", [0, 10, -30]).Anchored = false;
			s.copy("Mover", "Ferry", [0, 10, -60]).Anchored = false;
		}),
	);

	scenario(
		"the server asks for CanTouch only where it is the judge, and for CanQuery where the client is",
		(obby) => {
			const server = obby.start();
			obby.run(1);
			expectSame(
				server
					.warnings()
					.map((warning) => warning.split(" off")[0])
					.sort(),
				["Workspace.Beam has CanCollide and CanQuery", "Workspace.Lava has CanTouch"],
			);
		},
		between((s) => {
			s.copy("KillBrick", "Lava", [50, 0, 0]).CanTouch = false;
			s.copy("Laser", "Beam", [60, 0, 0]).CanQuery = false;
			const cargo = s.copy("KillBrick", "Cargo", [70, 0, 0]);
			cargo.CanTouch = false;
			(cargo.Parent = s.folder("Raft")).AddTag("Mover");
		}),
	);

	scenario(
		"a fading step fades only for the player on it, and comes back",
		(obby) => {
			const [visitor, other] = [obby.join(), obby.join(2)];
			expect(visitor.dropOn("Step", 0.8).standsOn()).to.equal("Step");
			obby.run(0.5);
			expect(visitor.standsOn()).to.equal(undefined);
			expectSame([visitor.sees("Step")!.CanCollide, other.sees("Step")!.CanCollide], [false, true]);
			obby.run(3);
			expect(visitor.sees("Step")!.CanCollide).to.equal(true);
		},
		between((s) => s.copy("FadingStep", "Step", [0, 9.5, -12])),
	);

	scenario(
		"a blinking step keeps its beat, and warns before it goes",
		(obby) => {
			const step = obby.join().sees("Step")!;
			const looks = [1, 2.8, 3.5].map((seconds) => {
				waitForPhase(obby, 4, seconds);
				return `${step.CanCollide} ${step.LocalTransparencyModifier > 0}`;
			});
			expectSame(looks, ["true false", "true true", "false true"]);
		},
		between((s) => s.copy("BlinkingStep", "Step", [0, 9.5, -12])),
	);

	scenario(
		"a conveyor carries, a jump pad launches, and a speed pad wears off",
		(obby) => {
			const visitor = obby.join();
			expect(visitor.dropOn("Belt", 0.6).feet().z).to.be.near(-25.3, 0.5);
			expectBetween(visitor.dropOn("Spring", 0.53).feet().y, 30, 31.5);
			obby.run(0.1);
			visitor.dropOn("Boost", 0.2).walk([0, -1], 0.5);
			expectBetween(visitor.feet().z, -76.5, -74.5);
			obby.run(3);
			expect(visitor.client().avatar.humanoid()!.get("WalkSpeed")).to.equal(16);
		},
		between((s) => {
			road(s);
			s.copy("Conveyor", "Belt", [0, 9.6, -20]);
			s.copy("JumpPad", "Spring", [0, 10, -40]);
			s.copy("SpeedPad", "Boost", [0, 10, -60]);
		}),
	);

	scenario(
		"a teleporter leads to its own copy's exit, and the pad there counts at once",
		(obby) => {
			const visitor = obby.join().dropOn("Entrance", 1.2);
			expect(visitor.standsOn()).to.equal("Exit");
			expect(visitor.walk([0, -1], 0.6).stage()).to.equal(2);
			// It is no pass for any other leg.
			expect(visitor.dropOn("Entrance", 1.2).dropOn("Pad3", 2.5).stage()).to.equal(2);
			obby.run(1);
			expect(visitor.stage()).to.equal(3);
			// Nor for a later one that ends beside its exit.
			expect(visitor.dropOn("Pad4", 2.5).stage()).to.equal(3);
			obby.run(1);
			expect(visitor.stage()).to.equal(4);
		},
		placeOf((s) => {
			s.pad(1, [0, 10, 0]);
			s.pad(2, [0, 10, -3006]);
			s.pad(3, [0, 10, -3600]);
			s.pad(4, [20, 10, -3000]);
			s.part("Exit", [50, 10, 0]);
			s.copy("Entrance", "Entrance", [0, 9.8, -8]).Parent = s.part("Exit", [0, 10, -3000]).Parent = s.folder("Stage");
		}),
	);

	scenario(
		"the too-fast check allows for a conveyor",
		(obby) => {
			// On foot, these 600 studs would be held back for 15 s.
			expect(obby.join().dropOn("Pad2", 4.6).stage()).to.equal(4);
		},
		between((s) => {
			s.pad(3, [0, 10, -300]);
			s.pad(4, [0, 10, -700]);
			for (const z of [-200, -400, -600])
				tuned(s.copy("Conveyor", "Belt", [0, 9.52, z]), { Speed: 150 }).Size = new Vector3(8, 1, 200);
		}),
	);

	for (const [piece, attributes, isBelieved] of [
		["SpeedPad", { WalkSpeed: 200 }, true],
		["Mover", { Offset: new Vector3(0, 0, -300), MoveSeconds: 5 }, true],
		["Platform", {}, false],
	] as const) {
		scenario(
			`600 studs in 4 s past a ${piece} are ${isBelieved ? "believed" : "too fast"}`,
			(obby) => {
				const visitor = obby.join();
				obby.run(3);
				visitor.dropOn("Pad2").dropOn("Pad3", 3.4).leave();
				const { Checkpoint, RunMarks } = obby.record()!.Data;
				expectSame([Checkpoint, (RunMarks as Set<string>).has("rushed")], [3, !isBelieved]);
			},
			between((s) => s.pad(3, [0, 10, -700]) && tuned(s.copy(piece, "Help", [0, 10, -300]), attributes)),
		);
	}

	scenario(
		"a bad attribute warns with the path and falls back, and an untagged mover goes home",
		(obby) => {
			const visitor = obby.join();
			expectText(
				obby.server().warnings().join("\n"),
				'Workspace.Ferry has "fast" as its MoveSeconds',
				"Workspace.Entrance leads nowhere",
			);
			waitForPhase(obby, 5, 2.5);
			const part = visitor.sees("Ferry")!;
			expect(part.Position.Z).to.be.near(-24, 0.1);
			visitor.find("Ferry").RemoveTag("Mover");
			obby.run(0.5);
			expectSame([part.Position.Z, part.AssemblyLinearVelocity.Magnitude], [-12, 0]);
		},
		between(
			(s) =>
				tuned(s.copy("Mover", "Ferry", [0, 9.5, -12]), { MoveSeconds: "fast" }) &&
				s.copy("Entrance", "Entrance", [9, 0, 0]),
		),
	);

	scenario(
		"an obstacle far from the player stands still",
		(obby) => {
			const visitor = obby.join();
			const moved = new Set<string>();
			visitor.client().observers.push({ changed: ({ name }: Node) => moved.add(name) });
			obby.run(1);
			expectSame([moved.has("Near"), moved.has("Far")], [true, false]);
		},
		between((s) => s.copy("Mover", "Near", [60, 10, 0]) && s.copy("Mover", "Far", [300, 10, 0])),
	);
};
