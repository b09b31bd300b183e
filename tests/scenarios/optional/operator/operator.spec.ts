/// <reference types="@rbxts/testez/globals" />
import { contains, expectSame, expectText } from "tools/testing/expect";
import { petSaves, withPets } from "tools/testing/inventory";
import { tenStages } from "tools/testing/places";
import {
	type Obby,
	savesOf,
	scenarios,
	sellThings,
	SKIP_PACK,
	STORE,
	USER,
	type TestConfig,
} from "tools/testing/scenario";
import { LOST_REPLY, OUTAGE } from "tools/engine/cloud/cloud";

const OPERATOR = 77;

function staff(config: TestConfig) {
	sellThings(config);
	config.operator.userIds = [OPERATOR];
}

/** An operator on a server of their own. Gives a way to chat a command and read the answer. */
function operator(obby: Obby, config = staff) {
	const server = obby.start({ config });
	const { guest } = obby.arrive(OPERATOR, { withoutClient: true });
	obby.run(1);
	const replies = () => server.output.filter(({ text }) => contains(text, `Operator ${OPERATOR}: `));
	return (line: string) => {
		const before = replies().size();
		guest.chat(`/obby ${line}`);
		obby.runUntil(() => replies().size() > before, 120);
		return replies().pop()!.text;
	};
}

/** A save that was at stage 3 with 5 coins in the world's first hour, and is at 8 with 50 in its second. */
function withHistory(obby: Obby) {
	obby.seed({ Checkpoint: 3, Coins: 5 });
	obby.run(3600);
	obby.seed({ Checkpoint: 8, Coins: 50 });
}

const standing = (obby: Obby) => [obby.record()!.Data.Checkpoint, obby.record()!.Data.Coins];

export = () => {
	const scenario = scenarios(it, tenStages, "operator");

	scenario("the text box takes commands, and a stranger gets nothing by it or by chat", (obby) => {
		obby.seed({ Checkpoint: 3, Coins: 5 });
		const server = obby.start({ config: staff });
		const [boss, stranger] = [obby.join(OPERATOR), obby.join(2)];
		boss.press("MenuButton", "Operator").client().hands.enter("Command", "  VIEW   @Player1 ");
		stranger.remote("OperatorCommand").FireServer("gift 1 coins 5");
		stranger.guest.chat("/obby gift 1 coins 5");
		obby.run(1);
		expectText(boss.hud("OperatorPage", "Paragraph").Text, "stage 3, 5 coins", "bytes", "not locked");
		expectSame(
			[obby.record()!.DataId, server.output.size(), stranger.press("MenuButton").isShown("Operator")],
			[10, 1, false],
		);
		expect(server.service("TextChatService").childOfClass("TextChatCommand")!.get("AutocompleteVisible")).to.equal(
			false,
		);
	});

	scenario("what is earned after a restore is kept by a server that has not heard of it, and a pad is not", (obby) => {
		withHistory(obby);
		const say = operator(obby);
		const server = obby.start({ before: withPets });
		const { saves } = petSaves(server);
		const visitor = obby.join();
		const fill = (change: (bag: Record<string, Record<string, unknown>>) => unknown) =>
			saves.edit(visitor.player, (draft) => change(draft.Bag as never));
		fill((bag) => {
			bag.Hats = { cap: true };
			bag.Swords = ["wood"] as never;
			bag.Cat = { Name: "Tom", Level: 1 };
		});
		obby.run(16);
		obby.cloud.hears = () => false;
		say("restore 1 2026-12-01t00");
		expectText(say("confirm"), "Restored");
		fill((bag) => {
			bag.Hats.crown = true;
			(bag.Swords as unknown as string[]).push("iron");
			bag.Cat.Xp = 5;
		});
		visitor.dropOn("Coin8", 0.3).dropOn("Pad9", 0.3).leave();
		expectSame([standing(obby), obby.record()!.Data.Bag], [[3, 6], { Hats: { crown: true }, Swords: ["iron"] }]);
	});

	scenario("bad commands say what is wrong, and change nothing", (obby) => {
		obby.seed({ Coins: 5 });
		const say = operator(obby);
		const answers = {
			"": "gift USER",
			view: "view USER",
			"view 9": "has no save",
			"view nobody": "No user",
			"gift 1 coins -5": "whole number",
			"gift 1 stage 11": "1 to 10",
			"gift 1 hats 1": "Gift coins",
			"gift 9 coins 1": "has no save",
			"restore 1 noon": "Name an hour",
			"ban 1 3": "Give a reason",
			confirm: "nothing to confirm",
		};
		for (const [line, answer] of pairs(answers)) expectText(say(line), answer);
		say("erase 1");
		say("view 1");
		expectText(say("confirm"), "nothing to confirm");
		say("erase 1");
		obby.run(61);
		expectText(say("confirm"), "nothing to confirm");
		expect(obby.record()!.DataId).to.equal(10);
	});

	scenario("a gift counts once, offline or on another server, and arrives within seconds", (obby) => {
		obby.seed({ Coins: 5 });
		const say = operator(obby);
		let replyIsLost = true;
		obby.cloud.trouble = ({ method, key }) =>
			method === "UpdateAsync" && key === "Player_1" && !(replyIsLost = !replyIsLost) ? LOST_REPLY : undefined;
		say("gift 1 coins 10");
		obby.cloud.trouble = () => undefined;
		obby.start();
		const visitor = obby.join();
		for (const what of ["coins 100", "skips 2", "stage 6"]) say(`gift 1 ${what}`);
		obby.run(2);
		expectSame([visitor.coins(), visitor.standsOn(), obby.record()!.Data.Skips], [115, "Pad6", 2]);
	});

	scenarios(
		it,
		tenStages,
		"operator",
		"purchases",
	)("a restore asks first, raises DataId, keeps what was paid for, and can be undone within the hour", (obby) => {
		withHistory(obby);
		const say = operator(obby);
		const buyer = obby.join();
		const receipt = obby.cloud.market.purchase(buyer.guest, SKIP_PACK);
		obby.run(1);
		buyer.leave();
		const { DataId } = obby.record()!;

		expectText(say("history 1"), "2026-12-01T01: stage 8", "2026-12-01T00: stage 3, 5 coins");
		expectText(say("restore 1 2026-12-01t00"), "confirm");
		expectSame(standing(obby), [8, 50]);
		say("confirm");
		expectSame(
			[standing(obby), obby.record()!.DataId, obby.record()!.Data.Skips, obby.record()!.Receipts],
			[[3, 5], DataId + 1, 10, [receipt.id]],
		);
		say("undo 1");
		say("confirm");
		expectSame([standing(obby), obby.record()!.Data.Skips], [[8, 50], 10]);
	});

	scenario("a restore reaches an idle player on another server within seconds", (obby) => {
		withHistory(obby);
		const say = operator(obby);
		obby.start();
		const visitor = obby.join();
		say("restore 1 2026-12-01T00");
		say("confirm");
		obby.run(2);
		expectSame([visitor.standsOn(), visitor.coins()], ["Pad3", 5]);
	});

	scenario("neither the live server nor its late mail reverses a restore", (obby) => {
		withHistory(obby);
		const say = operator(obby);
		const live = obby.start();
		const visitor = obby.join();
		obby.cloud.trouble = ({ server }) => (server === live ? OUTAGE : undefined);
		visitor.dropOn("Pad9").dropOn("Coin9");
		say("restore 1 2026-12-01T00");
		say("confirm");
		visitor.dropOn("Pad10");
		obby.cloud.trouble = () => undefined;
		obby.run(20);
		expectSame([standing(obby), visitor.standsOn(), visitor.coins(), obby.record()!.Data.Wins], [[3, 5], "Pad3", 5, 0]);
		visitor.dropOn("Pad4").leave();
		expectSame(standing(obby), [4, 5]);
	});

	scenarios(
		it,
		tenStages,
		"operator",
		"rebirth",
		"timer",
		"ghost",
		"boards",
		"imports",
	)("an erased player is gone from every key, stays gone, and the old store is named", (obby) => {
		obby.cloud.storage.write("Old", "1", 5);
		const say = operator(obby, (config) => {
			staff(config);
			config.imports.sources = [{ name: "tutorial", store: "Old", strategy: "manual", convert: () => ({}) }];
		});
		obby.start();
		const visitor = obby.join().dropOn("Pad1").climb(2, 10);
		obby.run(2);
		say("restore 1 2026-12-01T00");
		say("confirm");
		const stores = [`${STORE}/global`, `ordered:${STORE}/Wins`, `ordered:${STORE}/BestTime`];
		const keys = () =>
			stores.map((store) => obby.cloud.storage.keys(store).filter((key) => key.match("%f[%d]1$")[0] !== undefined));
		expectSame(keys(), [["Ghost_1", "Player_1", "Undo_1"], ["1"], ["1"]]);

		obby.cloud.hears = () => false;
		say("erase 1");
		expectText(say("confirm"), "Erased", "tutorial");
		visitor.dropOn("Coin1", 70).leave(5);
		expectSame(keys(), [[], [], []]);
		obby.join().leave();
		expect(say("history 1").split("\n").size()).to.equal(1);
	});

	const withGhost = scenarios(it, tenStages, "operator", "ghost");
	withGhost("an erasure removes a ghost, though ghosts have been switched off since", (obby) => {
		obby.seed({ Coins: 5 });
		obby.cloud.storage.write(STORE, "Ghost_1", { Json: "[1]", Stale: [] });
		const say = operator(obby, (config) => {
			staff(config);
			config.ghost.enabled = false;
		});
		say("erase 1");
		expectText(say("confirm"), "Erased");
		expect(obby.cloud.storage.read(STORE, "Ghost_1")).to.equal(undefined);
	});

	scenario("a visit that could not load until after an erasure starts no new save, but a later one does", (obby) => {
		obby.seed({ Coins: 5 });
		const say = operator(obby);
		const cutOff = obby.start();
		obby.cloud.trouble = ({ server }) => (server === cutOff ? OUTAGE : undefined);
		obby.join().dropOn("Coin1").leave();
		say("erase 1");
		say("confirm");
		obby.cloud.trouble = () => undefined;
		obby.run(30);
		expect(obby.record()).to.equal(undefined);

		obby.cloud.trouble = () => OUTAGE;
		obby.join().dropOn("Coin2").leave();
		obby.cloud.trouble = () => undefined;
		obby.run(30);
		expectSame([obby.record()!.Data.Coins, obby.record()!.Lock], [1, undefined]);
	});

	scenario("a call from server code is logged, and so is one that fails", (obby) => {
		obby.seed({ Coins: 5 });
		const server = obby.start();
		const api = server.require<{ operator: Record<string, (...args: unknown[]) => unknown> }>(
			"ServerScriptService.ObbyServer.optional.operator.api",
		);
		let thrown: unknown;
		server.scheduler.spawn(() => {
			api.operator.gift(USER, savesOf(server).add("Coins", 7));
			[, thrown] = pcall(() => api.operator.view(9));
		});
		obby.run(2);
		expectSame([obby.record()!.Data.Coins, thrown, server.output.size()], [12, "User 9 has no save.", 2]);
		expectText(server.output[0].text, "Operator API: gift 1 {", '"Value":7', "-> done");
		expect(server.output[1].text).to.equal("Operator API: view 9 -> User 9 has no save.");
	});

	scenario("a ban reaches a player on another server, can be lifted, and from Studio does nothing", (obby) => {
		const say = operator(obby);
		obby.start();
		const { guest } = obby.arrive(USER, { withoutClient: true });
		say("ban 1 3 Too many tomatoes");
		obby.run(1);
		expectSame(
			[guest.kickMessage, obby.arrive(USER, { withoutClient: true }).guest.isHere],
			["Too many tomatoes", false],
		);
		say("unban 1");
		expect(obby.arrive(USER, { withoutClient: true }).guest.isHere).to.equal(true);

		const studio = obby.start({ studio: "apiOn", config: staff });
		obby.arrive(OPERATOR, { withoutClient: true }).guest.chat("/obby ban 5 forever Testing");
		obby.run(1);
		expectText(studio.output[0].text, "live game is not affected");
		expect(obby.cloud.bannedUntil.has(5)).to.equal(false);
	});
};
