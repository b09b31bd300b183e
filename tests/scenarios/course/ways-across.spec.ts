/// <reference types="@rbxts/testez/globals" />

import { expectSame } from "tools/testing/expect";
import { Studio } from "tools/testing/places";
import { playtest } from "tools/playtest/playtest";
import { checkPlace } from "tools/place/check";

type Attributes = Record<string, AttributeValue>;

function put(studio: Studio, piece: string, at: number[], attributes: Attributes = {}, size?: number[]) {
	const part = studio.copy(piece, piece, at);
	for (const [name, value] of pairs(attributes)) part.SetAttribute(name, value);
	if (size) part.Size = new Vector3(size[0], size[1], size[2]);
	return part;
}

function tag<T extends Instance>(instance: T, name: string, attributes: Attributes = {}) {
	instance.AddTag(name);
	for (const [key, value] of pairs(attributes)) instance.SetAttribute(key, value);
	return instance;
}

function point(part: BasePart, name: string, [x, y, z]: number[]) {
	const attachment = new Instance("Attachment");
	[attachment.Name, attachment.CFrame, attachment.Parent] = [name, new CFrame(x, y, z), part];
	return attachment;
}

/** The first pad is at (0, 10, 0). Each gives where the second is, and builds the only way there. What it returns is vital. */
const WAYS: Record<string, [goal: number[], build: (studio: Studio) => Instance]> = {
	"a door": [
		[0, 10, -30],
		(s) => {
			s.part("Road", [0, 10, -15], [6, 1, 22]);
			s.part("Side", [14, 10, 0], [6, 1, 6]);
			put(s, "SwitchDoor", [0, 20, -15], {}, [40, 30, 1]);
			return put(s, "SwitchButton", [14, 10.25, 0]);
		},
	],
	"a timed bridge": [
		[0, 10, -44],
		(s) => {
			put(s, "SwitchBridge", [0, 9.5, -22], { Group: 7 }, [5, 1, 34]);
			s.part("Side", [0, 10, 12], [6, 1, 6]);
			return put(s, "SwitchButton", [0, 10.25, 12], { Group: "7", Seconds: 5 });
		},
	],
	"two buttons in turn, in any letter case": [
		[0, 10, -70],
		(s) => {
			put(s, "SwitchBridge", [0, 9.5, -17], { Group: "Red" }, [5, 1, 24]);
			s.part("Island", [0, 10, -35], [10, 1, 10]);
			put(s, "SwitchBridge", [0, 9.5, -53], { Group: "blue " }, [5, 1, 24]);
			s.part("Side", [12, 10, 0], [6, 1, 6]);
			s.part("Side", [12, 10, -35], [6, 1, 6]);
			put(s, "SwitchButton", [12, 10.25, 0], { Group: "red", Seconds: 0 });
			return put(s, "SwitchButton", [12, 10.25, -35], { Group: "BLUE", Seconds: 0 });
		},
	],
	"a laser wall that a button on a post turns off": [
		[0, 10, -30],
		(s) => {
			s.part("Road", [0, 10, -15], [12, 1, 22]);
			tag(put(s, "SwitchDoor", [0, 20, -18], {}, [40, 30, 1]), "Kill").CanCollide = false;
			const button = tag(s.part("Button", [4, 14, -8], [1, 2, 2]), "SwitchButton");
			button.CanCollide = false;
			return button;
		},
	],
	"a mover's second stop": [
		[0, 30, -42],
		(s) => {
			const shuttle = tag(s.part("Shuttle", [0, 10, -10], [7, 1, 7]), "Mover", { MoveSeconds: 10, PauseSeconds: 1 });
			point(shuttle, "stop 2", [0, 0, -22]);
			return point(shuttle, "Stop10", [0, 20, -22]);
		},
	],
	"a swing": [
		[0, 14, -46],
		(s) => {
			const seat = tag(s.part("Seat", [0, 9, -23], [7, 1, 7]), "Pendulum", {
				Degrees: 20,
				SwingSeconds: 6,
				Axis: Vector3.xAxis,
			});
			point(seat, "Hinge", [0, 36, 0]);
			return seat;
		},
	],
	"falling platforms": [
		[0, 10, -44],
		(s) => {
			for (const z of [-11, -33]) put(s, "FallingPlatform", [0, 9.5, z]);
			return put(s, "FallingPlatform", [0, 9.5, -22]);
		},
	],
	"a jump boost": [
		[0, 24, -22],
		(s) => {
			s.part("Ledge", [0, 10, -10], [8, 1, 8]);
			return put(s, "JumpBoost", [0, 10.2, -10]);
		},
	],
	"a tailwind": [[0, 10, -26], (s) => put(s, "WindZone", [0, 16, -12], { Push: new Vector3(0, 0, -18) }, [12, 16, 22])],
	"an updraft that was left solid": [
		[0, 50, -20],
		(s) => tag(s.part("Draft", [0, 54, -10], [8, 50, 8]), "WindZone", { Push: new Vector3(0, 30, 0) }),
	],
	"one-way platforms, straight up": [
		[10, 34, 0],
		(s) => {
			for (const y of [16, 28, 34]) put(s, "OneWayPlatform", [0, y - 0.3, 0]);
			return put(s, "OneWayPlatform", [0, 21.7, 0]);
		},
	],
	"a falling Model of two parts": [
		[0, 10, -34],
		(s) => {
			const raft = tag(new Instance("Model"), "fallingplatform", { fallseconds: "2,5" });
			for (const z of [-13, -21]) s.part("Log", [0, 10, z], [6, 1, 8]).Parent = raft;
			raft.Parent = s.workspace;
			return raft;
		},
	],
	"a floating jump boost, in a place that jumps by power": [
		[0, 24, -22],
		(s) => {
			s.file.GetService("StarterPlayer").CharacterUseJumpPower = true;
			s.part("Ledge", [0, 10, -10], [8, 1, 8]);
			const orb = put(s, "JumpBoost", [0, 13, -10], {}, [2, 2, 2]);
			orb.CanCollide = false;
			return orb;
		},
	],
	"a wind that blows up because it was turned": [
		[0, 34, -20],
		(s) => {
			const fan = put(s, "WindZone", [0, 22, -10], { Push: new Vector3(0, 0, -30) }, [8, 8, 34]);
			fan.CFrame = fan.CFrame.mul(CFrame.Angles(math.pi / 2, 0, 0));
			return fan;
		},
	],
	"a round one-way platform": [
		[8, 22, -4],
		(s) => {
			const disc = tag(s.part("Disc", [0, 0, 0], [1, 8, 8]), "OneWayPlatform") as Part;
			[disc.Shape, disc.CFrame] = [
				Enum.PartType.Cylinder,
				new CFrame(0, 15.5, 0).mul(CFrame.Angles(0, 0, -math.pi / 2)),
			];
			return disc;
		},
	],
	"a mover that is there only for a switch": [
		[0, 10, -44],
		(s) => {
			tag(put(s, "SwitchBridge", [0, 9.5, -10], {}, [7, 1, 7]), "Mover", { Offset: new Vector3(0, 0, -24) });
			s.part("Side", [12, 10, 0], [6, 1, 6]);
			return put(s, "SwitchButton", [12, 10.25, 0], { Seconds: 0 });
		},
	],
	"a zipline": [
		[0, 6, -70],
		(s) => {
			s.copy("ZiplineEnd", "ZiplineEnd", [0, 13, -70]);
			return put(s, "ZiplineHandle", [0, 17, -6]);
		},
	],
	"a zipline up to a solid ledge": [
		[0, 40, -72],
		(s) => {
			s.part("Ledge", [0, 40, -60], [6, 1, 6]);
			return put(s, "ZiplineHandle", [0, 14, -4], { Destination: "Ledge", Speed: 60 });
		},
	],
};

function build([goal, lay]: (typeof WAYS)[string]) {
	const studio = new Studio();
	studio.pad(1, [0, 10, 0]);
	studio.pad(2, goal);
	return { studio, vital: lay(studio) };
}

const codesIn = ({ file, roots }: Studio) => checkPlace(file, roots).problems.map(({ code }) => code);

export = () => {
	for (const [name, way] of pairs(WAYS)) {
		it(`the bot gets across by ${name}, and not without`, () => {
			const { studio, vital } = build(way);
			const { walked, carried, deaths, errors, warnings } = playtest(studio.save()).report;
			expectSame(
				{ walked, carried, deaths, errors, warnings, codes: codesIn(studio) },
				{ walked: 1, carried: 0, deaths: 0, errors: [], warnings: [], codes: [] },
			);
			vital.Destroy();
			expect(playtest(studio.save()).report.walked).to.equal(0);
			expect(codesIn(studio).some((code) => ["unreachable", "not-proven", "hard-jump"].includes(code))).to.equal(true);
		});
	}

	it("check names a door that no button opens", () => {
		const { studio, vital } = build(WAYS["a door"]);
		vital.SetAttribute("Group", "B");
		expect(codesIn(studio).includes("missing-switch")).to.equal(true);
	});
};
