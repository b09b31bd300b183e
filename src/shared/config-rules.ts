import { type Config, settings } from "./config";
import { rulesOf } from "./settings/declare";
import { violations } from "./util/rules";

export const configRules = rulesOf(settings) as { readonly [Name in keyof Config]?: object };

export function assertValidConfig(config: Config): void {
	const problems = violations(config, configRules, "config");
	if (problems.isEmpty()) return;
	error(
		`${problems.join(" ")} Change it in src/shared/config.ts, or in its feature's folder in src/optional/shared.`,
		0,
	);
}
