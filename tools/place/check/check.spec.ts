/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { Studio } from "tools/testing/places";
import { jumpLength, Terrain } from "tools/bot/terrain";
import { LEG_STUDS, SOLES } from "tools/physics/outline";
import { Survey } from "tools/bot/survey";
import { checkPlace } from ".";
import { findGap } from "tools/check/gap";

function check(edit: (studio: Studio) => void, stages = 3) {
	const studio = new Studio().row(stages);
	edit(studio);
	const { problems, checkpoints } = checkPlace(studio.file, studio.roots);
	return {
		problems,
		checkpoints,
		found: problems.map(({ severity, code, path }) => `${severity} ${code} ${path.split(".").pop()}`),
	};
}

const farPad = (studio: Studio) => studio.pad(4, [0, 10, -64]);

export = () => {
	it("finds nothing in a sound course, and lists its pads", () => {
		const { found, checkpoints } = check(() => {});
		expectSame(found, []);
		expectSame(checkpoints[1], { course: "Main", stage: 2, order: 2, path: "Workspace.Pad2", position: [0, 9.5, -24] });
	});

	const faults: Record<string, (studio: Studio) => void> = {
		"warning missing-order Extra": (s) => s.part("Extra", [30, 10, 0]).AddTag("Checkpoint"),
		"warning unreadable-order Pad3": (s) => s.find("Pad3").SetAttribute("Order", "three"),
		"warning duplicate-order Pad3": (s) => s.pad(3, [-10, 10, -32]),
		"warning name-mismatch Pad9": (s) => (s.find("Pad2").Name = "Pad9"),
		"warning near-miss-tag Ledge1": (s) => s.find("Ledge1").AddTag("Check point"),
		"warning near-miss-tag Ledge2": (s) => s.find("Ledge2").AddTag("Chekcpoint"),
		"warning near-miss-tag Ledge3": (s) => s.find("Ledge3").AddTag("Coins"),
		"warning unanchored Pad2": (s) => (s.find("Pad2").Anchored = false),
		"error untouchable Pad2": (s) => (s.find("Pad2").CanTouch = false),
		"error blocked-pad Pad1": (s) =>
			s.part("Wall", [0, 20, -11], [15, 12, 11]) && s.find("Pad2").SetAttribute("Tested", true),
		"warning blocked-pad Pad3": (s) => s.part("Wall", [0, 20, -36], [2, 12, 2]),
		"error low-ceiling Pad1": (s) =>
			s.part("Roof", [0, 15, -11], [15, 1, 11]) && s.find("Pad2").SetAttribute("Tested", true),
		"warning low-ceiling Pad3": (s) => s.part("Roof", [0, 15, -36], [2, 1, 2]),
		"error hazard-on-pad Pad1": (s) => {
			s.copy("KillBrick", "Lava", [0, 10.5, -11]).Size = new Vector3(15, 1, 11);
			s.find("Pad2").SetAttribute("Tested", true);
		},
		"warning hazard-on-pad Pad2": (s) => (s.copy("KillBrick", "Lava", [0, 10.5, -24]).Size = Vector3.one),
		"error below-void Pad0": (s) => s.pad(0, [0, -600, 0]) && s.find("Pad1").SetAttribute("Tested", true),
		"error no-floor Pad0": (s) => {
			s.pad(0, [0, 10, 30]).CanCollide = false;
			s.find("Pad1").SetAttribute("Tested", true);
		},
		"error no-floor Exit": (s) =>
			s.copy("Entrance", "Door", [50, 0, 0]) && (s.part("Exit", [90, 0, 0]).CanCollide = false),
		"warning hazard-on-pad Pad3": (s) => s.copy("KillBrick", "Lava", [-6, 9.5, -36]),
		"warning stray-spawn Lobby": (s) => s.part("Lobby", [30, 10, 0], undefined, "SpawnLocation"),
		"warning bad-attribute Coin1": (s) => s.find("Coin1").SetAttribute("Value", "lots"),
		"warning duplicate-coin Twin": (s) => s.copy("Coin", "Twin", [10.2, 12, -12]),
		"error unreachable Pad4": farPad,
		"warning near-miss-tag Lava": (s) => s.part("Lava", [50, 0, 0]).AddTag("Kil"),
		"warning bad-attribute Ferry": (s) => s.copy("Mover", "Ferry", [50, 0, 0]).SetAttribute("Offset", 12),
		"warning missing-destination Door": (s) => s.copy("Entrance", "Door", [50, 0, 0]),
		"warning unqueryable Beam": (s) => (s.copy("Laser", "Beam", [50, 0, 0]).CanQuery = false),
		"error untouchable Lava": (s) => (s.copy("KillBrick", "Lava", [50, 0, 0]).CanTouch = false),
		"warning unqueryable Trap": (s) => {
			const trap = s.copy("KillBrick", "Trap", [50, 0, 0]);
			trap.AddTag("Fading");
			trap.CanCollide = trap.CanQuery = trap.CanTouch = false;
		},
		"error inside-mover Pad1": (s) => s.find("Pad1").AddTag("Spinner"),
		"warning inside-mover Coin1": (s) => (s.find("Coin1").Parent = s.folder("Raft")).AddTag("Mover"),
	};
	/** These pads cannot be left either, which Tested softens but does not hide. */
	const stranded: Record<string, string | undefined> = {
		"error blocked-pad Pad1": "Pad2",
		"error below-void Pad0": "Pad1",
		"error no-floor Pad0": "Pad1",
	};
	for (const [finding, edit] of pairs(faults)) {
		const stale = stranded[finding] === undefined ? [] : [`warning stale-test ${stranded[finding]}`];
		it(`gives ${finding}`, () => expectSame(check(edit).found, [finding, ...stale]));
	}

	it("gives no-checkpoints", () => expectSame(check(() => {}, 0).found, ["error no-checkpoints Workspace"]));

	it("leaves honest tags alone", () => {
		expectSame(
			check((s) => ["Hill", "Cover", "CHECKPOINTER_UI", "KILL"].forEach((tag) => s.part(tag, [50, 0, 0]).AddTag(tag)))
				.found,
			[],
		);
	});

	it("gives the gap against the reach, between the parts where the way ends", () => {
		expectText(
			check(farPad).problems[0].message,
			"from Workspace.Pad3 to Workspace.Pad4 is 20.0 studs, and a jump reaches 10.0",
		);
		const { problems } = check((s) => {
			s.pad(4, [0, 10, -72]);
			s.part("Near", [0, 10, -46]);
			s.part("Far", [0, 10, -62]);
		});
		expectText(problems[0].message, "from Workspace.Near to Workspace.Far is 12.0 studs");
		expectText(check((s) => s.pad(4, [0, 26, -46])).problems[0].message, "16.0 studs up", "reaches 9.2 up");
	});

	it("asks after the Order of a pad that lies far from its turn", () => {
		const { problems } = check((s) => {
			s.pad(4, [0, 10, -90]);
			s.pad(5, [-12, 10, -12]);
		});
		expectText(problems[1].message, "Is each Order right? This one is 5 and follows 4");
	});

	it("finds the way over a gap by the kit", () => {
		expectSame(check((s) => farPad(s) && s.copy("Mover", "Ferry", [0, 9.5, -44])).found, []);
		expectSame(check((s) => s.pad(4, [0, 25, -52]) && s.copy("JumpPad", "Spring", [0, 9.8, -43])).found, []);
	});

	it("uses the place's own gravity and jump", () => {
		const edits: Array<(studio: Studio) => void> = [
			(s) => (s.workspace.Gravity = 70),
			(s) => (s.file.GetService("StarterPlayer").CharacterJumpPower = 130),
		];
		for (const edit of edits) {
			expectSame(check((s) => [farPad, edit].forEach((step) => step(s))).found, []);
		}
	});

	const doubts: Record<string, (studio: Studio) => void> = {
		mesh: (s) => s.part("Road", [0, 10, -50], [4, 1, 20]) && s.part("Arch", [0, 70, -50], [80, 90, 2], "MeshPart"),
		script: (s) => s.script("Slide", s.part("Raft", [0, -8, -50]), "script.Parent.CFrame *= step"),
		terrain: (s) => {
			const terrain = new Instance("Terrain" as "Part") as unknown as Instance & { SmoothGrid: string };
			[terrain.SmoothGrid, terrain.Parent] = ["x".rep(50), s.workspace];
		},
	};
	for (const [cause, edit] of pairs(doubts)) {
		it(`says "not proven" where a ${cause} may help`, () => {
			const { found, problems } = check((s) => [farPad, edit].forEach((step) => step(s)));
			expectSame(found, ["warning not-proven Pad4"]);
			expectText(problems[0].message, "not proven", cause);
		});
	}

	it("shows enough decimals for a gap that is a hair too wide", () => {
		for (const hair of [0.004, 0.04]) {
			const studio = new Studio().row(1);
			const reach = jumpLength(new Terrain(new Survey(studio.file)).abilities, -LEG_STUDS)! + SOLES.halfDepth * 2;
			const far = studio.pad(2, [0, 10, -20 - reach - hair]);
			const terrain = new Terrain(new Survey(studio.file));
			const { text } = findGap(terrain, new Set(terrain.piecesOf(studio.find("Pad1"))), terrain.pieces.get(far)!);
			const [gap, jump] = text.match("is ([%d.]+) studs, and a jump reaches ([%d.]+)");
			expect(tonumber(gap)! > tonumber(jump)!).to.equal(true);
		}
	});

	it("gives a leg one of three verdicts", () => {
		const verdictOn = (gap: number, rise: number) =>
			check((s) => s.pad(2, [0, 10 + rise, -20 - gap]), 1).found[0] ?? "fine";
		const [hard, tooFar] = ["warning hard-jump Pad2", "error unreachable Pad2"];
		expectSame(
			[9, 10, 11, 12, 13, 17].map((gap) => verdictOn(gap, 0)),
			["fine", "fine", hard, hard, hard, tooFar],
		);
		// Any higher, and the head still touches a floating pad from below.
		const ledge = (rise: number) =>
			check((s) => s.pad(2, [0, 10 + rise, -26]) && s.part("Cliff", [0, 9.9 + rise, -24], [20, 30, 16]), 1).found[0] ??
			"fine";
		expectSame([6, 7, 9, 12].map(ledge), ["fine", "fine", "fine", tooFar]);
	});

	it("names a way between hazards that is narrower than the arms", () => {
		const corridor = (width: number) =>
			check((s) => {
				s.pad(2, [0, 10, -60]);
				s.part("Road", [0, 9.9, -36], [width, 1, 40]);
				for (const side of [-1, 1])
					s.copy("KillBrick", "Wall", [side * (width / 2 + 15), 20, -36]).Size = new Vector3(30, 30, 20);
			}, 1).found;
		expectSame(
			[corridor(2.5), corridor(3.5), corridor(4.6)],
			[["warning tight-squeeze Pad2"], ["warning tight-squeeze Pad2"], []],
		);
	});

	it("tells pads of one name apart", () => {
		const { problems } = check((s) => {
			farPad(s);
			for (const order of [1, 2, 3, 4]) s.find(`Pad${order}`).Name = "Checkpoint";
		});
		expectText(problems[0].message, "stage 4 at (0, 10, -64)", "stage 3 at (0, 10, -36)");
		expectSame([problems[0].stage, problems[0].position], [4, [0, 9.5, -64]]);
	});

	const wanderings: Record<string, (studio: Studio) => void> = {
		"a baseplate": (s) => s.part("Baseplate", [0, 6, 0], [2048, 4, 2048]),
		"trusses and meshes": (s) =>
			s.part("Rock", [12, -5, -50], undefined, "MeshPart") && s.part("Ladder", [25, 5, -50], [2, 8, 2], "TrussPart"),
		"loose bricks": (s) => {
			for (const index of $range(0, 399))
				s.part("Brick", [14 + (index % 20) * 2, 9, -index.idiv(20) * 2]).Anchored = false;
		},
		"a sprint script": (s) => s.script("Sprint", s.file.GetService("StarterPack"), "humanoid.WalkSpeed = 30"),
		"a spinning sign": doubts.script,
	};
	for (const [what, edit] of pairs(wanderings)) {
		it(`calls a pad 300 studs up, or 37,000 away, unreachable beside ${what}`, () => {
			for (const at of [
				[0, 310, -48],
				[37_000, 10, 0],
			])
				expectSame(check((s) => s.pad(4, at) && edit(s)).found, ["error unreachable Pad4"]);
		});
	}

	it("does not call it so where a script may teleport players", () => {
		const source = "script.Parent.Touched:Connect(function(hit) hit.Parent:PivotTo(exit.CFrame) end)";
		const { found } = check((s) => s.pad(4, [0, 310, -48]) && s.script("Door", s.find("Ledge3"), source));
		expectSame(found, ["warning not-proven Pad4"]);
	});

	it("does not wander over a baseplate for ever, and says what is in the way", () => {
		const { found, problems } = check((s) => {
			s.part("Baseplate", [0, 9, 0], [2048, 4, 2048]);
			s.pad(4, [0, 10, -70]);
			s.part("Lid", [0, 31, -70], [21, 1, 21]);
			for (const side of [-10, 10]) {
				s.part("Wall", [side, 30, -70], [1, 21, 21]);
				s.part("Wall", [0, 30, -70 + side], [21, 21, 1]);
			}
		});
		expectSame(found, ["error unreachable Pad4"]);
		expectText(problems[0].message, "is in the way", "make a way round it");
	});

	it("lists scripts that load outside code, and no others", () => {
		const sources = [
			"require(123456).go()",
			"local id = 99\nrequire( id )",
			"getfenv()['x']()",
			"loadstring(s)()",
			"require(script.Parent.Module) -- required(5)",
		];
		const { found } = check((s) => sources.forEach((source, index) => s.script(`S${index}`, s.workspace, source)));
		expectSame(
			found.sort(),
			[0, 1, 2, 3].map((index) => `warning outside-code S${index}`),
		);
	});
};
