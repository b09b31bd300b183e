/// <reference types="@rbxts/testez/globals" />
// What was paid for and earned lasts through renames and restores.
import { contains, expectSame, expectText } from "tools/testing/expect";
import { anyChange, cutOff, finished } from "tools/testing/inventory";
import { tenStages } from "tools/testing/places";
import { renamed, RENAMES, visitWith, withJewels } from "tools/testing/renames";
import { type Obby, scenarios, USER } from "tools/testing/scenario";
import type { Server } from "tools/engine/server";

type Api = Record<string, (...args: unknown[]) => unknown>;

function operate(obby: Obby, server: Server, call: (api: Api) => unknown): unknown {
	const { operator } = server.require<{ operator: Api }>("ServerScriptService.ObbyServer.optional.operator.api");
	return finished(obby, server, () => call(operator));
}

const restoreOldest = (api: Api) => api.restore(USER, (api.history(USER) as Array<{ id: string }>).pop()!.id);

export = () => {
	const scenario = scenarios(it, tenStages, "operator");

	for (const [how, migration] of pairs(RENAMES)) {
		scenario(`a rename that is ${how} holds for late mail, receipts and a restore`, (obby) => {
			obby.seed({ Jewels: 5, Animals: ["cat"] });
			obby.run(3600);
			const old = visitWith(obby, withJewels);
			const bundle = [anyChange("add", "Jewels", 100), anyChange("set", "Animals", ["cat", "dragon"])];
			finished(obby, old.server, () => old.saves.spend(old.player, () => bundle as never, { receipt: "r" }));
			const reconnect = cutOff(obby, old.server);
			old.saves.change(old.player, anyChange("add", "Jewels", 1) as never);
			old.visitor.leave();
			const fresh = visitWith(obby, renamed(migration), undefined, 12);
			reconnect();
			obby.run(20);
			expect(obby.record()!.Data.Gems).to.equal(106);
			operate(obby, fresh.server, restoreOldest);
			const { Gems, Jewels, Pets } = obby.record()!.Data;
			expectSame([Gems, Pets, Jewels === undefined], [105, ["cat", "dragon"], true]);
		});
	}

	scenario("a restore keeps each purchased item once, and so do an undo and a second restore", (obby) => {
		obby.seed({ Pets: ["cat"] });
		obby.run(3600);
		const { saves, set, join, give, player, server } = visitWith(obby);
		give(player, "free");
		const buy = (receipt: string) =>
			saves.spend(player, ({ Pets }) => [set("Pets", [...Pets, "dragon"]), join("Trails", "gold")], { receipt });
		finished(obby, server, () => [buy("a"), buy("b")]);
		const after = (call: (api: Api) => unknown) => {
			operate(obby, server, call);
			return obby.record()!.Data.Pets;
		};
		expectSame(after(restoreOldest), ["cat", "dragon", "dragon"]);
		expectSame(obby.record()!.Data.Trails, { gold: true });
		expectSame(
			after((api) => api.undoRestore(USER)),
			["cat", "free", "dragon", "dragon"],
		);
		expectSame(after(restoreOldest), ["cat", "dragon", "dragon"]);
	});

	scenario("a gift that cannot apply is refused, online or not", (obby) => {
		obby.seed({ Coins: 5, Trails: { mint: true }, Pets: ["cat"] });
		const { server } = visitWith(obby);
		const refused: Array<[kind: string, field: string, value: unknown, why: string]> = [
			["add", "Gemz", 1, "no declared field"],
			["add", "Coins", 0.5, "fails its check"],
			["add", "Coins", -6, "fails its check"],
			["add", "Coins", 0 / 0, "finite"],
			["double", "Coins", 1, "kind"],
			["once", "Trails", "mint", "happened before"],
			["set", "Pets", [1], "fails its check"],
			["set", "Bag", { big: "x".rep(1e6) }, "past"],
		];
		for (const [kind, name, value, why] of refused)
			expectText(
				operate(obby, server, (api) => api.gift(USER, anyChange(kind, name, value))) as string,
				"Nothing was sent",
				why,
			);
		expect(obby.record()!.Mail).to.equal(undefined);
		operate(obby, server, (api) => api.gift(USER, anyChange("set", "Pets", ["cat", "dog"])));
		obby.run(3);
		expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Pets], [5, ["cat", "dog"]]);
	});

	scenario("global ids work for operators and in commands, and erase says when there is no such save", (obby) => {
		obby.cloud.scopedIds.set(500, 77).set(600, USER);
		obby.seed({ Coins: 5 });
		const server = obby.start({ config: (config) => (config.operator.userIds = [500]) });
		const boss = obby.join(77);
		expect(boss.press("MenuButton").isShown("Operator")).to.equal(true);
		function say(line: string): string {
			boss.guest.chat(`/obby ${line}`);
			obby.run(10);
			return server.output.filter(({ text }) => contains(text, "Operator 77")).pop()!.text;
		}
		for (const id of [600, USER]) expectText(say(`view ${id}`), "5 coins");
		say("erase 999");
		expectText(say("confirm"), "no such save");
		say("erase 600");
		expectText(say("confirm"), `Erased user ${USER}`);
		expect(obby.record()).to.equal(undefined);
	});
};
