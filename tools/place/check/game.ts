import type { Code } from "../code";
import { graft } from "../graft";
import { checkPlace, type Findings } from ".";
import { checkConfig } from "./config";

/** The faults of the config, and of the place once it holds today's code. */
export function checkGame(place: DataModel, code: Code): Findings {
	const { checkpoints, problems } = checkPlace(place, graft(place, code).roots);
	return { checkpoints, problems: [...checkConfig(code), ...problems] };
}
