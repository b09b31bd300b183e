/// <reference types="@rbxts/testez/globals" />
import { kinds } from "shared/for-tools";
import { playtest } from "tools/playtest/playtest";
import { expectSame, expectText } from "tools/testing/expect";
import { placeOf, Studio, todaysCode } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import { checkPlace } from ".";
import { adopt } from "../adopt";

const NAN = 0 / 0;
const FLAWS: Record<string, (part: BasePart) => void> = {
	"a NaN position": (part) => (part.CFrame = new CFrame(NAN, 10, 0)),
	"an infinite position": (part) => (part.CFrame = new CFrame(0, -math.huge, 0)),
	"a vast position": (part) => (part.CFrame = new CFrame(0, 10, 1e30)),
	"a NaN size": (part) => (part.Size = new Vector3(4, NAN, 4)),
	"an infinite size": (part) => (part.Size = new Vector3(math.huge, 1, math.huge)),
	"a vast size": (part) => (part.Size = new Vector3(1e12, 1, 1e12)),
	"a NaN rotation": (part) => (part.CFrame = new CFrame(0, 10, -30, NAN, 0, 0, 0, 1, 0, 0, 0, 1)),
	"a rotation of zeros": (part) => (part.CFrame = new CFrame(0, 10, -30, 0, 0, 0, 0, 0, 0, 0, 0, 0)),
};

/** Three sound stages, and one of everything with the flaw. Gives the findings that are due. */
function spoil(studio: Studio, flaw: (part: BasePart) => void): string[] {
	studio.row(3);
	flaw(studio.pad(4));
	const model = studio.folder("Pad5");
	model.AddTag("Checkpoint");
	studio.part("Floor", [0, 10, -60]).Parent = model;
	const flag = studio.part("Flag", [0, 14, -60]);
	flag.Parent = model;
	flaw(flag);

	const others = [studio.find("Coin1"), studio.find("Ledge1"), studio.part("Exit", [60, 10, 0])];
	studio.copy("Entrance", "Door", [50, 10, 0]);
	for (const { tag } of kinds) {
		const obstacle = studio.part(tag, [50, 10, 20]);
		obstacle.AddTag(tag);
		others.push(obstacle);
	}
	others.forEach(flaw);
	return [
		"error Workspace.Pad4",
		"error Workspace.Pad5",
		...others.map(({ Name }) => `warning Workspace.${Name}`),
	].sort();
}

export = () => {
	for (const [name, flaw] of pairs(FLAWS)) {
		it(`check, adopt and playtest name each part with ${name}, and go on without it`, () => {
			const studio = new Studio();
			const due = spoil(studio, flaw);
			const place = studio.save();
			for (const { checkpoints, problems } of [
				checkPlace(studio.file, studio.roots),
				adopt(studio.file, todaysCode()),
			]) {
				expect(checkpoints.size()).to.equal(3);
				expectSame(
					problems.filter(({ code }) => code !== "impossible-part"),
					[],
				);
				expectSame(problems.map(({ severity, path }) => `${severity} ${path}`).sort(), due);
			}
			const { finished, stages, errors, warnings } = playtest(place).report;
			expectSame([finished, stages, errors.size(), warnings.size()], [true, 3, 2, due.size() - 2]);
		});
	}

	it("adopt leaves an impossible pad out of someone's obby", () => {
		const studio = new Studio();
		for (const root of studio.roots) root.Destroy();
		for (const stage of $range(1, 4))
			studio.part(`Checkpoint${stage}`, [0, 10, -8 * stage], undefined, "SpawnLocation");
		FLAWS["a NaN position"](studio.find("Checkpoint4"));
		const { checkpoints, problems } = adopt(studio.file, todaysCode());
		expectSame([checkpoints.size(), problems.map(({ code }) => code)], [3, ["impossible-part"]]);
	});

	it("parts just within the limits are checked and played", () => {
		const studio = new Studio().row(3);
		studio.pad(4, [999_000, 999_000, -999_000]);
		studio.part("Sea", [0, -100, 0], [100_000, 1, 100_000]);
		studio.find("Pad1").Size = new Vector3(100_000, 1, 8);
		expectSame(
			checkPlace(studio.file, studio.roots).problems.map(({ code }) => code),
			["unreachable"],
		);
		expect(playtest(studio.save()).report.stages).to.equal(4);
	});

	it("a vast mover does not hold the check up", () => {
		const studio = new Studio().row(2);
		studio.part("Raft", [0, 8, 0], [99_000, 1, 99_000]).AddTag("Mover");
		expectSame(checkPlace(studio.file, studio.roots).problems, []);
	});

	scenarios(it)(
		"the game leaves an impossible pad out, and says so",
		(obby) => {
			expect(obby.join().dropOn("Pad2").hud("Stage").Text).to.equal("Stage 2 of 3");
			expectText(
				obby.server().warnings().join("\n"),
				"Workspace.Pad4 is left out of the course, as it has an impossible Position",
				"Workspace.Pad5 is left out of the course, as its part Workspace.Pad5.Flag has an impossible Position",
				"Workspace.Coin1 is left out",
			);
		},
		placeOf((studio) => spoil(studio, FLAWS["a NaN position"])),
	);
};
