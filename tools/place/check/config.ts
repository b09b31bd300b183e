import type { Problem } from "shared/for-tools";
import { Place } from "tools/engine/place";
import { World } from "tools/engine/world";
import type { Code } from "../code";

/** Has today's built code judge its own config, as it would on starting up. */
export function checkConfig({ roots }: Code): Problem[] {
	const server = new World(new Place(roots[0].FindFirstAncestorOfClass("DataModel")!, [])).startServer();
	const load = <T>(name: string): T => server.require<T>(`ReplicatedStorage.ObbyShared.${name}`);
	const [isValid, problem] = pcall(() => {
		const { assertValidConfig } = load<typeof import("shared/config-rules")>("config-rules");
		assertValidConfig(load<typeof import("shared/config")>("config").config);
	});
	return isValid
		? []
		: [
				{
					severity: "error",
					code: "bad-config",
					path: "src/shared/config.ts",
					message: `The game would not start: ${problem}`,
				},
			];
}
