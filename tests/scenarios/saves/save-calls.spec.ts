/// <reference types="@rbxts/testez/globals" />
import type { Result } from "server/saves/session/result";
import { t } from "@rbxts/t";
import { runLuau } from "tools/testing/bare";
import { contains, expectBetween, expectSame, expectText } from "tools/testing/expect";
import { addSaveField, type Obby, savesOf, scenarios } from "tools/testing/scenario";
import { LOST_REPLY, OUTAGE } from "tools/engine/cloud/cloud";

const messageOf = (result: Result) => (result.ok ? "" : result.message);

function crowd(obby: Obby, size: number) {
	const players = table.create(size, 0).map((_, index) => obby.arrive(index + 1, { withoutClient: true }));
	obby.run(5);
	return players;
}

export = () => {
	const scenario = scenarios(it);

	scenario("a new field gets its default in an old save, and an unknown one is kept", (obby) => {
		obby.seed({ Coins: 2, FromTheFuture: { a: [1, 2] } });
		obby.start({
			before: (server) => addSaveField(server, "Gems", 7, { leaderstat: { isPrimary: true, priority: 3 } }),
		});
		const visitor = obby.join();
		const gems = visitor.player.FindFirstChild("Gems", true) as NumberValue;
		expectSame([gems.Value, (gems.FindFirstChild("Priority") as NumberValue).Value], [7, 3]);
		expect((gems.FindFirstChild("IsPrimary") as BoolValue).Value).to.equal(true);
		visitor.dropOn("Coin1").leave();
		const { Gems, Coins, FromTheFuture } = obby.record()!.Data;
		expectSame([Gems, Coins, FromTheFuture], [7, 3, { a: [1, 2] }]);
	});

	scenario("what JSON would mangle is refused by its path, and the rest of the save goes on", (obby) => {
		obby.start({ before: (server) => addSaveField(server, "Bag", {}) });
		const visitor = obby.join();
		const { saves, set, add } = savesOf(obby.server());
		const cycle: Record<string, unknown> = {};
		cycle.me = cycle;
		const refused: Array<[unknown, string]> = [
			[{ pets: [{ age: 0 / 0 }] }, "Bag.pets[0].age is nan"],
			[{ name: string.char(255) }, "Bag.name is not valid UTF-8"],
			[{ list: new Map([[2, 1]]) }, "Bag.list has gaps"],
			[
				new Map<unknown, number>([
					[1, 1],
					["a", 1],
				]),
				"mixed keys",
			],
			[cycle, "Bag.me contains itself"],
			[{ at: Vector3.one }, "Bag.at is a Vector3"],
			[{ big: "x".rep(1e6) }, "past 900000 bytes"],
			[5, "fails its check"],
		];
		for (const [value, message] of refused) {
			expectText(messageOf(saves.change(visitor.player, add("Coins", 1), set("Bag", value) as never)), message);
		}
		expect(saves.change(visitor.player, add("Coins", 4), set("Bag", { pets: [{ age: 2 }] }) as never).ok).to.equal(
			true,
		);
		visitor.leave();
		expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Bag], [4, { pets: [{ age: 2 }] }]);
	});

	scenario("both sides can watch, and the client gets only what is its to see", (obby) => {
		const visitor = obby.join();
		const { saves } = savesOf(obby.server());
		const seen: number[] = [];
		const stop = saves.watch(visitor.player, "Coins", (coins) => seen.push(coins));
		const save = 'require(game:GetService("Players").LocalPlayer.PlayerScripts.ObbyClient.saves).save';
		runLuau(visitor.client(), `return ${save}.watch("Coins", print)`);
		const sent = new Set<string>();
		visitor
			.remote("SaveEdited")
			.OnClientEvent.Connect((edits: Array<{ field: string }>) => edits.forEach(({ field }) => sent.add(field)));
		visitor.dropOn("Coin1").dropOn("Pad2");
		expectSame([...sent].sort(), ["Coins", "TakenCoins"]);
		stop();
		visitor.dropOn("Coin2");
		expectSame(seen, [0, 1]);
		expectSame(
			visitor.client().output.map(({ text }) => text),
			["0", "1", "2"],
		);
		expectText(runLuau(visitor.client(), `return select(2, pcall(${save}.read, "Checkpoint"))`), "ownerSees");
	});

	scenario("saveNow returns only once the data is stored, and the signals tell the story", (obby) => {
		const server = obby.server();
		const { saves, add } = savesOf(server);
		const story: string[] = [];
		for (const name of ["loaded", "saved", "failed", "released"] as const) {
			saves[name].connect(() => story.includes(name) || story.push(name));
		}
		const visitor = obby.join();
		obby.cloud.trouble = () => OUTAGE;
		saves.change(visitor.player, add("Coins", 3));
		let storedThen: unknown;
		server.scheduler.spawn(() => saves.saveNow(visitor.player).ok && (storedThen = obby.record()!.Data.Coins));
		obby.run(20);
		expect(storedThen).to.equal(undefined);
		expect(visitor.hud("SaveStatus").Text).to.equal("Not saved yet");
		obby.cloud.trouble = () => undefined;
		obby.run(13);
		expect(storedThen).to.equal(3);
		expect(visitor.hud("SaveStatus").Text).to.equal("Saved");
		visitor.leave();
		expectSame(story, ["loaded", "failed", "saved", "released"]);
		expect(saves.change(visitor.player, add("Coins", 1)).ok).to.equal(false);
	});

	scenario("a spend is decided on the stored save, and shows only once it is stored", (obby) => {
		obby.seed({ Coins: 10 });
		const { player } = obby.join();
		const server = obby.server();
		const { saves, add } = savesOf(server);
		const results: boolean[] = [];
		const buy = () =>
			results.push(saves.spend(player, ({ Coins }) => (Coins >= 7 ? [add("Coins", -7)] : undefined)).ok);
		server.scheduler.spawn(buy);
		server.scheduler.spawn(buy);
		expect(saves.read(player).Coins).to.equal(10);
		obby.run(1);
		expectSame([results, obby.record()!.Data.Coins], [[true, false], 3]);
	});

	scenario("a spend whose reply is lost is made once", (obby) => {
		obby.seed({ Coins: 10 });
		const { player } = obby.join();
		const { saves, add } = savesOf(obby.server());
		obby.cloud.trouble = () => (obby.requests() === 2 ? LOST_REPLY : undefined);
		obby.server().scheduler.spawn(() => saves.spend(player, () => [add("Coins", -3)]));
		obby.run(3);
		expect(obby.record()!.Data.Coins).to.equal(7);
	});

	scenario("a failing store is logged once, however many requests fail", (obby) => {
		obby.cloud.trouble = () => OUTAGE;
		crowd(obby, 10);
		obby.run(120);
		expect(obby.server().warnings().size()).to.equal(1);
		obby.cloud.trouble = () => undefined;
		obby.run(20);
		expect(
			obby
				.server()
				.output.filter(({ text }) => contains(text, "working again"))
				.size(),
		).to.equal(1);
	});

	scenario("a permanent error is not retried, and the player is told", (obby) => {
		obby.cloud.trouble = ({ method }) => (method === "UpdateAsync" ? { error: "DatastoreDeleted" } : undefined);
		const visitor = obby.join();
		expectText(visitor.notice(), "not being saved");
		expect(visitor.dropOn("Coin1", 60).coins()).to.equal(1);
		expect(obby.requests()).to.equal(1);
	});

	scenario("autosaves of players who change together are spread over the interval", (obby) => {
		const { saves, add } = savesOf(obby.server());
		for (const { player } of crowd(obby, 40)) saves.change(player, add("Coins", 1));
		const perSecond = table.create(15, 0).map(() => {
			const before = obby.requests();
			obby.run(1);
			return obby.requests() - before;
		});
		expect(perSecond.reduce((sum, count) => sum + count, 0)).to.equal(40);
		expectBetween(math.max(...perSecond), 3, 10);
	});

	scenario("with no budget left, leave-saves go first and Roblox's queue stays empty", (obby) => {
		const server = obby.server();
		const { saves, add } = savesOf(server);
		const players = crowd(obby, 45);
		const { StandardWrite } = server.allowance.buckets;
		const starve = (seconds: number) => obby.runUntil(() => !StandardWrite.take(StandardWrite.left()), seconds);
		// Another script of the game uses up the budget as fast as it comes.
		server.frames.signal("Heartbeat").connect(() => {});
		for (const { player } of players) saves.change(player, add("Coins", 1));
		starve(9);
		players[44].leave(0);
		const before = obby.cloud.calls.size();
		obby.run(20);
		expect(obby.cloud.calls[before].key).to.equal("Player_45");
		expect(server.allowance.longestQueue).to.equal(0);
		for (const { guest } of players) expect(obby.record(guest.userId)!.Data.Coins).to.equal(1);
	});

	scenario("a field whose default fails its own check stops the start-up", (obby) => {
		obby.start({ before: (server) => addSaveField(server, "Gems", "none", { check: t.number }) });
		expectText(obby.takeFaults(), "save field Gems");
	});
};
