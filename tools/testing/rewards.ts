import { LOST_REPLY, OUTAGE } from "tools/engine/cloud/cloud";
import type { Realm } from "tools/engine/realm";
import { checkGame } from "tools/place/check/game";
import { expectSame } from "./expect";
import { slowHop } from "./luau";
import { Studio, todaysCode } from "./places";
import { configOf, type Obby, type scenarios, type TestConfig } from "./scenario";
import type { Visitor } from "./visitor";

type Scenario = ReturnType<typeof scenarios>;
export type Edit = (config: TestConfig) => void;

/** Changes the config of a server or a client that is running. */
export function changeConfig(realm: Realm, edit: Edit): void {
	edit(configOf(realm));
	const settings = realm.require<typeof import("shared/settings")>("ReplicatedStorage.ObbyShared.settings");
	realm.scheduler.spawn(() => settings.configChanged.fire());
}

/** What `check` says of a small place, as "code: message". */
export function faultsOf(edit: (studio: Studio) => void): string[] {
	const studio = new Studio().row(2);
	edit(studio);
	return checkGame(studio.file, todaysCode()).problems.map(({ code, message }) => `${code}: ${message}`);
}

/** The words of the rewards that are listed on the open page. */
export function prizesShown(visitor: Visitor): string[] {
	const labels = [...visitor.client().hands.look()].sort((a, b) => a.box.y < b.box.y);
	return labels.filter(({ node }) => node.name === "Prize").map(({ node }) => node.get<string>("Text"));
}

interface Reward {
	/** It must pay 50 coins. */
	readonly config: Edit;
	/** Before the player first joins. */
	readonly prepare?: (obby: Obby) => void;
	/** Asks for it, and does not wait. */
	readonly ask: (visitor: Visitor) => void;
}

/** The ways in which any reward could be paid twice, or lost. */
export function paysOnce(scenario: Scenario, { config, prepare, ask }: Reward): void {
	function begin(obby: Obby): Visitor {
		prepare?.(obby);
		obby.start({ config });
		return obby.join();
	}
	function askAndWait(obby: Obby, visitor: Visitor, seconds = 5): void {
		ask(visitor);
		obby.run(seconds);
	}
	const logged = (obby: Obby): number =>
		obby.cloud.analytics.filter((line) => line.find("Source 50 ")[0] !== undefined).size();

	scenario("a double click pays once, and so does a rejoin", (obby) => {
		const visitor = begin(obby);
		ask(visitor);
		askAndWait(obby, visitor);
		expectSame([visitor.coins(), obby.record()!.Data.Coins], [50, 50]);
		const returned = obby.rejoin(visitor, { config });
		askAndWait(obby, returned);
		expectSame([returned.coins(), logged(obby)], [50, 1]);
	});

	for (const landsAfter of [0, 3]) {
		scenario(`a write that throws, but lands after ${landsAfter} s, pays once`, (obby) => {
			const visitor = begin(obby);
			const failing = obby.requests() + 1;
			obby.cloud.trouble = ({ method }) =>
				method === "UpdateAsync" && obby.requests() === failing ? { ...LOST_REPLY, landsAfter } : undefined;
			askAndWait(obby, visitor, 10);
			expectSame(obby.requests() > failing, true);
			askAndWait(obby, visitor);
			visitor.leave();
			expectSame([obby.record()!.Data.Coins, logged(obby)], [50, 1]);
		});
	}

	scenario("it is not used up while saving is down", (obby) => {
		const visitor = begin(obby);
		obby.cloud.trouble = ({ method }) => (method === "UpdateAsync" ? OUTAGE : undefined);
		askAndWait(obby, visitor.dropOn("Coin1", 16));
		expectSame([visitor.saveStatus(), visitor.coins()], ["retrying", 1]);
		obby.cloud.trouble = () => undefined;
		obby.run(30);
		askAndWait(obby, visitor);
		expectSame(obby.record()!.Data.Coins, 51);
	});

	scenario("two servers that cannot hear each other pay once", (obby) => {
		obby.cloud.hears = () => false;
		const first = begin(obby);
		obby.start({ config });
		const second = obby.join();
		obby.run(1);
		for (const _ of $range(1, 6)) {
			if (first.guest.isHere) ask(first);
			askAndWait(obby, second, 10);
		}
		expectSame([second.coins(), obby.record()!.Data.Coins], [50, 50]);
	});

	for (const seconds of [4, 40]) {
		scenario(`a hop while the payment takes ${seconds} s pays once`, (obby) => {
			const visitor = begin(obby);
			obby.cloud.trouble = ({ method }) => (method === "UpdateAsync" ? { seconds } : undefined);
			askAndWait(obby, visitor, 0.6);
			const arrived = slowHop(obby, visitor, seconds, { config }).waitUntilStanding();
			for (const _ of $range(1, 10)) askAndWait(obby, arrived, 10);
			expectSame([arrived.coins(), obby.record()!.Data.Coins], [50, 50]);
		});
	}
}
