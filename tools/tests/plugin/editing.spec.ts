/// <reference types="@rbxts/testez/globals" />

import { kinds } from "shared/obstacles/kinds";
import { studioRules } from "shared/settings";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { configOf } from "tools/testing/scenario";
import { titleOf } from "tools/settings/reference";
import { courseWith, Desk } from "tools/testing/desk";
import { asOneStep, orders } from "tools/testing/edits";

const plain = courseWith();

export = () => {
	it("adds checkpoints, and changes no order that is there", () => {
		const desk = new Desk(plain()).press("EditTab", "AddAfter");
		expect(desk.studio.history.done.size()).to.equal(0);
		for (const name of ["Pad2", "Pad2", "Pad5"]) asOneStep(desk.select(name), () => desk.press("AddAfter"));
		asOneStep(desk.select("Ledge3"), () => desk.press("MakeCheckpoint"));
		asOneStep(desk.select("Pad6"), () => desk.press("InsertCheckpoint"));
		expectSame(orders(desk), [1, 2, 2.3, 2.5, 2.8, 3, 4, 5, 6, 7]);
		expect(desk.find("Pad6").Position.Z).to.equal(-74);
	});

	it("does not take a new pad for tested, or for the start of a tier", () => {
		const desk = new Desk(
			courseWith((studio) => {
				studio.find("Pad5").SetAttribute("Tested", true);
				studio.find("Pad5").SetAttribute("Tier", "Lagoon");
			})(),
		);
		const copy = desk.select("Pad5").press("EditTab", "AddAfter").find("Pad6");
		expectSame(copy.GetAttributes(), { Order: 6 });
	});

	it("warns before it moves a stage", () => {
		const desk = new Desk(plain()).select("Pad3").press("EditTab", "Later");
		expectText(desk.words(), "Players' saves hold a pad's Order");
		expectSame(orders(desk.press("Keep")), [1, 2, 3, 4, 5]);
		asOneStep(desk, () => desk.press("Later", "Renumber"));
		asOneStep(desk.select("Pad2"), () => desk.press("Earlier", "Renumber"));
		expectSame(orders(desk), [0, 1, 4, 4.5, 5]);
	});

	it("makes every kind of obstacle, with its attributes at their defaults", () => {
		const desk = new Desk(
			courseWith((studio) =>
				kinds.forEach(({ tag }, index) => (studio.part(`A${tag}`, [100 + index * 30, 0, 0]).Anchored = false)),
			)(),
		).press("EditTab");
		for (const { tag } of kinds) {
			asOneStep(desk.select(`A${tag}`), () => desk.press(`Make${tag}`));
			expect(desk.find(`A${tag}`).HasTag(tag) && desk.find(`A${tag}`).Anchored).to.equal(true);
		}
		expectSame(
			[desk.find("AJumpPad").GetAttributes(), desk.find("AMover").GetAttribute("MoveSeconds")],
			[{ Power: 90 }, 5],
		);
		asOneStep(desk.select("Ledge1", "Ledge2"), () => desk.press("MakeCoin"));
		expect(contains(desk.press("FaultsTab").words(), "is ignored")).to.equal(false);
	});

	it("inserts every piece of the kit", () => {
		const desk = new Desk(plain()).press("EditTab");
		for (const { Name } of desk.find("ObbyKit").GetChildren()) {
			desk.select().press(`Insert${Name}`);
			const [inserted] = desk.studio.selection();
			expectSame([inserted.name, inserted.parent!.name, desk.studio.history.done.size()], [Name, "Workspace", 1]);
			desk.studio.history.undo();
		}
	});

	it("mends each fault that has one safe fix", () => {
		const desk = new Desk(
			courseWith((studio) => {
				[studio.find("Coin1").Anchored, studio.find("Coin2").CanTouch] = [false, false];
				studio.part("Lava", [40, 0, 0]).AddTag("Kil");
				studio.part("Checkpoint", [0, 10, -72]).SetAttribute("Order", 6);
				studio.part("Last", [0, 10, -82]).AddTag("Checkpoint");
				const spring = studio.copy("JumpPad", "Spring", [60, 0, 0]);
				spring.CanCollide = spring.CanQuery = false;
				studio.pad(2, [-9, 10, -26]);
			})(),
		).press("FaultsTab");
		for (const code of [
			"unanchored",
			"untouchable",
			"near-miss-tag",
			"untagged-pad",
			"missing-order",
			"unqueryable",
			"duplicate-order",
		])
			asOneStep(desk, () => desk.press(`Fix ${code}`));
		expectText(desk.words(), "No faults");
	});

	it("edits the settings, and refuses what the game would", () => {
		const desk = new Desk(plain()).press("SettingsTab");
		expectText(desk.enter("coins.defaultValue", "2.5").words(), "It must be a whole number");
		asOneStep(desk, () => desk.enter("coins.defaultValue", " 7 "));
		desk.press("Section timer").enter("timer.enabled", "Off").press("Section purchases", "AddEntry");
		expectText(desk.enter("purchases.products.Product 1.id", "55").words(), "is not complete");
		desk.enter("purchases.products.Product 1.Coins", "500");
		expect(contains(desk.words(), "is not complete")).to.equal(false);

		const { config } = desk.studio
			.play()
			.require<typeof import("shared/config")>("ReplicatedStorage.ObbyShared.config");
		expectSame(
			[config.coins.defaultValue, config.timer.enabled, config.purchases.products.find(({ id }) => id === 55)!.grants],
			[7, false, { Coins: 500 }],
		);
		expectText(desk.enter("purchases.doubleCoinsPass", "5").words(), "Stop the play-test first");
	});

	it("chooses a theme with one click, and rewords a sentence", () => {
		const desk = new Desk(plain()).press("SettingsTab", "Section theme");
		asOneStep(desk, () => desk.press("Choose Candy"));
		expectText(desk.press("Section text").enter("text.stage", "Level {n}").words(), "other than {stage} and {count}");
		const server = desk.enter("text.stage", "Level {stage}").studio.play();
		const { text } = server.require<typeof import("shared/text")>("ReplicatedStorage.ObbyShared.text");
		const { theme } = server.require<typeof import("shared/theme")>("ReplicatedStorage.ObbyShared.theme");
		expectSame([text.stage(2, 9), theme.corner], ["Level 2", 16]);
	});

	it("keeps codes in ServerStorage, and fills in every kind of reward", () => {
		const desk = new Desk(plain()).press("SettingsTab", "Section codes");
		asOneStep(desk, () => desk.enter("codes.WELCOME.Coins", "50"));
		expectText(desk.enter("codes.WELCOME.expires", "3/4/2030").words(), "the month as a word");
		desk.press("AddEntry").enter("codes.Code 1.code", "Big Win").enter("codes.Code 1.Trail", "mint");
		desk.press("Section group").enter("group.id", "77").enter("group.Skips", "2");
		desk.press("Section passes").enter("passes.VIP.id", "301").enter("passes.VIP.coinMultiplier", "1.5");

		expect(desk.studio.game.GetService("ReplicatedStorage").FindFirstChild("WELCOME", true)).to.equal(undefined);
		const { codes, group, passes } = configOf(desk.studio.play());
		expectSame(
			codes.map(({ code, grants }) => [code, grants]),
			[
				["WELCOME", { Coins: 50 }],
				["Big Win", { Trail: "mint" }],
			],
		);
		expectSame(
			[group, passes],
			[{ id: 77, grants: { Skips: 2 } }, [{ id: 301, name: "VIP", coinMultiplier: 1.5, grants: {} }]],
		);
	});

	it("refuses what can be read in two ways, and keeps what cannot", () => {
		const desk = new Desk(courseWith((studio) => studio.set("spawning", { fallStuds: 40.125 }))()).press("SettingsTab");
		expect(contains(desk.press("Section spawning").words(), "could be")).to.equal(false);
		expectText(desk.enter("spawning.fallStuds", "50.125").words(), "50.125 or 50125");
		desk.press("Section operator").enter("operator.userIds", "1,234,567");
		expectText(desk.words(), '"1234567" or "1, 234, 567"');
		expectText(desk.enter("operator.userIds", "7, me").words(), 'one item is "me"');
		expect(desk.studio.history.done.size()).to.equal(0);

		desk.press("Section saves").enter("saves.storeName", '"Mine "');
		expect(configOf(desk.studio.play()).saves.storeName).to.equal("Mine ");
	});

	it("explains every setting, also in a place that has none yet", () => {
		const desk = new Desk(courseWith((studio) => studio.file.FindFirstChild("ObbySettings", true)!.Destroy())()).press(
			"SettingsTab",
		);
		asOneStep(desk, () => desk.enter("coins.defaultValue", "3"));
		for (const [section, rules] of studioRules as Map<string, Map<string, unknown>>) {
			const words = desk.press(`Section ${section}`).words();
			// A section that is a list explains the parts of its entries.
			for (const [, { help = "", noun }] of (rules.get("each") ?? rules) as Map<
				string,
				{ help?: string; noun?: string }
			>) {
				if (noun === undefined) expectText(words, help);
			}
			expectText(words, titleOf(section));
		}
	});
};
