import { placeOf, type Studio, todaysCode, todaysPluginCode } from "./places";
import { Blueprint } from "tools/engine/instances/blueprint";
import type { Node } from "tools/engine/instances/node";
import type { Place } from "tools/engine/place";
import { EditSession } from "tools/engine/studio/session";
import { World } from "tools/engine/world";
import { buildPlugin } from "tools/place/plugin-file";
import { addSettings } from "tools/settings/blanks";

let built: Blueprint | undefined;

/** As its file holds it. */
export function pluginFile(): Blueprint {
	const { serializeModel, deserializeModel } = lune.roblox;
	return (built ??= new Blueprint(
		deserializeModel(serializeModel([buildPlugin(todaysPluginCode(), todaysCode())]))[0],
		new Map(),
		{ last: -1e7 },
	));
}

/** Five stages with their settings, and whatever else the test builds. */
export const courseWith = (edit?: (studio: Studio) => void) =>
	placeOf((studio) => {
		addSettings(studio.row(5).file);
		edit?.(studio);
	});

/** A maker at Studio, with the plugin's panel open. */
export class Desk {
	readonly world: World;
	readonly studio: EditSession;

	constructor(
		place: Place,
		options: ConstructorParameters<typeof EditSession>[1] = {},
		signals: "deferred" | "immediate" = "deferred",
		seed?: number,
	) {
		this.world = new World(place, { signals, seed, scripts: {} });
		this.studio = new EditSession(this.world, options);
		this.studio.load(pluginFile());
		this.world.run(0.5);
		this.studio.clickToolbar();
		this.settle();
	}

	/** Until the plugin has nothing left to do. A search touches no instance, but it does leave a thread waiting. */
	settle(): this {
		const { studio, world } = this;
		let giveUpAt = world.clock.now + 600;
		// A play-test has a deadline of its own.
		const lastTestAt = world.clock.now + 3600;
		let calls = -1;
		while (calls !== studio.calls || (studio.scheduler.liveThreads() > 0 && world.faults.isEmpty())) {
			if (studio.test && world.clock.now < lastTestAt) giveUpAt = world.clock.now + 600;
			assert(world.clock.now < giveUpAt, "The plugin never came to rest");
			calls = studio.calls;
			world.run(0.4);
		}
		assert(world.faults.isEmpty(), world.faults[0]);
		return this;
	}

	press(...names: string[]): this {
		for (const name of names) {
			this.studio.hands.press(name);
			this.settle();
		}
		return this;
	}

	enter(name: string, text: string): this {
		this.studio.hands.enter(name, text);
		return this.settle();
	}

	find<T extends Instance = Part>(name: string): T {
		return (this.studio.game.FindFirstChild(name, true) ?? error(`No ${name}`)) as T;
	}

	select(...names: string[]): this {
		this.studio.select(names.map((name) => this.find(name)));
		return this.settle();
	}

	byHand(edit: () => unknown): this {
		this.studio.byHand(edit);
		return this.settle();
	}

	/** All the words that the panel shows. */
	words(): string {
		return this.studio.hands
			.look()
			.mapFiltered(({ node, text }) => text && node.get<string>("Text"))
			.join("\n");
	}

	overlay(className: string): Node[] {
		return this.studio
			.service("CoreGui")
			.subtree()
			.filter((node) => node.className === className);
	}
}
