import { COURSE, LOBBY, MAIN } from "shared/for-tools";
import { Dice } from "tools/util/dice";
import { generateCourse, kitOf } from ".";
import { aimCamera } from "./camera";
import { BESIDE_PODIUM, removeStartArea } from "tools/builder/landmarks";
import { addBoard, BEHIND_FIRST_PAD, BOARDS_RADIUS, buildLobby, spotInLobby } from "tools/builder/lobby";
import { addFolder } from "tools/builder/parts/folders";
import { moveBy } from "tools/builder/parts/lane";
import { addPortal, WAY_BACK } from "tools/builder/parts/portal";
import { BARK, Scenery, WHITE } from "tools/builder/parts/scenery";
import { type Palette, TIERS } from "tools/builder/parts/tiers";
import { PATTERNS } from "tools/builder/patterns";
import { layStages, type Stage, type StagePlan } from "tools/builder/stages";
import { layTower } from "tools/builder/tower";

const SPRINT: Palette = { ...TIERS[2], name: "Sprint", material: Enum.Material.SmoothPlastic, plant: "palm" };
/** None of these keeps a runner waiting. */
const SPRINT_PATTERNS = ["Sprint", "Zigzag", "Springboard", "Hurdles", "Sprint"];
const BALLOONS = ["fa5252", "fcc419", "339af0"];
const TOWER_PADS = 4;

/** These are all measured from the middle of the lobby. */
const SPRINT_FINISH = new CFrame(-45, 2, 115).mul(CFrame.Angles(0, math.rad(-85), 0));
const TOWER_MIDDLE = new CFrame(128, -26, -135).mul(CFrame.Angles(0, math.rad(170), 0));
const PORTALS_RADIUS = 27;

function addCourse(workspace: Workspace, name: string, reward: number): Folder {
	const folder = addFolder(name, workspace);
	folder.SetAttribute(COURSE, name);
	folder.SetAttribute("Reward", reward);
	return folder;
}

/** Flags beside a pad, and a balloon above it. */
function dressForRace({ model, frame }: Stage, index: number): void {
	const scenery = new Scenery("Race day", model, frame);
	const color = Color3.fromHex(BALLOONS[index % BALLOONS.size()]);
	// The first and the last pad have gates.
	const flagSides = index === 0 || index === SPRINT_PATTERNS.size() ? [] : [-1, 1];
	for (const side of flagSides) {
		scenery.drum([side * 5.3, 10, 0], 0.4, 10.5, WHITE);
		scenery.block([side * 7.3, 8.6, 0], [3.6, 2.4, 0.2], color);
	}
	const [x, y, z] = [index % 2 === 0 ? -34 : 30, 22 + (index % 3) * 4, -44];
	scenery.ball([x, y, z], 15, color);
	scenery.drum([x, y + 1, z], 15.3, 2, WHITE);
	scenery.drum([x, y - 6, z], 5, 2.5, color);
	scenery.drum([x, y - 8, z], 0.4, 3, BARK);
	scenery.block([x, y - 12, z], [3.4, 2.6, 3.4], BARK, Enum.Material.WoodPlanks);
}

function addSprint(workspace: Workspace, kit: Instance, dice: Dice, lobby: CFrame): Folder {
	const sprint = addCourse(workspace, "Sprint", 5);
	const plans = SPRINT_PATTERNS.map((name): StagePlan => {
		return { palette: SPRINT, difficulty: 0.2, pattern: PATTERNS.find((pattern) => pattern.name === name)! };
	});
	const stages = layStages(sprint, [...plans, { palette: SPRINT, difficulty: 0 }], kit, dice);
	removeStartArea(stages[0].model);
	stages.forEach((stage, index) => dressForRace(stage, index));
	const finish = stages[plans.size()].frame;
	addPortal(sprint, kit, LOBBY, WAY_BACK, finish.mul(BESIDE_PODIUM));
	moveBy(sprint, lobby.mul(SPRINT_FINISH).mul(finish.Inverse()));
	return sprint;
}

function addTower(workspace: Workspace, kit: Instance, dice: Dice, lobby: CFrame): Folder {
	const tower = addCourse(workspace, "Tower", 20);
	tower.SetAttribute("Tower", true);
	addPortal(tower, kit, LOBBY, WAY_BACK, layTower(tower, TOWER_PADS, kit, dice));
	moveBy(tower, lobby.mul(TOWER_MIDDLE));
	return tower;
}

/**
 * The place that comes with the starter: a lobby, the generated course as Main, a sprint and a tower.
 * Saves know coins by their position, so Main stays exactly where `generateCourse` lays it.
 */
export function generateShippedPlace(place: DataModel, count: number, seed: number): void {
	const workspace = place.GetService("Workspace");
	const kit = kitOf(place);
	const dice = new Dice(seed);

	const stages = generateCourse(place, count, seed);
	const main = stages[0].model.Parent!;
	main.Name = MAIN;
	main.SetAttribute(COURSE, MAIN);
	removeStartArea(stages[0].model);
	addPortal(main, kit, LOBBY, WAY_BACK, stages[count - 1].frame.mul(BESIDE_PODIUM));
	// The sea lies under all three courses, so it must outlast Main.
	const sea = addFolder("Sea", workspace);
	for (const part of main.GetDescendants()) if (part.Name === "Sea") part.Parent = sea;

	const middle = stages[0].frame.mul(BEHIND_FIRST_PAD);
	const lobby = buildLobby(kit, dice);
	moveBy(lobby, middle);
	lobby.Parent = workspace;
	aimCamera(workspace, lobby.FindFirstChildWhichIsA("SpawnLocation")!.CFrame);

	function showInLobby(course: Instance, color: Color3, portalDegrees: number, boards: Record<string, number>): void {
		const display = addFolder("In the lobby", course);
		addPortal(display, kit, course.Name, color, middle.mul(spotInLobby(portalDegrees, PORTALS_RADIUS)));
		for (const board of ["BestTime", "Wins"]) {
			if (board in boards) addBoard(display, kit, board, color, middle.mul(spotInLobby(boards[board], BOARDS_RADIUS)));
		}
	}
	showInLobby(main, TIERS[0].color, -34, { BestTime: 34, Wins: 180 });
	showInLobby(addSprint(workspace, kit, dice, middle), SPRINT.color, -66, { BestTime: -97 });
	showInLobby(addTower(workspace, kit, dice, middle), TIERS[3].color, 66, { BestTime: 97 });
}
