/// <reference types="@rbxts/testez/globals" />
import { COURSE, findCourse, partsOf, portalTarget, Tag } from "shared/for-tools";
import { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { canWalk, collisions, shipped, tightLegs } from "tools/testing/generated";
import { Studio } from "tools/testing/places";
import { checkPlace } from "../check";
import { signatureOf } from "../signature";
import { generateCourse, kitOf } from ".";
import { addCourse, type AddedCourse, type NewCourse } from "tools/builder/add-course";
import { LONGEST_NAME } from "tools/builder/course-name";
import { generateShippedPlace } from "./shipped";

function add(studio: Studio, wanted: Partial<NewCourse> = {}): AddedCourse {
	return addCourse(studio.file, kitOf(studio.file), { name: "Lava", stages: 3, seed: 1, isTower: false, ...wanted });
}

function refusalOf(studio: Studio, name: string): string {
	const before = signatureOf(studio.workspace);
	const [isAdded, thrown] = pcall(() => add(studio, { name }));
	expectSame([isAdded, signatureOf(studio.workspace) === before], [false, true]);
	return (thrown as { message: string }).message;
}

function stepOfPortal(studio: Studio, name: string): BasePart {
	return studio.find(`Portal to ${name}`).FindFirstChild("Step") as BasePart;
}

function lobbyOn(studio: Studio, floorStuds: number): BasePart {
	studio.part("Floor", [0, 0, 0], [floorStuds, 4, floorStuds]);
	return studio.copy("LobbySpawn", "Spawn", [0, 0.5, 0]);
}

/** Each builds a place, and gives the part on which newcomers begin. */
const PLACES: Record<string, (studio: Studio) => BasePart> = {
	"floating pads": (studio) => studio.row(3).find("Pad1"),
	"a generated course": (studio) => {
		generateCourse(studio.file, 6, 2);
		return studio.find("Checkpoint");
	},
	"the shipped place": (studio) => {
		generateShippedPlace(studio.file, shipped.stages, shipped.seed);
		return studio.find("LobbySpawn");
	},
	"a baseplate": (studio) => lobbyOn(studio, 2048),
	"a lobby that is only a spawn": (studio) => studio.copy("LobbySpawn", "Spawn", [900, -300, 40]),
	"a small room": (studio) => {
		for (const side of [-1, 1]) {
			studio.part("Wall", [side * 20, 14, 0], [1, 14, 40]);
			studio.part("Wall", [0, 14, side * 20], [40, 14, 1]);
		}
		studio.part("Ceiling", [0, 15, 0], [40, 1, 40]);
		return lobbyOn(studio, 200);
	},
	"a lobby with lava on three sides": (studio) => {
		studio.part("Pool", [0, 0.2, -24], [100, 0.2, 36]).AddTag("Kill");
		for (const side of [-1, 1]) studio.part("Pool", [side * 30, 0.2, 0], [40, 0.2, 100]).AddTag("Kill");
		return lobbyOn(studio, 100);
	},
};

export = () => {
	for (const [what, build] of pairs(PLACES)) {
		it(`adds one folder to ${what}, clear of it, with a portal that can be walked to`, () => {
			const studio = new Studio();
			const spawn = build(studio);
			const before = signatureOf(studio.workspace);
			const children = studio.workspace.GetChildren();
			add(studio);
			const added = studio.workspace.GetChildren().filter((child) => !children.includes(child));
			expectSame(
				added.map((folder) => [folder.ClassName, folder.GetAttribute(COURSE)!]),
				[["Folder", "Lava"]],
			);

			const step = stepOfPortal(studio, "Lava");
			expectBetween(step.CFrame.Position.sub(spawn.CFrame.Position).Magnitude, 9, 61);
			expect(canWalk(studio.file, spawn, step)).to.equal(true);
			// A portal's foot is let into the ground.
			const foot = step.CFrame.Y + 2;
			for (const part of partsOf(step.Parent!)) if (part.CFrame.Y - part.Size.Magnitude / 2 < foot) part.Destroy();
			const overlaps = collisions(new Terrain(new Survey(studio.file)), studio.workspace);
			expectSame(
				overlaps.filter((line) => line.find("^Workspace.Lava")[0] !== undefined),
				[],
			);
			added[0].Destroy();
			expect(signatureOf(studio.workspace) === before).to.equal(true);
		});
	}

	it("keeps a course off a baseplate, where a player who fell would be stuck", () => {
		const studio = new Studio();
		lobbyOn(studio, 2048);
		studio.find("Floor").CFrame = new CFrame(0, -200, 0);
		add(studio);
		for (const [{ part }] of new Survey(studio.file).courses[0].stages)
			expectBetween(math.max(math.abs(part.CFrame.X), math.abs(part.CFrame.Z)), 1100, 1600);
	});

	it("adds several courses to the shipped place, with no fault, and no portal in another's way", () => {
		const studio = new Studio();
		PLACES["the shipped place"](studio);
		const names = ["Lava", "Ice", "Spire"];
		for (const name of names) add(studio, { name, isTower: name === "Spire" });
		expectSame(
			checkPlace(studio.file, studio.roots).problems.map(({ message }) => message),
			[],
		);
		const spawn = studio.find("LobbySpawn");
		for (const name of [...names, "Main", "Sprint", "Tower"]) {
			const step = stepOfPortal(studio, name);
			expect(canWalk(studio.file, spawn, step)).to.equal(true);
			// Inside the hedge.
			expectBetween(step.CFrame.Position.sub(spawn.CFrame.Position).Magnitude, 18, 31);
		}
	});

	it("goes beyond a low fence when there is no room inside it", () => {
		const studio = new Studio();
		const spawn = lobbyOn(studio, 200);
		for (const side of [-1, 1]) {
			studio.part("Fence", [side * 9, 3, 0], [1, 3, 18]);
			studio.part("Fence", [0, 3, side * 9], [18, 3, 1]);
		}
		add(studio);
		expect(canWalk(studio.file, spawn, stepOfPortal(studio, "Lava"))).to.equal(true);
	});

	it("leads back to the lobby, or else to the first course, and has no portals in an empty place", () => {
		const targetsAfterAdding = (studio: Studio): string[] => {
			add(studio);
			return new Survey(studio.file).tagged(Tag.portal).mapFiltered(portalTarget).sort();
		};
		const withLobby = new Studio();
		lobbyOn(withLobby, 100);
		expectSame([withLobby, new Studio().row(2), new Studio()].map(targetsAfterAdding), [
			["Lava", "Lobby"],
			["Lava", "Main"],
			[],
		]);
	});

	it("says when newcomers will begin in the new course", () => {
		const studio = new Studio();
		expectSame(
			["Lava", "Moon", "Ice", "Main"].map((name) => add(studio, { name }).isFirst),
			[true, false, true, true],
		);
	});

	for (const [stages, seed] of [
		[2, 0],
		[4, 7],
		[9, 3],
	]) {
		it(`builds a tower of ${stages} pads from seed ${seed} that can be climbed with a margin`, () => {
			const studio = new Studio();
			add(studio, { stages, seed, isTower: true });
			const { problems, router } = checkPlace(studio.file, studio.roots);
			const [tower] = router.terrain.survey.courses;
			expectSame(
				[tower.isTower, tower.stages.size(), problems.map(({ message }) => message), tightLegs(studio.file)],
				[true, stages, [], []],
			);
		});
	}

	it("gives its switches groups of their own", () => {
		const studio = new Studio();
		generateCourse(studio.file, 50, 1);
		add(studio, { stages: 50 });
		const groupsIn = (name: string): AttributeValue[] =>
			partsOf(studio.workspace.FindFirstChild(name)!).mapFiltered((part) => part.GetAttribute("Group"));
		expectSame([groupsIn("Lava").size(), new Set(groupsIn("Lava")).size()], [5, 2]);
		expect(groupsIn("Lava").some((group) => groupsIn("Course").includes(group))).to.equal(false);
	});

	it("does not give its folder the name of something that is there", () => {
		const studio = new Studio().row(2);
		studio.part("Lava", [0, 0, -20]);
		expect(add(studio).path).to.equal("Workspace.Lava course");
	});

	it("refuses a name that is taken, reserved, empty or too long, and changes nothing", () => {
		const studio = new Studio().row(2);
		studio.folder("Half built").SetAttribute("course", " ICE ");
		expectText(refusalOf(studio, "ice"), "is taken", "Workspace.Half built");
		expectText(refusalOf(studio, "main"), "is taken", "Workspace.Pad1");
		expectText(refusalOf(studio, " lobby"), "between the courses");
		for (const name of ["", "  "]) expectText(refusalOf(studio, name), "needs a name");
		expectText(refusalOf(studio, "a\nb"), "line break");
		expectText(refusalOf(studio, "é".rep(26)), "too long");
	});

	it("takes exactly the names that are short enough for the game", () => {
		const studio = new Studio();
		const longest = "a".rep(LONGEST_NAME);
		expectText(refusalOf(studio, `${longest}a`), "too long");
		add(studio, { name: ` ${longest} ` });
		expect(findCourse(new Survey(studio.file).courses, longest)).to.be.ok();
		studio.find(longest).SetAttribute(COURSE, `${longest}a`);
		expect(new Survey(studio.file).courses.size()).to.equal(0);
	});

	it("refuses a place that has no room for the portal", () => {
		const studio = new Studio();
		lobbyOn(studio, 200);
		for (const side of [-1, 1]) {
			studio.part("Wall", [side * 7, 14, 0], [1, 14, 14]);
			studio.part("Wall", [0, 14, side * 7], [14, 14, 1]);
		}
		expectText(refusalOf(studio, "Lava"), "no room for a portal near Workspace.Spawn");
	});
};
