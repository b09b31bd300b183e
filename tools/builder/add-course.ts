import { COURSE, LOBBY, mainPart, type Pad, readLobbySpawn, Tag } from "shared/for-tools";
import { Survey } from "tools/bot/survey";
import { type Solid, solidOfPart } from "tools/physics/solid";
import { breath } from "tools/util/breath";
import { Dice } from "tools/util/dice";
import { refuse } from "tools/util/refusal";
import { findClearing } from "./clearing";
import { checkNewName } from "./course-name";
import { buildStart } from "./ends";
import { BESIDE_PODIUM } from "./landmarks";
import { addFolder } from "./parts/folders";
import { moveBy } from "./parts/lane";
import { addPortal, WAY_BACK } from "./parts/portal";
import { FARTHEST_STUDS, findPortalSpot } from "./portal-spot";
import { headingOf } from "./shapes";
import { layStages, planStages } from "./stages";
import { groupsIn, keepGroupsApart } from "./switch-groups";
import { layTower } from "./tower";

const PORTAL_COLORS = ["339af0", "f06595", "20c997", "fa5252"];
/** Where a course goes in a place that has nowhere to start yet. */
export const EMPTY_HOME = new Vector3(0, 60, 0);
/** Round a course that is only a start pad so far. */
const GROWING_STUDS = 300;

export interface NewCourse {
	readonly name: string;
	readonly stages: number;
	readonly seed: number;
	readonly isTower: boolean;
}

export interface AddedCourse {
	readonly name: string;
	readonly path: string;
	/** The spawn that its portal is near, and where its portal back leads. Not for the first course of a place. */
	readonly portals?: { readonly near: string; readonly backTo: string };
	/** Whether newcomers now begin in it. */
	readonly isFirst: boolean;
}

/** Where newcomers begin, and the name by which a portal leads there. */
export function findHome(survey: Survey): { spawn: Pad; name: string } | undefined {
	const [lobbySpawn] = survey.tagged(Tag.lobbySpawn).mapFiltered((instance) => readLobbySpawn(instance, () => {}));
	if (lobbySpawn) return { spawn: lobbySpawn, name: LOBBY };
	const [first] = survey.courses;
	return first && { spawn: first.stages[0][0], name: first.name };
}

/** What a player at the spawn may be heading for, or looking at. */
function sightsFrom(spawn: Pad, survey: Survey): Vector3[] {
	const here = spawn.part.CFrame.Position;
	return [Tag.checkpoint, Tag.portal, Tag.leaderboard]
		.reduce((all: Instance[], tag) => [...all, ...survey.tagged(tag)], [])
		.mapFiltered((instance) => mainPart(instance)?.CFrame.Position)
		.filter((position) => position.sub(here).Magnitude < FARTHEST_STUDS * 2);
}

function solidsOf(survey: Survey): Solid[] {
	return survey.everything.mapFiltered((part) => {
		breath.take();
		return part.IsA("BasePart") && part.ClassName !== "Terrain" ? solidOfPart(part, part) : undefined;
	});
}

/** Gives the spot at its finish for a portal. A course of one stage has no finish yet. */
function layCourse(folder: Instance, { stages, seed, isTower }: NewCourse, kit: Instance): CFrame | undefined {
	const dice = new Dice(seed);
	if (isTower) return layTower(folder, stages, kit, dice);
	if (stages > 1) return layStages(folder, planStages(stages, dice), kit, dice)[stages - 1].frame.mul(BESIDE_PODIUM);
	buildStart(kit, true).Parent = folder;
}

/** A Folder with the course and its portals, clear of all that the place holds. It is not in the place yet. */
export function buildCourse(survey: Survey, kit: Instance, wanted: NewCourse): Folder {
	const name = checkNewName(wanted.name, survey);
	const home = findHome(survey);
	const solids = solidsOf(survey);

	// A script that looks for the maker's own Workspace.Lava must still find it.
	const folder = addFolder(survey.workspace.FindFirstChild(name) ? `${name} course` : name);
	folder.SetAttribute(COURSE, name);
	if (wanted.isTower) folder.SetAttribute("Tower", true);
	const finish = layCourse(folder, wanted, kit);
	keepGroupsApart(
		folder,
		groupsIn((tag) => survey.tagged(tag)),
	);
	if (home && finish) addPortal(folder, kit, home.name, WAY_BACK, finish);
	const origin = home?.spawn.part.CFrame.Position ?? EMPTY_HOME;
	const clearing = findClearing(folder, solids, origin, finish ? undefined : GROWING_STUDS);
	// One that has yet to grow faces away from all else.
	const heading = finish ? 0 : headingOf(clearing.sub(origin));
	moveBy(folder, CFrame.Angles(0, heading, 0).add(clearing));
	if (!home) return folder;

	const spot =
		findPortalSpot(home.spawn, solids, sightsFrom(home.spawn, survey)) ??
		refuse(
			`There is no room for a portal near ${home.spawn.instance.GetFullName()}, so nothing was changed. Clear a space 14 studs wide that a player can walk straight to, within ${FARTHEST_STUDS} studs of it.`,
		);
	addPortal(folder, kit, name, Color3.fromHex(PORTAL_COLORS[survey.courses.size() % PORTAL_COLORS.size()]), spot);
	return folder;
}

/** Adds one Folder to Workspace, and changes nothing else. */
export function addCourse(place: DataModel, kit: Instance, wanted: NewCourse): AddedCourse {
	const survey = new Survey(place);
	const home = findHome(survey);
	const folder = buildCourse(survey, kit, wanted);
	folder.Parent = survey.workspace;

	const name = folder.GetAttribute(COURSE) as string;
	const isFirst = home?.name !== LOBBY && new Survey(place).courses[0].name.lower() === name.lower();
	const portals = home && { near: home.spawn.instance.GetFullName(), backTo: home.name };
	return { name, path: folder.GetFullName(), portals, isFirst };
}
