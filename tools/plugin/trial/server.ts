import { Players, ReplicatedStorage, Workspace } from "@rbxts/services";
import {
	findCourse,
	isSameCourse,
	livingBody,
	type NamedCourse,
	rootHeight,
	SAVE_STATUS,
	Stamp,
	topOf,
} from "shared/for-tools";
import { coursesNow, setAttribute } from "../edits/orders";
import {
	collectErrors,
	finding,
	type Finding,
	FOLDER,
	testService,
	type Trial,
	type TrialResult,
	waitUntil,
} from "./protocol";

const START_SECONDS = 60;
const ENTRY = { tries: 10, seconds: 1.5, dropStuds: 1 };
const LANDING_SECONDS = 1.5;
const SAVE_SECONDS = 30;
const SLOWEST_RESPAWN_SECONDS = 5;
/** The client says that it lives this often, at the least. */
const SILENT_SECONDS = 180;

/** The client's Workspace is streamed, and its movers are on the move. The bot plans on this. */
function copyOfCourse(): Instance {
	const copy = new Instance("Folder");
	copy.Name = "Course";
	for (const child of Workspace.GetChildren()) {
		if (
			child.IsA("Terrain") ||
			child.IsA("Camera") ||
			child.IsA("LuaSourceContainer") ||
			Players.GetPlayerFromCharacter(child)
		)
			continue;
		const twin = child.Clone() as Instance | undefined;
		for (const member of twin?.GetDescendants() ?? []) if (member.IsA("LuaSourceContainer")) member.Destroy();
		if (twin) twin.Parent = copy;
	}
	copy.SetAttribute("Count", copy.GetDescendants().size());
	return copy;
}

function timeRespawn(player: Player): Finding {
	const [old, diedAt] = [livingBody(player), os.clock()];
	if (old) old.humanoid.Health = 0;
	const isBack = waitUntil(
		() => livingBody(player) !== undefined && player.Character !== old?.character,
		START_SECONDS,
	);
	const seconds = os.clock() - diedAt;
	return finding(
		"Respawn",
		isBack && seconds <= SLOWEST_RESPAWN_SECONDS,
		isBack ? "back after %.1f s".format(seconds) : "no new body came",
	);
}

function isIn(player: Player, course: string): boolean {
	return isSameCourse(tostring(player.GetAttribute(Stamp.currentCourse)), course);
}

/** Only in the test's copy of the place, so that the maker need not finish another course first. */
function unlock(course: NamedCourse | undefined): void {
	for (const holder of course?.holders ?? []) setAttribute(holder, "Requires", undefined);
}

/** Drops the player onto the first pad. A plugin cannot call the game's modules, as it would get copies of them. */
function enter(player: Player, { name, stages }: NamedCourse): boolean {
	for (const _ of $range(1, ENTRY.tries)) {
		if (isIn(player, name)) break;
		const body = livingBody(player);
		if (body)
			body.root.CFrame = new CFrame(
				topOf(stages[0][0].part).add(Vector3.yAxis.mul(rootHeight(body) + ENTRY.dropStuds)),
			);
		waitUntil(() => isIn(player, name), ENTRY.seconds);
	}
	return isIn(player, name);
}

function goToStage(player: Player, stage: number): void {
	// The game takes a write to its leaderstat as a change of stage.
	(player.WaitForChild("leaderstats").WaitForChild(Stamp.stage) as NumberValue).Value = stage;
	waitUntil(() => player.GetAttribute(Stamp.stage) === stage, 5);
}

function isTower(course: string): boolean {
	return findCourse(coursesNow(), course)?.isTower === true;
}

/** Where their next visit should begin. */
function savedPlaceOf(player: Player): TrialResult["saved"] {
	const course = tostring(player.GetAttribute(Stamp.currentCourse));
	const stage = isTower(course) ? 1 : tonumber(player.GetAttribute(Stamp.stage));
	return stage === undefined ? undefined : { course, stage };
}

function cannotStart(why: string): TrialResult {
	return { legs: [], errors: [], findings: [finding("Start", false, why)] };
}

function play(trial: Trial, player: Player, remote: RemoteEvent): TrialResult {
	const course = findCourse(coursesNow(), trial.course);
	if (!course || !enter(player, course))
		return cannotStart(`the player could not enter ${trial.course} by its first pad`);
	// A death begins a tower again, and so does the new body's landing on its first pad. So the stage is set after both.
	const respawn = timeRespawn(player);
	task.wait(LANDING_SECONDS);
	goToStage(player, trial.stage);

	let [result, heardAt] = [undefined as TrialResult | undefined, os.clock()];
	remote.OnServerEvent.Connect((_, sent) => ([result, heardAt] = [sent as TrialResult | undefined, os.clock()]));
	remote.FireClient(player);
	waitUntil(() => result !== undefined || os.clock() - heardAt > SILENT_SECONDS, math.huge);
	const { legs, findings, errors } = result ?? {
		legs: [],
		findings: [finding("The bot", false, "it did not answer")],
		errors: [],
	};

	const isKept =
		player.GetAttribute(SAVE_STATUS) !== "memory" &&
		waitUntil(() => player.GetAttribute(SAVE_STATUS) === "saved", SAVE_SECONDS);
	return { legs, findings: [respawn, ...findings], errors, saved: isKept ? savedPlaceOf(player) : undefined };
}

function rejoin({ course, stage }: Trial, player: Player): TrialResult {
	const isBack = (): boolean => isIn(player, course) && player.GetAttribute(Stamp.stage) === stage;
	waitUntil(() => player.GetAttribute(SAVE_STATUS) !== "loading" && isBack(), 15);
	const elsewhere = isIn(player, course) ? "" : ` in ${player.GetAttribute(Stamp.currentCourse)}`;
	const now = `came back at ${player.GetAttribute(Stamp.stage)}${elsewhere}`;
	const detail = isTower(course)
		? `left a tower, which begins again, and ${now}`
		: `left at stage ${stage}, and ${now}`;
	return { legs: [], errors: [], findings: [finding("A rejoin's save", isBack(), detail)] };
}

/** The game saves to its Studio store here, never to the live one. */
export function runTrial(trial: Trial): void {
	const errors = collectErrors("Server");
	const [folder, remote] = [new Instance("Folder"), new Instance("RemoteEvent")];
	[folder.Name, remote.Name, remote.Parent] = [FOLDER, "Remote", folder];
	folder.SetAttribute("Kind", trial.obbyTrial);
	folder.SetAttribute("Stage", trial.stage);
	folder.SetAttribute("CourseName", trial.course);
	folder.Parent = ReplicatedStorage;
	unlock(findCourse(coursesNow(), trial.course));

	const [ran, result] = pcall((): TrialResult => {
		const first = (): Player | undefined => Players.GetPlayers()[0];
		const isPlaying = waitUntil(
			() => first()?.GetAttribute(Stamp.stage) !== undefined && livingBody(first()!) !== undefined,
			START_SECONDS,
		);
		if (!isPlaying) return cannotStart("the player never got a body and a stage");
		if (trial.obbyTrial === "rejoin") return rejoin(trial, first()!);
		copyOfCourse().Parent = folder;
		return play(trial, first()!, remote);
	});
	testService()!.EndTest(
		ran
			? { ...result, errors: [...errors, ...result.errors] }
			: { legs: [], findings: [], errors: [...errors, `Plugin: ${result}`] },
	);
}
