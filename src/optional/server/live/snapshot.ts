import { Deadline } from "server/saves/cloud/deadline";
import { warnOnce } from "shared/util/warn-once";

const FIRST_RETRY_SECONDS = 5;
const LONGEST_RETRY_SECONDS = 120;

/** Roblox may stop updating a snapshot that nothing holds. */
let snapshot: ConfigSnapshot | undefined;

function isSound({ Error }: ConfigSnapshot): boolean {
	return Error === Enum.ConfigSnapshotErrorState.None;
}

function request(isWanted: () => boolean): void {
	const answer = game.GetService("ConfigService").GetConfigAsync();
	if (!isSound(answer)) error(answer.Error.Name, 0);
	if (isWanted()) snapshot = answer;
}

function waitForSnapshot(): ConfigSnapshot {
	const deadline = new Deadline();
	let seconds = FIRST_RETRY_SECONDS;
	while (deadline.run(request) !== undefined) {
		// A single failure is not worth a line in the Output.
		if (seconds === LONGEST_RETRY_SECONDS)
			warnOnce("Roblox's Configs cannot be loaded, so this server uses the place's own settings. It keeps trying.");
		task.wait(seconds);
		seconds = math.min(seconds * 2, LONGEST_RETRY_SECONDS);
	}
	return snapshot!;
}

/** @internal Yields until the configs have loaded. It calls back then, and after each change. */
export function followConfigs(onSnapshot: (snapshot: ConfigSnapshot) => void): ConfigSnapshot {
	const followed = waitForSnapshot();
	function refresh(): void {
		followed.Refresh();
		if (isSound(followed)) onSnapshot(followed);
	}
	followed.UpdateAvailable.Connect(refresh);
	refresh();
	return followed;
}
