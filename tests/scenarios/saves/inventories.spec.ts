/// <reference types="@rbxts/testez/globals" />
import { t } from "@rbxts/t";
import type { Session } from "server/saves/session/session";
import { codecs } from "shared/saves/codecs";
import { field } from "shared/saves/field";
import { runLuau } from "tools/testing/bare";
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { anyChange, cutOff, finished, petSaves, withPets } from "tools/testing/inventory";
import { addSaveField, type Obby, scenarios, STORE, USER } from "tools/testing/scenario";
import { LOST_REPLY } from "tools/engine/cloud/cloud";
import { encodeJson } from "tools/engine/cloud/json";
import type { ServerOptions } from "tools/engine/server";

function visit(obby: Obby, options: ServerOptions = {}, seconds = 1) {
	const server = obby.start({ before: withPets, ...options });
	const visitor = obby.arrive(USER, { withoutClient: true });
	if (seconds > 0) obby.run(seconds);
	return { server, visitor, player: visitor.player, ...petSaves(server) };
}
type Visit = ReturnType<typeof visit>;

/** The first server's changes land after the second's. Gives the save at the end. */
function outOfOrder(
	obby: Obby,
	early: (visit: Visit) => unknown,
	late: (visit: Visit) => unknown,
	clockSkewSeconds = 0,
) {
	const first = visit(obby, { clockSkewSeconds });
	const reconnect = cutOff(obby, first.server);
	early(first);
	first.visitor.leave();
	const second = visit(obby, {}, 12);
	finished(obby, second.server, () => late(second));
	second.visitor.leave();
	reconnect();
	obby.run(15);
	return obby.record()!.Data;
}

const waitingBytes = (session: Session) => encodeJson(session.ledger.backlog.claims).size();

export = () => {
	const scenario = scenarios(it);

	scenario("a pet that is given before the load joins the stored ones", (obby) => {
		obby.seed({ Pets: ["cat", "dragon"], Bag: { Swords: ["iron"], Gold: 3 } });
		const { saves, give, player, visitor } = visit(obby, {}, 0);
		expect(give(player, "dog").ok && !saves.isLoaded(player)).to.equal(true);
		saves.edit(player, (draft) => (draft.Bag.Swords = ["wood"]));
		visitor.leave();
		const { Pets, Bag } = obby.record()!.Data;
		expectSame([Pets, Bag], [["cat", "dragon", "dog"], { Swords: ["iron", "wood"], Gold: 3 }]);
	});

	scenario("two servers' changes to one inventory both count", (obby) => {
		obby.seed({ Pets: ["cat", "dragon"] });
		const { Pets } = outOfOrder(
			obby,
			({ saves, set, player }) => saves.change(player, set("Pets", ["dragon", "dog"])),
			({ give, player }) => give(player, "fish"),
		);
		expectSame(Pets, ["dragon", "fish", "dog"]);
	});

	scenario("a late set of a balance takes only what it saw", (obby) => {
		obby.seed({ Coins: 30 });
		const { Coins } = outOfOrder(
			obby,
			({ saves, set, player }) => saves.change(player, set("Coins", 0)),
			({ saves, add, player }) => saves.spend(player, () => [add("Coins", 500)], { receipt: "r" }),
		);
		expect(Coins).to.equal(500);
	});

	for (const skew of [0, 30, -30]) {
		scenario(`the later write wins, even if it repeats the stored value, with clocks ${skew} s apart`, (obby) => {
			obby.seed({ Title: "Ace", Bag: { Hat: "cap", Cape: "red" } });
			const { Title, Bag } = outOfOrder(
				obby,
				({ saves, player }) =>
					saves.edit(player, (draft) => {
						draft.Title = "Early";
						draft.Bag = { Hat: "early", Cape: "blue" };
					}),
				({ saves, player }) =>
					saves.edit(player, (draft) => {
						draft.Title = "Ace";
						draft.Bag.Hat = "late";
					}),
				skew,
			);
			expectSame([Title, Bag], ["Ace", { Hat: "late", Cape: "blue" }]);
		});
	}

	scenario("a field that is cleared stays clear", (obby) => {
		const { saves, set, player, visitor } = visit(obby);
		saves.change(player, set("Title", undefined));
		visitor.leave();
		const later = visit(obby);
		expect(later.saves.read(later.player).Title).to.equal(undefined);
	});

	scenario("inside a spend a set is exact, and later changes of one call see the earlier", (obby) => {
		obby.seed({ Pets: ["cat", "dog", "ant"], Coins: 9 });
		const { saves, set, add, player, server } = visit(obby, {}, 0);
		finished(obby, server, () =>
			saves.spend(player, () => [set("Pets", ["ant", "cat"]), add("Coins", 5), set("Coins", 2)]),
		);
		expectSame([obby.record()!.Data.Pets, obby.record()!.Data.Coins], [["ant", "cat"], 2]);
	});

	scenario("sets and maps with codecs merge too, and a whole table does not", (obby) => {
		obby.seed({ Ids: [1, 5], Spots: [[1, [1, 1, 1]]], Tree: ["old"] });
		const { saves, player, visitor } = visit(
			obby,
			{
				before: (server) => {
					addSaveField(server, "Ids", [], field(codecs.setOf(codecs.plain(t.number)), new Set<number>()));
					addSaveField(server, "Spots", [], field(codecs.numberMap(codecs.plain(t.array(t.number))), new Map()));
					addSaveField(server, "Tree", [], { whole: true });
				},
			},
			0,
		);
		const spots = new Map([[7, [0, 0, 2]]]);
		saves.change(player, anyChange("set", "Ids", new Set([3, 5])), anyChange("set", "Spots", spots));
		saves.change(player, anyChange("set", "Tree", ["new"]));
		visitor.leave();
		const { Ids, Spots, Tree } = obby.record()!.Data;
		expect(encodeJson([Ids, Spots, Tree])).to.equal('[[1,3,5],[[1,[1,1,1]],[7,[0,0,2]]],["new"]]');
	});

	scenario("an edit is all or nothing, and its draft is dead afterwards", (obby) => {
		const { saves, player, server, visitor } = visit(obby);
		const spoilers: Array<[(draft: Record<string, unknown>) => unknown, string]> = [
			[() => error("oops"), "oops"],
			[() => server.scheduler.sleep(1), "without yielding"],
			[(draft) => (draft.Coins = -1), "Coins fails its check"],
			[(draft) => (draft.Petz = []), "no field named Petz"],
			[(draft) => (draft.Bag = { at: Vector3.one }), "Bag.at is a Vector3"],
			[
				(draft) => (draft.Bag = { me: draft.Pets, list: (draft.Pets as defined[]).push(draft.Pets!) }),
				"contains itself",
			],
		];
		for (const [spoil, message] of spoilers) {
			const result = saves.edit(player, (draft) => [draft.Pets.push("cat"), spoil(draft)]);
			expectText(result.ok ? "ok" : result.message, message);
		}
		let kept: string[] = [];
		saves.edit(player, (draft) => (kept = draft.Pets).push("dog"));
		kept.push("ghost");
		visitor.leave();
		expectSame(obby.record()!.Data.Pets, ["dog"]);
	});

	scenario("a 30 KB inventory changes ten times a second, and only the change is kept and sent", (obby) => {
		const Items = table.create(700, 0).map((_, Id) => ({ Id, Kind: "a rather long name", Xp: 0 }));
		obby.seed({ Bag: { Items } });
		const server = obby.start({ before: withPets });
		const visitor = obby.join();
		const { saves } = petSaves(server);
		let largestMessage = 0;
		visitor.remote("SaveEdited").OnClientEvent.Connect((edits: object) => {
			largestMessage = math.max(largestMessage, encodeJson(edits).size());
		});
		const reconnect = cutOff(obby, server);
		for (let step = 0; step < 50; step++) {
			expect(saves.edit(visitor.player, ({ Bag }) => ((Bag.Items as typeof Items)[350].Xp += 1)).ok).to.equal(true);
			obby.run(0.1);
		}
		expectBetween(waitingBytes(saves.sessionOf(visitor.player)!), 1, 500);
		expectBetween(largestMessage, 1, 500);
		withPets(visitor.client());
		const save = 'require(game:GetService("Players").LocalPlayer.PlayerScripts.ObbyClient.saves).save';
		expect(runLuau(visitor.client(), `return ${save}.read("Bag").Items[351].Xp`)).to.equal(50);
		reconnect();
		visitor.leave(15);
		expect((obby.record()!.Data.Bag as { Items: typeof Items }).Items[350].Xp).to.equal(50);
	});

	scenario("counters of every kind take constant room through an outage", (obby) => {
		obby.seed({ Coins: 5 });
		const { saves, add, set, raise, player, visitor, server } = visit(obby);
		const reconnect = cutOff(obby, server);
		let earlyBytes = 0;
		for (const step of $range(1, 1500)) {
			// By then each field has a claim, the timer's too.
			if (step === 901) earlyBytes = waitingBytes(saves.sessionOf(player)!);
			saves.change(player, add("PlaySeconds", 0.25));
			saves.change(player, add("Coins", 3));
			saves.change(player, add("Coins", -2));
			saves.change(player, set("Title", `t${step}`));
			saves.edit(player, ({ Bag }) => (Bag.Steps = step));
			saves.edit(player, ({ Bag }) => (Bag.Jumps = step));
			if (step % 300 === 0) saves.change(player, raise("Checkpoint", step / 300));
			obby.run(0.2);
		}
		// Only the figures have grown, by a digit.
		expectBetween(waitingBytes(saves.sessionOf(player)!), 1, math.min(earlyBytes + 20, 1200));
		reconnect();
		visitor.leave(15);
		const { PlaySeconds, Coins, Title, Bag, Checkpoint } = obby.record()!.Data;
		expectSame([PlaySeconds, Coins, Title, Bag, Checkpoint], [375, 1505, "t1500", { Steps: 1500, Jumps: 1500 }, 5]);
	});

	scenario("a pet from before a restore does not ride along with one from after it", (obby) => {
		const { give, player, visitor, server } = visit(obby);
		const reconnect = cutOff(obby, server);
		give(player, "early");
		obby.run(1);
		obby.cloud.storage.write(STORE, `Player_${USER}`, { ...obby.record()!, Since: obby.clock.unixSeconds() * 1000 });
		obby.run(1);
		give(player, "late");
		reconnect();
		visitor.leave(15);
		expectSame(obby.record()!.Data.Pets, ["late"]);
	});

	scenario("a full backlog and a full save still take a checkpoint and a coin", (obby) => {
		const server = obby.start({ before: withPets });
		const visitor = obby.join();
		const { saves, set, add } = petSaves(server);
		const reconnect = cutOff(obby, server);
		saves.change(visitor.player, add("Coins", 1000));
		const reasons = new Set<string>();
		for (let [size, key] = [2 ** 19, 0]; size >= 1; key++) {
			const result = saves.edit(visitor.player, ({ Bag }) => (Bag[`k${key}`] = "x".rep(size)));
			if (!result.ok) size /= 2;
			if (!result.ok) reasons.add(result.reason);
		}
		for (let [size, turn] = [2 ** 17, 0]; size >= 1; turn++) {
			const Bag = { ...saves.read(visitor.player).Bag, k0: tostring(turn % 10).rep(size) };
			const result = saves.change(visitor.player, set("Bag", Bag), add("Coins", -1));
			if (!result.ok) size /= 2;
			if (!result.ok) reasons.add(result.reason);
			if (turn === 0) expect(visitor.dropOn("Pad2").dropOn("Coin2").stage()).to.equal(2);
		}
		expectSame([...reasons].sort(), ["backlog", "invalid"]);
		visitor.dropOn("Pad3").dropOn("Coin3");
		reconnect();
		visitor.leave(15);
		expectSame([obby.record()!.Data.Checkpoint, (obby.record()!.Data.TakenCoins as Set<string>).size()], [3, 2]);
	});

	for (const goodbye of ["leave", "hop", "first", "last"] as const) {
		for (const order of ["before", "after"]) {
			scenario(`calls count from a PlayerAdded ${order} ours to a PlayerRemoving (${goodbye})`, (obby) => {
				obby.seed({ Coins: 100 });
				const handlers = `
					local Players, root = game:GetService("Players"), game:GetService("ServerScriptService").ObbyServer
					Players.PlayerAdded:Connect(function(player)
						local api = require(root.saves)
						api.saves:watch(player, "Coins", print)
						api.saves:change(player, api.add("Coins", 1))
					end)
					Players.PlayerRemoving:Connect(function(player)
						local api = require(root.saves)
						api.saves:change(player, api.add("Coins", 10))
					end)
					return true`;
				const server = obby.start({ before: (early) => order === "before" && runLuau(early, handlers) });
				if (order === "after") runLuau(server, handlers);
				const visitor = obby.join();
				expect(server.output[server.output.size() - 1].text).to.equal("101");
				if (goodbye === "leave") visitor.leave();
				else if (goodbye === "hop") visit(obby, {}, 5).visitor.leave();
				else server.shutDown(goodbye);
				obby.run(3);
				expectSame([obby.record()!.Data.Coins, obby.record()!.Lock === undefined], [111, true]);
			});
		}
	}

	for (const [weather, trouble] of pairs({ fair: {}, "a lost reply": LOST_REPLY })) {
		scenario(`a debit that loses a race with a spend is told of (${weather})`, (obby) => {
			obby.seed({ Coins: 50 });
			const { saves, add, set, player, server } = visit(obby);
			const told: string[] = [];
			saves.dropped.connect((_, { cause }) => told.push(cause));
			server.scheduler.spawn(() => saves.spend(player, () => [add("Coins", -40)]));
			obby.run(0.08);
			obby.cloud.trouble = () => (obby.requests() === 3 ? trouble : undefined);
			expect(saves.change(player, add("Coins", -30), set("Pets", ["dog"])).ok).to.equal(true);
			const result = finished(obby, server, () => saves.saveNow(player));
			expectSame([result.ok || result.reason, told], ["dropped", ["invalid"]]);
			expectText(server.warnings()[0], "Coins, Pets was dropped");
			expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Pets], [10, []]);
			expect(finished(obby, server, () => saves.saveNow(player)).ok).to.equal(true);
		});
	}

	scenario("a checkpoint is stored within 2 s, and a racer makes at most 8 requests a minute", (obby) => {
		const { saves, raise, player } = visit(obby);
		saves.change(player, raise("Checkpoint", 2));
		obby.run(2);
		expect(obby.record()!.Data.Checkpoint).to.equal(2);
		const before = obby.requests();
		for (const step of $range(1, 60)) {
			saves.change(player, raise("Checkpoint", 2 + step / 10));
			obby.run(2);
		}
		expectBetween(obby.requests() - before, 12, 16);
	});
};
