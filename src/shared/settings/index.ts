import { settings } from "../config";
import type { Problem } from "../course/problem";
import { textSettings } from "../text";
import { themeSettings } from "../theme";
import { defaultsOf, rulesOf } from "./declare";
import { overlay, overlayFromStudio } from "./overlay";

export { configChanged } from "./live";
export { SETTINGS } from "./overlay";

/** @internal The words and the theme are not in the config, so that their files may import it. */
export const allSettings = { text: textSettings, theme: themeSettings, ...settings };

/** The rules of all that ObbySettings can set. */
export const studioRules = rulesOf(allSettings, true)!;

/** The values in this place's ObbySettings that could not be used. */
export const settingsProblems = overlayFromStudio(defaultsOf(allSettings), studioRules);

/** Changes `config` by a place's ObbySettings, and gives the values that it could not take. */
export function applySettings(holder: Instance | undefined, config: object): Problem[] {
	// The words and the theme are looked through too, but have no place in a config.
	return overlay(holder, { ...config }, studioRules);
}

export function applyStudioSettings(config: object): void {
	for (const problem of overlayFromStudio(config, studioRules)) settingsProblems.push(problem);
}
