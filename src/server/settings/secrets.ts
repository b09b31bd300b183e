import { ServerStorage } from "@rbxts/services";
import { config } from "shared/config";
import { settingsProblems } from "shared/settings";
import { applySecrets, misplacedSecrets } from "shared/settings/secrets";

/** @internal Reads the settings that only the server may know. Call it before anything waits, so that no player is here yet. */
export function startSecrets(): void {
	for (const problem of applySecrets(game, config)) settingsProblems.push(problem);
	for (const secret of misplacedSecrets(game)) secret.Parent = ServerStorage;
}
