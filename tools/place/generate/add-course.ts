import { COURSE, findAttribute, LOBBY, mainPart, type Pad, readLobbySpawn, Tag } from "shared/for-tools";
import { Survey } from "tools/bot/survey";
import { type Solid, solidOfPart } from "tools/physics/solid";
import { Dice } from "tools/util/dice";
import { refuse } from "../protocol";
import { findClearing } from "./clearing";
import { checkNewName } from "./course-name";
import { BESIDE_PODIUM } from "./landmarks";
import { addFolder } from "./parts/folders";
import { moveBy } from "./parts/lane";
import { addPortal, WAY_BACK } from "./parts/portal";
import { FARTHEST_STUDS, findPortalSpot } from "./portal-spot";
import { layStages, planStages } from "./stages";
import { layTower } from "./tower";

const PORTAL_COLORS = ["339af0", "f06595", "20c997", "fa5252"];
/** Where a course goes in a place that has nowhere to start yet. */
const EMPTY_HOME = new Vector3(0, 60, 0);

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
function findHome(survey: Survey): { spawn: Pad; name: string } | undefined {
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
	return survey.everything.mapFiltered((part) =>
		part.IsA("BasePart") && part.ClassName !== "Terrain" ? solidOfPart(part, part) : undefined,
	);
}

/** A switch's group reaches across the whole place, so ours must not share one with a door that is there. */
function keepGroupsApart(course: Instance, survey: Survey): void {
	const taken = new Set(survey.everything.map((instance) => tostring(findAttribute(instance, "Group")).lower()));
	for (const instance of course.GetDescendants()) {
		const group = instance.GetAttribute("Group") as string | undefined;
		if (group === undefined) continue;
		let free = group;
		for (let copy = 2; taken.has(free.lower()); copy++) free = `${group} ${copy}`;
		instance.SetAttribute("Group", free);
	}
}

/** Gives the spot at its finish for a portal. */
function layCourse(folder: Instance, { stages, seed, isTower }: NewCourse, kit: Instance): CFrame {
	const dice = new Dice(seed);
	if (isTower) return layTower(folder, stages, kit, dice);
	return layStages(folder, planStages(stages, dice), kit, dice)[stages - 1].frame.mul(BESIDE_PODIUM);
}

/** Adds one Folder to Workspace, and changes nothing else. */
export function addCourse(place: DataModel, kit: Instance, wanted: NewCourse): AddedCourse {
	const survey = new Survey(place);
	const name = checkNewName(wanted.name, survey);
	const home = findHome(survey);
	const solids = solidsOf(survey);

	// A script that looks for the maker's own Workspace.Lava must still find it.
	const folder = addFolder(survey.workspace.FindFirstChild(name) ? `${name} course` : name);
	folder.SetAttribute(COURSE, name);
	if (wanted.isTower) folder.SetAttribute("Tower", true);
	const finish = layCourse(folder, wanted, kit);
	keepGroupsApart(folder, survey);
	if (home) addPortal(folder, kit, home.name, WAY_BACK, finish);
	moveBy(folder, new CFrame(findClearing(folder, solids, home?.spawn.part.CFrame.Position ?? EMPTY_HOME)));

	const near = home?.spawn.instance.GetFullName();
	if (home) {
		const spot =
			findPortalSpot(home.spawn, solids, sightsFrom(home.spawn, survey)) ??
			refuse(
				`There is no room for a portal near ${near}, so nothing was changed. Clear a space 14 studs wide that a player can walk straight to, within ${FARTHEST_STUDS} studs of it.`,
			);
		const color = Color3.fromHex(PORTAL_COLORS[survey.courses.size() % PORTAL_COLORS.size()]);
		addPortal(folder, kit, name, color, spot);
	}
	folder.Parent = survey.workspace;

	const isFirst = home?.name !== LOBBY && new Survey(place).courses[0].name.lower() === name.lower();
	return { name, path: folder.GetFullName(), portals: home && { near: near!, backTo: home.name }, isFirst };
}
