import { Players, ReplicatedStorage, Workspace } from "@rbxts/services";
import { findCourse, livingBody, SAVE_STATUS, Stamp } from "shared/for-tools";
import { coursesNow } from "../edits/orders";
import type { Listener } from "./log";
import { watchOwnTry } from "./own-try";
import { enter, goToStage, isIn, unlock } from "./placing";
import {
	ARGS,
	encodeTrial,
	finding,
	type Finding,
	FOLDER,
	type Pulse,
	SPARE_SECONDS,
	testService,
	type Trial,
	type TrialResult,
} from "./protocol";
import { attempt, waitUntil } from "./waiting";

const START_SECONDS = 60;
const LANDING_SECONDS = 1.5;
const SAVE_SECONDS = 30;
const SLOWEST_RESPAWN_SECONDS = 5;
/** A client that says nothing for this long is gone. */
const SILENT_SECONDS = 90;
/** At the end it waits for one more pulse, which has the client's last lines. */
const LAST_WORD = { afterSeconds: 1, withinSeconds: 10 };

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

function isTower(course: string): boolean {
	return findCourse(coursesNow(), course)?.isTower === true;
}

/** Where their next visit should begin. */
function savedPlaceOf(player: Player): TrialResult["saved"] {
	const course = tostring(player.GetAttribute(Stamp.currentCourse));
	const stage = isTower(course) ? 1 : tonumber(player.GetAttribute(Stamp.stage));
	return stage === undefined ? undefined : { course, stage };
}

/** The latest that the client has sent. */
interface Inbox {
	pulse?: Pulse;
	heardAt: number;
}

/** What the server finds. It is added to as the test goes, so that a test that breaks off has something to show. */
interface Notes {
	readonly findings: Finding[];
	saved?: TrialResult["saved"];
}

function play(trial: Trial, player: Player, remote: RemoteEvent, inbox: Inbox, notes: Notes): void {
	const course = findCourse(coursesNow(), trial.course);
	if (!course || !enter(player, course)) {
		notes.findings.push(finding("Start", false, `the player could not enter ${trial.course} by its first pad`));
		return;
	}
	// A death begins a tower again, and so does the new body's landing on its first pad. So the stage is set after both.
	notes.findings.push(timeRespawn(player));
	task.wait(LANDING_SECONDS);
	goToStage(player, trial.stage);

	remote.FireClient(player);
	waitUntil(() => inbox.pulse?.isDone === true || os.clock() - inbox.heardAt > SILENT_SECONDS, math.huge);
	if (!inbox.pulse?.isDone) {
		const why = inbox.pulse ? "it stopped answering" : "it never came. Restart Studio, so that the plugin loads again";
		notes.findings.push(finding("The bot", false, why));
		return;
	}
	const isKept =
		player.GetAttribute(SAVE_STATUS) !== "memory" &&
		waitUntil(() => player.GetAttribute(SAVE_STATUS) === "saved", SAVE_SECONDS);
	if (isKept) notes.saved = savedPlaceOf(player);
}

function rejoin({ course, stage }: Trial, player: Player): Finding {
	const isBack = (): boolean => isIn(player, course) && player.GetAttribute(Stamp.stage) === stage;
	waitUntil(() => player.GetAttribute(SAVE_STATUS) !== "loading" && isBack(), 15);
	const elsewhere = isIn(player, course) ? "" : ` in ${player.GetAttribute(Stamp.currentCourse)}`;
	const now = `came back at ${player.GetAttribute(Stamp.stage)}${elsewhere}`;
	const detail = isTower(course)
		? `left a tower, which begins again, and ${now}`
		: `left at stage ${stage}, and ${now}`;
	return finding("A rejoin's save", isBack(), detail);
}

function visit(trial: Trial, remote: RemoteEvent, inbox: Inbox, notes: Notes): void {
	unlock(findCourse(coursesNow(), trial.course));
	const isPlaying = (player: Player): boolean =>
		player.GetAttribute(Stamp.stage) !== undefined && livingBody(player) !== undefined;
	waitUntil(() => Players.GetPlayers().some(isPlaying), START_SECONDS);
	const player = Players.GetPlayers().find(isPlaying);
	if (!player) {
		notes.findings.push(finding("Start", false, "the player never got a body and a stage"));
	} else if (trial.obbyTrial === "rejoin") {
		notes.findings.push(rejoin(trial, player));
	} else if (trial.obbyTrial === "own") {
		notes.findings.push(watchOwnTry(trial, player));
	} else {
		copyOfCourse().Parent = remote.Parent;
		play(trial, player, remote, inbox, notes);
	}
}

function openLine(trial: Trial): RemoteEvent {
	const folder = new Instance("Folder");
	folder.Name = FOLDER;
	folder.SetAttribute(ARGS, encodeTrial(trial));
	const remote = new Instance("RemoteEvent");
	remote.Name = "Remote";
	remote.Parent = folder;
	folder.Parent = ReplicatedStorage;
	return remote;
}

/** The game saves to its Studio store here, never to the live one. */
export function runTrial(trial: Trial, listener: Listener): void {
	const remote = openLine(trial);
	const inbox: Inbox = { heardAt: os.clock() };
	remote.OnServerEvent.Connect((_, pulse) => {
		// A maker's script may fire every remote that it finds.
		if (!typeIs(pulse, "table") || !("isDone" in pulse)) return;
		inbox.pulse = pulse as Pulse;
		inbox.heardAt = os.clock();
	});
	const notes: Notes = { findings: [] };
	const visited = attempt(trial.botSeconds + SPARE_SECONDS.server, () => visit(trial, remote, inbox, notes));
	if (visited.kind !== "done")
		notes.findings.push(
			finding("The test's server", false, visited.kind === "threw" ? visited.why : "it ran out of time"),
		);

	const endedAt = os.clock();
	waitUntil(() => inbox.heardAt > endedAt + LAST_WORD.afterSeconds, LAST_WORD.withinSeconds);
	const { pulse } = inbox;
	const result: TrialResult = {
		legs: pulse?.legs ?? [],
		findings: [...notes.findings, ...(pulse?.findings ?? [])],
		figures: pulse?.figures ?? [],
		serverLog: listener.logOf(trial.id),
		clientLog: pulse?.log,
		saved: notes.saved,
	};
	testService()!.EndTest(result);
}
