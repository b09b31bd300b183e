import { hasFeature, placeOf, type Studio } from "tools/testing/places";
import { addInventory } from "tools/testing/inventory";
import { addSaveField, Obby, sellThings, STORE } from "tools/testing/scenario";
import { addCourse, addLobby } from "tools/testing/worlds";
import type { Guest } from "tools/engine/guest";
import type { Server } from "tools/engine/server";
import { Crowd, USERS } from "./crowd";
import { Model } from "./model";
import { BONUS, OLD_COINS, OLD_STAGE, TRAIL_PRICE } from "./stored";

export const STAGES = 10;
export const LAVA_STAGES = 3;
export const TRAILS = ["t1", "t2", "t3", "t4", "t5", "t6"];

/** Soon after this a new hour begins, which gives the saves a version to restore. */
const START_SECONDS = 3560;
/** Later servers import the old stage too. By then players have progress that an import could take away. */
const UPDATE_AFTER_SECONDS = 50;
const STRATEGIES = ["keepBetter", "overwrite", "everyJoin"] as const;

export function layCourse(studio: Studio): void {
	studio.row(STAGES);
	for (const number of $range(1, STAGES)) {
		studio.find(`Coin${number}`).SetAttribute("Id", number);
		studio.find(`Coin${number}`).SetAttribute("Value", 2 ** number);
	}
}

/** The same, with a lobby and a second course. Without wins, a model could not tell its rewards from other coins. */
export function layCourses(studio: Studio): void {
	layCourse(studio);
	addLobby(studio);
	addCourse(studio, "Lava", 60, LAVA_STAGES, { Reward: hasFeature("rebirth") ? BONUS : 0 });
	for (const number of $range(1, LAVA_STAGES)) {
		studio.find(`LavaCoin${number}`).SetAttribute("Id", number);
		studio.find(`LavaCoin${number}`).SetAttribute("Value", 0);
	}
}

const course = placeOf(layCourse);
export const courses = placeOf(layCourses);

/** A run in which the game's own features, and a programmer's, change the saves. */
export class Stage extends Crowd {
	readonly model: Model;
	private readonly strategy: (typeof STRATEGIES)[number];
	/** How far a clock may be from the true time. */
	private readonly skewSeconds: number;
	private readonly renamesPets: boolean;

	constructor(seed: number, events: Record<string, number>, place = course()) {
		super(new Obby(place, { seed, signals: seed % 2 === 0 ? "deferred" : "immediate" }), events);
		const { cloud, clock } = this.obby;
		this.strategy = STRATEGIES[seed % STRATEGIES.size()];
		[this.skewSeconds, this.renamesPets] = [this.dice.pick([0.5, 0.5, 30]), this.dice.chance(0.4)];
		if (this.skewSeconds > 1) this.log.event("skew", `up to ${this.skewSeconds} s`);
		this.model = new Model(this.log, this.weather, this.strategy, this.skewSeconds * 2 + 0.1);
		cloud.storage.watchers.push((commit) => {
			const userId = tonumber(commit.key.match("^Player_(%d+)$")[0]);
			if (commit.store === `${STORE}/global` && userId !== undefined) this.model.onCommit(userId, commit, clock.now);
		});
		for (const userId of USERS) {
			cloud.storage.write("Old", tostring(userId), OLD_COINS);
			cloud.storage.write("OldStages", tostring(userId), OLD_STAGE);
		}
		this.obby.run(START_SECONDS);
	}

	newServer(): Server {
		const isUpdated = this.obby.clock.now > START_SECONDS + UPDATE_AFTER_SECONDS;
		return this.obby.start({
			clockSkewSeconds: this.dice.between(-this.skewSeconds, this.skewSeconds),
			config: (config) => {
				sellThings(config);
				config.rebirth.multiplierStep = 0;
				config.shop.trails = TRAILS.map((id) => ({ id, name: id, price: TRAIL_PRICE, colors: [] }));
				const coins = { name: "old", store: "Old", convert: (Coins: number) => ({ Coins }) };
				const stage = { name: "stage", store: "OldStages", convert: (Checkpoint: number) => ({ Checkpoint }) };
				config.imports.sources = isUpdated ? [coins, { ...stage, strategy: this.strategy }] : [coins];
			},
			before: (server) => {
				addSaveField(server, "Bonuses", new Set<string>());
				addInventory(server, isUpdated && this.renamesPets);
			},
		});
	}

	override join(userId: number, server = this.serverFor(userId)): Guest {
		const { firstJoinedAt } = this.model.gains;
		if (!firstJoinedAt.has(`${userId} ${server.name}`)) firstJoinedAt.set(`${userId} ${server.name}`, server.clock.now);
		return super.join(userId, server);
	}

	override noteShutdown(server: Server): void {
		this.model.noteShutdown(server);
	}

	/** Steps on a course's first pad if need be, and says whether the player is in that course. */
	enter(guest: Guest, course: string, firstPad: string): boolean {
		const isInIt = (): boolean => (guest.player.GetAttribute("CurrentCourse") ?? "Main") === course;
		if (isInIt()) return true;
		this.touch(guest, firstPad);
		this.obby.run(0.6);
		return guest.isHere && isInIt();
	}

	/** The player steps on a part, and the server hears of it. */
	touch(guest: Guest, name: string): void {
		const part = guest.server.service("Workspace").instance().FindFirstChild(name, true) as BasePart;
		guest.moveTo(part.Position);
		guest.touch(part);
		this.obby.run(0);
	}
}
