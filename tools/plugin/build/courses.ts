import { ServerStorage, Workspace } from "@rbxts/services";
import { COURSE, findCourse, MAIN, type NamedCourse, Tag, topOf } from "shared/for-tools";
import type { Terrain } from "tools/bot/terrain";
import { buildCourse, EMPTY_HOME } from "tools/builder/add-course";
import { findClearing } from "tools/builder/clearing";
import { buildStart, FINISH } from "tools/builder/ends";
import { addBoard, BEHIND_FIRST_PAD, BOARDS_RADIUS, buildLobby, spotInLobby } from "tools/builder/lobby";
import { addFolder } from "tools/builder/parts/folders";
import { moveBy } from "tools/builder/parts/lane";
import { TIERS } from "tools/builder/parts/tiers";
import { Dice } from "tools/util/dice";
import { refuse } from "tools/util/refusal";
import type { LiveCheck } from "../check/live-check";
import { show } from "../common/studio";
import { startJob } from "../edits/job";
import { record } from "../edits/record";
import { currentTerrain, neededKit, newSeed } from "./ready";

const PUT_AWAY = "SampleCourses";
const TOWER_PADS = 4;
/** What only our own courses and lobby hold. */
const SIGNS_OF_SAMPLE = ["In the lobby", "Landscape"];

function isSample(instance: Instance): boolean {
	return instance.IsA("Folder") && SIGNS_OF_SAMPLE.some((sign) => instance.FindFirstChild(sign) !== undefined);
}

function sampleCourses(courses: ReadonlyArray<NamedCourse>): Instance[] {
	const holdsPad = (folder: Instance): boolean =>
		courses.some(({ stages }) => stages[0][0].instance.IsDescendantOf(folder));
	return Workspace.GetChildren().filter((child) => isSample(child) && holdsPad(child));
}

/** Only in a place with no course, or whose Main has the very stages that it was generated with. */
export function canStartOwn(courses: ReadonlyArray<NamedCourse>): boolean {
	const stages = findCourse(courses, MAIN)?.stages;
	if (!stages) return courses.isEmpty();
	const finish = stages[stages.size() - 1][0].instance.Parent;
	return finish?.Name === `Stage ${stages.size()} ${FINISH}` && sampleCourses(courses).includes(finish.Parent!);
}

function addBoards(course: Instance, kit: Instance, middle: CFrame): void {
	const boards = addFolder("Boards", course);
	addBoard(boards, kit, "BestTime", TIERS[0].color, middle.mul(spotInLobby(34, BOARDS_RADIUS)));
	addBoard(boards, kit, "Wins", TIERS[0].color, middle.mul(spotInLobby(-34, BOARDS_RADIUS)));
}

/** Where the sample began, or else clear of all that is there. */
function firstFrame({ survey, all }: Terrain, start: Instance): CFrame {
	const pad = findCourse(survey.courses, MAIN)?.stages[0][0].part;
	if (pad) return pad.CFrame.Rotation.add(topOf(pad));
	return new CFrame(
		findClearing(
			start,
			all.map(({ still }) => still),
			EMPTY_HOME,
		),
	);
}

/** The sample goes to ServerStorage, with whatever the maker has put into it. */
export function startMyOwn(check: LiveCheck, hasLobby: boolean): string {
	return startJob("Making your start...", () => {
		const [terrain, kit] = [currentTerrain(check), neededKit()];
		const { courses } = terrain.survey;
		if (!canStartOwn(courses)) refuse("This place has a course of your own already.");
		const main = addFolder(MAIN);
		main.SetAttribute(COURSE, MAIN);
		const start = buildStart(kit, !hasLobby);
		start.Parent = main;
		const frame = firstFrame(terrain, start);
		moveBy(start, frame);

		const [spawn] = terrain.survey.tagged(Tag.lobbySpawn);
		const oldLobby = spawn?.Parent?.FindFirstChild("Hedge") && !courses.isEmpty() ? spawn.Parent : undefined;
		const lobby = hasLobby ? (oldLobby ?? buildLobby(kit, new Dice(1))) : undefined;
		const middle = frame.mul(BEHIND_FIRST_PAD);
		if (lobby && lobby !== oldLobby) moveBy(lobby, middle);
		if (lobby) addBoards(main, kit, middle);

		const samples = sampleCourses(courses);
		if (oldLobby && !hasLobby) samples.push(oldLobby);
		return record("Start my own", () => {
			const store = samples.isEmpty() ? undefined : addFolder(PUT_AWAY, ServerStorage);
			for (const sample of samples) sample.Parent = store;
			main.Parent = Workspace;
			if (lobby) lobby.Parent = Workspace;
			show(start);
			const kept = store ? ` The sample, with anything that you built in it, is in ServerStorage.${PUT_AWAY}.` : "";
			return `This is your start pad. Now add stages to it.${kept}`;
		});
	});
}

/** A world begins as a start pad. A tower comes whole. */
export function addNamedCourse(
	check: LiveCheck,
	name: string,
	isTower: boolean,
	onAdded: (name: string) => void,
): string {
	return startJob(isTower ? "Building a tower..." : "Adding a world...", () => {
		const wanted = { name, isTower, stages: isTower ? TOWER_PADS : 1, seed: newSeed() };
		const folder = buildCourse(currentTerrain(check).survey, neededKit(), wanted);
		return record("Add a course", () => {
			folder.Parent = Workspace;
			show(folder.FindFirstChild("Start")!);
			onAdded(folder.GetAttribute(COURSE) as string);
			return isTower
				? "Here is your tower. Its portal is near the spawn."
				: "This is its start pad. Now add stages to it.";
		});
	});
}
