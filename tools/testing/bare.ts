import { MARK } from "tools/util/mark";
import { Place } from "tools/engine/place";
import type { Realm } from "tools/engine/realm";
import { World, type WorldOptions } from "tools/engine/world";
import { reread } from "tools/place/files";
import { Studio } from "./places";

/** A world in which none of the game's scripts run, for specs of the engine itself. */
export function bareWorld(edit?: (studio: Studio) => void, options: WorldOptions = {}): World {
	const studio = new Studio();
	for (const root of studio.roots) root.SetAttribute(MARK, undefined);
	edit?.(studio);
	return new World(new Place(reread(studio.file), []), options);
}

/** Runs Luau as a script of that server or client, and gives what it returns. It may yield. */
export function runLuau<T = unknown>(realm: Realm, source: string, seconds = 120): T {
	const module = realm.add("ModuleScript", "Snippet", undefined, { Source: source });
	let result: { value: unknown } | undefined;
	const thread = realm.scheduler.spawn(() => (result = { value: realm.runtime.require(module) }));
	realm.world.runUntil(() => coroutine.status(thread) === "dead", seconds);
	return result?.value as T;
}
