/// <reference types="@rbxts/testez/globals" />
import { contains, expectBetween, expectSame, expectText } from "tools/testing/expect";
import { holdFirstTool } from "tools/testing/moves";
import { placeOf } from "tools/testing/places";
import { type Obby, PASS, scenarios, sellThings, STORE, type TestConfig, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { Dice } from "tools/util/dice";
import { setSource, sourceOf } from "tools/util/source";

const FEATURES =
	"analytics announcements badges boards codes coils daily free-skip ghost gifts group imports invite live operator passes purchases rebirth shift-lock shop studio timer".split(
		" ",
	);
const PAGES = [
	"Stages",
	"Settings",
	"Rebirth",
	"Ghost",
	"Shop",
	"Daily",
	"Gifts",
	"Codes",
	"Group",
	"Invite",
	"Operator",
];
const FINISH_BADGE = 30;

type Reorder = (lines: string[]) => string[];

// Between them, the first two start each feature both before and after each other one.
const ORDERS: Record<string, Reorder> = {
	forwards: (lines) => lines,
	backwards: (lines) => lines.map((_, index) => lines[lines.size() - 1 - index]),
};
for (const seed of [1, 2, 3]) ORDERS[`shuffled by seed ${seed}`] = (lines) => new Dice(seed).shuffle(lines);

function reorderSome(lines: string[], isChosen: (line: string) => boolean, reorder: Reorder): string[] {
	const chosen = reorder(lines.filter(isChosen));
	assert(chosen.size() > 10, "The lines of the optional features were not found in main");
	return lines.map((line) => (isChosen(line) ? chosen.shift()! : line));
}

/** A compiled main, with the imports and the starts of its optional features in another order. */
function reorderMain(source: string, reorder: Reorder): string {
	// On the server this one is ahead of the core, which matters only to a start-up that fails.
	const early = "startPurchases()";
	const lines = [...source.split("\n").filter((line) => line !== early), early];
	const isOptionalImport = (line: string) => contains(line, '"optional", ') && contains(line, ").start");
	const isCoreImport = (line: string) => contains(line, "TS.import(") && !contains(line, '"optional", ');
	function isOptionalStart(line: string): boolean {
		const [name] = line.match("^(start%w+)%(%)$");
		return name !== undefined && !lines.some((other) => isCoreImport(other) && contains(other, `local ${name} =`));
	}
	return reorderSome(reorderSome(lines, isOptionalImport, reorder), isOptionalStart, reorder).join("\n");
}

const placeWith = (reorder: Reorder) =>
	placeOf((studio) => {
		studio.row(4).copy("Leaderboard", "Board", [-20, 15, 0]);
		for (const root of studio.roots) {
			const main = root.FindFirstChild("main") as Script | undefined;
			if (main) setSource(main, reorderMain(sourceOf(main), reorder));
		}
	});

function useEverything(config: TestConfig): void {
	sellThings(config);
	config.codes = [{ code: "a", grants: { Coins: 1 } }];
	config.gifts = [{ name: "a", minutes: 1, grants: { Coins: 1 } }];
	config.group = { id: 1, grants: { Coins: 1 } };
	config.passes = [{ id: 1, name: "VIP", grants: {} }];
	config.invite.enabled = true;
	config.badges.finish = FINISH_BADGE;
	config.operator.userIds = [USER, 2];
	config.imports.sources = [{ name: "old", store: "Old", convert: (old: object) => old }];
}

function pagesInMenu(visitor: Visitor): string[] {
	const menu = visitor.press("MenuButton").hud("HomePage");
	const cards = menu.GetDescendants().filter((card): card is GuiButton => card.IsA("GuiButton"));
	visitor.press("MenuButton");
	return [...cards].sort((a, b) => a.LayoutOrder < b.LayoutOrder).map(({ Name }) => Name);
}

/** Presses a button on a page, and closes the menu if that has left it open. */
function use(visitor: Visitor, page: string, button: string): void {
	visitor.press("MenuButton", page, button).walk([0, 0], 1);
	if (visitor.isShown("Menu")) visitor.press("MenuButton", "MenuButton");
}

function keysOfUser(obby: Obby): string[][] {
	const stores = [`${STORE}/global`, `ordered:${STORE}/Wins`, `ordered:${STORE}/BestTime`];
	return stores.map((store) => obby.cloud.storage.keys(store).filter((key) => key.match("%f[%d]1$")[0] !== undefined));
}

function playEverything(obby: Obby): void {
	obby.cloud.storage.write("Old", tostring(USER), { Coins: 200, Skips: 1 });
	obby.cloud.market.passes.add(`${USER} ${PASS}`);
	obby.cloud.social.inviters.add(USER);
	obby.start({ config: useEverything });
	const visitor = obby.join();
	const other = obby.join(2);
	const bestTime = () => visitor.player.GetAttribute("BestSeconds") as number;
	expectSame(pagesInMenu(visitor), PAGES);

	use(visitor, "Daily", "Claim");
	use(visitor, "Shop", "Trail-mint");
	use(visitor, "Shop", "Coil-speed");
	expectSame(visitor.coins(), 200 + 5 - 10 - 150);

	// A plain run, which sets a record.
	visitor.dropOn("Pad1", 3).climb(2, 4);
	expectText(other.notice(), "finished the course");
	const record = bestTime();
	expectBetween(record, 3.9, 4.5);
	use(visitor, "Ghost", "Race");
	expectSame(visitor.sees("Ghost")?.Name, "Ghost");

	// A faster one with a coil, which sets none.
	use(visitor, "Rebirth", "Reborn");
	expectSame(visitor.dropOn("Coin1").coins(), 45 + 2 * 2);
	holdFirstTool(visitor).dropOn("Pad1").climb(2, 4);
	expectSame(bestTime(), record);

	// One with both kinds of skip.
	use(visitor, "Rebirth", "Reborn");
	visitor.press("Skip").walk([0, 0], 1).press("Skip").walk([0, 0], 1);
	expectSame(visitor.standsOn(), "Pad3");
	visitor.key(Enum.KeyCode.ButtonL3);
	expectSame(visitor.client().avatar.humanoid()!.get("AutoRotate"), false);
	visitor.dropOn("Pad4").leave(5);

	const { Wins, Rebirths, Skips, BestSeconds } = obby.record()!.Data;
	expectSame([Wins, Rebirths, Skips, BestSeconds], [3, 2, 0, record]);
	expectSame(obby.cloud.storage.newest(`ordered:${STORE}/Wins`, "1")?.json, "3");
	expectSame([...obby.cloud.badges], [`${USER} ${FINISH_BADGE}`]);
	expectText(obby.cloud.analytics.join("\n"), "Course run 1 step 4", "Course run 3 step 4");

	expectSame(keysOfUser(obby), [["Ghost_1", "Player_1"], ["1"], ["1"]]);
	other.guest.chat("/obby erase 1");
	obby.run(1);
	other.guest.chat("/obby confirm");
	obby.run(10);
	expectSame(keysOfUser(obby), [[], [], []]);

	obby.start({ studio: "unpublished" });
	const tester = obby.join(-1);
	expectSame(pagesInMenu(tester).pop(), "Test");
	expectSame(tester.press("MenuButton", "Test", "Stage3").standsOn(), "Pad3");
}

export = () => {
	const scenario = scenarios(it, undefined, ...FEATURES);

	for (const [name, reorder] of pairs(ORDERS))
		scenario(`the optional features work together when started ${name}`, playEverything, placeWith(reorder));
};
