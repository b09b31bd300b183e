// Every client gets all that is in ReplicatedStorage. So a secret section, such as the codes, is kept in ServerStorage.
import { settings } from "../config";
import { type Problem, problemWith } from "../course/problem";
import { rulesOf, Section } from "./declare";
import { overlay, SETTINGS } from "./overlay";
import { isSameName } from "./typed";

const sections = [...(settings as unknown as Map<string, unknown>)];
const secrets = sections.filter(([, declared]) => declared instanceof Section && declared.isSecret);

/** @internal */
export const secretRules = rulesOf(new Map(secrets), true) ?? {};

/** @internal */
export function isSecret(sectionName: string): boolean {
	return secrets.some(([name]) => isSameName(name, sectionName));
}

/** @internal The secret sections that a maker has put among the other settings. */
export function misplacedSecrets(place: DataModel): Instance[] {
	const holder = place.GetService("ReplicatedStorage").FindFirstChild(SETTINGS);
	return holder?.GetChildren().filter(({ Name }) => isSecret(Name)) ?? [];
}

/** @internal Changes `config` by ServerStorage.ObbySettings. It gives what is wrong there, and what belongs there. */
export function applySecrets(place: DataModel, config: object): Problem[] {
	const rest = `must be kept from players, but is in ReplicatedStorage. The game hides it as it starts. Move it to ServerStorage.${SETTINGS}.`;
	return [
		...misplacedSecrets(place).map((secret) => problemWith(secret, "misplaced-secret", rest)),
		...overlay(place.GetService("ServerStorage").FindFirstChild(SETTINGS), config, secretRules),
	];
}
