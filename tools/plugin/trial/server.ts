import { Players, ReplicatedStorage, Workspace } from "@rbxts/services";
import { livingBody, SAVE_STATUS, Stamp } from "shared/for-tools";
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

function play(trial: Trial, player: Player, remote: RemoteEvent): TrialResult {
	// The game takes a write to its leaderstat as a change of stage.
	(player.WaitForChild("leaderstats").WaitForChild(Stamp.stage) as NumberValue).Value = trial.stage;
	waitUntil(() => player.GetAttribute(Stamp.stage) === trial.stage, 5);
	const respawn = timeRespawn(player);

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
	return {
		legs,
		findings: [respawn, ...findings],
		errors,
		savedStage: isKept ? tonumber(player.GetAttribute(Stamp.stage)) : undefined,
	};
}

function rejoin({ stage }: Trial, player: Player): TrialResult {
	waitUntil(() => player.GetAttribute(SAVE_STATUS) !== "loading" && player.GetAttribute(Stamp.stage) === stage, 15);
	const now = player.GetAttribute(Stamp.stage);
	return {
		legs: [],
		errors: [],
		findings: [finding("A rejoin's save", now === stage, `left at stage ${stage}, and came back at ${now}`)],
	};
}

/** The game saves to its Studio store here, never to the live one. */
export function runTrial(trial: Trial): void {
	const errors = collectErrors("Server");
	const [folder, remote] = [new Instance("Folder"), new Instance("RemoteEvent")];
	[folder.Name, remote.Name, remote.Parent] = [FOLDER, "Remote", folder];
	folder.SetAttribute("Kind", trial.obbyTrial);
	folder.SetAttribute("Stage", trial.stage);
	folder.Parent = ReplicatedStorage;

	const [ran, result] = pcall((): TrialResult => {
		const first = (): Player | undefined => Players.GetPlayers()[0];
		const isPlaying = waitUntil(
			() => first()?.GetAttribute(Stamp.stage) !== undefined && livingBody(first()!) !== undefined,
			START_SECONDS,
		);
		if (!isPlaying)
			return { legs: [], errors: [], findings: [finding("Start", false, "the player never got a body and a stage")] };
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
