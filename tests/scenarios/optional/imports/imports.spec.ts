/// <reference types="@rbxts/testez/globals" />
import type { ImportSource } from "optional/shared/imports/source";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { lapisOn, libraryPlace, profileStoreOn } from "tools/testing/libraries";
import { tenStages } from "tools/testing/places";
import { type Obby, savesOf, scenarios, USER } from "tools/testing/scenario";
import { LOST_REPLY, OUTAGE } from "tools/engine/cloud/cloud";

interface Old {
	stage: number;
	gold: number;
}

const OLD = { stage: 4, gold: 30 };
const fromOld = ({ stage, gold }: Old) => ({ Checkpoint: stage, Coins: gold });
const source = (rest: Partial<ImportSource> = {}): ImportSource => ({
	name: "old",
	store: "Old",
	key: "u_{UserId}",
	convert: fromOld,
	...rest,
});

function stored({ storage }: Obby["cloud"], key: string, value: unknown, rest?: Partial<ImportSource>) {
	storage.write("Old", key, value);
	return [source(rest)];
}

/** One visit on a new server. Gives the stage and the coins at its end. */
function visit(obby: Obby, sources: ImportSource[], seconds = 2, during?: (player: Player) => void) {
	const server = obby.start({ config: (config) => (config.imports.sources = sources) });
	const visitor = obby.arrive(USER, { withoutClient: true });
	obby.run(1);
	if (during) server.scheduler.spawn(during, visitor.player);
	obby.run(seconds);
	visitor.leave();
	return [visitor.stage(), visitor.coins()];
}

const spend = (obby: Obby, coins: number) => (player: Player) => {
	const { saves, add } = savesOf(obby.server());
	saves.spend(player, () => [add("Coins", -coins)]);
};

export = () => {
	const scenario = scenarios(it, tenStages, "imports");

	scenario("a new player is brought along once, lands on their pad, and the old store is never written", (obby) => {
		obby.cloud.storage.write("Old", "u_1", OLD);
		const failing = new Set([2]);
		obby.cloud.trouble = ({ method }) =>
			method === "UpdateAsync" && failing.delete(obby.requests()) ? LOST_REPLY : undefined;
		const server = obby.start({ config: (config) => (config.imports.sources = [source()]) });
		const outcomes: string[] = [];
		server
			.require<{ importTried: { connect(listener: Callback): void } }>(
				"ServerScriptService.ObbyServer.optional.imports",
			)
			.importTried.connect((_, name, outcome) => outcomes.push(`${name} ${outcome}`));
		const visitor = obby.join();
		obby.run(2);
		expectSame([visitor.standsOn(), visitor.coins(), outcomes], ["Pad4", 30, ["old imported"]]);
		expect(server.output.some(({ text }) => contains(text, 'Import of "old" for user 1: imported'))).to.equal(true);
		visitor.leave();
		expectSame(visit(obby, [source()]), [4, 30]);
		expectSame(
			obby.cloud.calls.filter(({ target }) => target === "Old/global").map(({ method }) => method),
			["GetAsync"],
		);
	});

	const shapes: Record<string, (obby: Obby) => ImportSource[]> = {
		"a JSON string": ({ cloud }) => stored(cloud, "u_1", '{"stage":4,"gold":30}'),
		"a tutorial's record": ({ cloud }) => stored(cloud, "u_1", { DataId: 17, Data: OLD }),
		"a number as text, and an ordered store in a scope": ({ cloud }) => {
			cloud.storage.write("Old", "u_1", "4");
			cloud.storage.commit("ordered:Gold/v2", "1", { json: "30" });
			return [
				source({ convert: (Checkpoint: number) => ({ Checkpoint }) }),
				{ name: "gold", store: "Gold", scope: "v2", layout: "ordered", convert: (Coins: number) => ({ Coins }) },
			];
		},
		"DataStore2's ordered backups": ({ cloud }) => {
			for (const backup of [9, 10])
				cloud.storage.commit("ordered:Old/1/global", tostring(backup), { json: tostring(backup) });
			cloud.storage.write("Old/1", "9", { stage: 2, gold: 1 });
			cloud.storage.write("Old/1", "10", OLD);
			return [source({ layout: "dataStore2" })];
		},
		"DataStore2's standard layout": ({ cloud }) => stored(cloud, "1", OLD, { layout: "dataStore2" }),
	};
	for (const [name, prepare] of pairs(shapes))
		scenario(`${name} is recognised`, (obby) => expectSame(visit(obby, prepare(obby)), [4, 30]));

	const libraries = {
		ProfileStore: (server: ReturnType<Obby["startServer"]>) => {
			const store = profileStoreOn(server).New("Old", { ...OLD });
			return () => {
				const profile = store.StartSessionAsync("u_1")!;
				return () => {
					profile.Data.gold += 5;
					profile.EndSession();
				};
			};
		},
		Lapis: (server: ReturnType<Obby["startServer"]>) => {
			const collection = lapisOn(server).createCollection("Old", { defaultData: { ...OLD } });
			return () => {
				const document = collection.load("u_1").expect();
				return () => {
					document.write({ ...OLD, gold: 35 });
					document.close().await();
				};
			};
		},
	};
	for (const [name, setUp] of pairs(libraries)) {
		scenario(`a record that the real ${name} still holds is not done until it lets go`, (obby) => {
			const old = obby.startServer({ place: libraryPlace() });
			const open = setUp(old);
			let close!: () => void;
			old.scheduler.spawn(() => (close = open()));
			obby.run(1);
			expectSame(visit(obby, [source()], 2, spend(obby, 10)), [4, 20]);
			old.scheduler.spawn(close);
			obby.run(1);
			old.crash();
			expectSame(visit(obby, [source()]), [4, 25]);
			expectSame(obby.record()!.Data.Imports, { old: { State: "done", Brought: { Checkpoint: 4, Coins: 35 } } });
		});
	}

	scenario("a record in ProfileService's form is in use until its lock is half an hour old", (obby) => {
		const MetaData = { ActiveSession: [123, "job"], LastUpdate: math.floor(obby.clock.unixSeconds()) };
		const sources = stored(obby.cloud, "u_1", { Data: OLD, GlobalUpdates: [0, []], MetaData });
		for (const [seconds, State] of [
			[1700, "open"],
			[100, "done"],
		] as const) {
			obby.run(seconds);
			expectSame(visit(obby, sources), [4, 30]);
			expectSame(obby.record()!.Data.Imports, { old: { State, Brought: { Checkpoint: 4, Coins: 30 } } });
		}
	});

	scenario("a failed read is not no data: the player plays, and it is tried again, on a later visit too", (obby) => {
		obby.cloud.storage.write("Old", "u_1", OLD);
		obby.cloud.trouble = ({ target }) => (target === "Old/global" ? OUTAGE : undefined);
		expectSame(visit(obby, [source()], 2, spend(obby, -7)), [1, 7]);
		obby.clock.after(10, () => (obby.cloud.trouble = () => undefined));
		expectSame(visit(obby, [source()], 20), [4, 37]);
	});

	const strategies = {
		newPlayers: [6, 10],
		keepBetter: [6, 30],
		overwrite: [4, 30],
		everyJoin: [6, 30],
		manual: [6, 10],
	};
	for (const [strategy, expected] of pairs(strategies)) {
		scenario(`${strategy} treats a player who has a save as it should, and never refills what was spent`, (obby) => {
			obby.seed({ Checkpoint: 6, Coins: 10 });
			obby.cloud.storage.write("Old", "u_1", OLD);
			const sources = [source({ strategy })];
			expectSame(visit(obby, sources), expected);
			visit(obby, sources, 2, spend(obby, expected[1]));
			obby.cloud.storage.write("Old", "u_1", { stage: 4, gold: 32 });
			expectSame(visit(obby, sources), [expected[0], strategy === "everyJoin" ? 2 : 0]);
		});
	}

	scenario("importNow brings a manual source, and a second call refills nothing", (obby) => {
		obby.cloud.storage.write("Old", "u_1", OLD);
		const importTwice = (player: Player) => {
			const { importNow } = obby
				.server()
				.require<{ importNow: Callback }>("ServerScriptService.ObbyServer.optional.imports");
			importNow(player, "old");
			spend(obby, 30)(player);
			importNow(player, "old");
		};
		expectSame(visit(obby, [source({ strategy: "manual" })], 3, importTwice), [4, 0]);
	});

	scenario("a convert that throws or gives nonsense is logged, and is tried again once mended", (obby) => {
		obby.cloud.storage.write("Old", "u_1", OLD);
		for (const convert of [() => error("oops"), () => ({ Coins: 0.5 }), () => ({ Gold: 1 }) as never]) {
			expectSame(visit(obby, [source({ convert })]), [1, 0]);
			expectText(obby.server().warnings().join("\n"), "invalid");
		}
		expectSame(visit(obby, [source()]), [4, 30]);
	});
};
