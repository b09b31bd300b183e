import { config as makersConfig } from "shared/config";
import { LONGER, longerRows } from "tools/testing/languages";
import { placeOf } from "tools/testing/places";
import { Obby, PASS, sellThings, SKIP, SKIP_PACK, type TestConfig, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { layWorlds, travel } from "tools/testing/worlds";
import { OUTAGE } from "tools/engine/cloud/cloud";
import type { GuestOptions } from "tools/engine/guest";
import type { Place } from "tools/engine/place";
import type { Screen } from "tools/engine/gui/screens";
import { TIERS } from "tools/builder/parts/tiers";

const VIP = 300;
const tierOf = (order: number) => TIERS[(order - 1).idiv(21)];
const hundredStages = placeOf((studio) => {
	for (const order of $range(1, 102)) studio.pad(order).SetAttribute("Tier", tierOf(order).name);
	for (const order of $range(1, 102)) studio.find(`Pad${order}`).Color = tierOf(order).color;
	studio.copy("Checkpoint", "Copy of a pad with no order", [50, 0, 0]).SetAttribute("Order", undefined);
});

const LONG_NAME = "The Frozen Caverns of Doom";
const manyCourses = placeOf((studio) => {
	layWorlds(studio).find("Ice").SetAttribute("Course", LONG_NAME);
	studio.find("ToIce").SetAttribute("To", LONG_NAME);
	studio.find("Tower").SetAttribute("Requires", LONG_NAME);
});

/** The names that a maker gives, which they translate too. */
const NAMES = [
	...["Mint", "Flame", "Rainbow", "Your colour", "Buy 1 skip", "Buy 10 skips", "Lava", "Tower", "VIP"],
	...TIERS.map(({ name }) => name),
];

function worldOf(place: Place): Obby {
	const obby = new Obby(place);
	for (const row of longerRows(NAMES)) obby.cloud.translations.push(row);
	obby.cloud.translations.push({ source: LONG_NAME, values: { [LONGER]: LONG_NAME.upper() } });
	return obby;
}

function tourCourses(screen: Screen, look: (state: string, visitor: Visitor) => void, options: GuestOptions): void {
	const obby = worldOf(manyCourses());
	obby.seed({
		Coins: 999_999,
		ObbyFinished: { lava: true },
		ObbyCourses: { lava: { Checkpoint: 3, RunMarks: { won: true } } },
	});
	const visitor = obby.join(USER, { ...options, screen });
	look("Lobby", visitor);
	look("Menu with a lobby", visitor.press("MenuButton"));
	look("Locked", visitor.press("MenuButton").dropOn("ToTower"));
	look("Offer to run again", travel(visitor, "Lava"));
	obby.run(10);
	look("Courses", visitor.press("MenuButton", "Courses"));
	look("Named course", travel(visitor.key(Enum.KeyCode.M), "Ice"));
	look("Named finish", visitor.dropOn("Ice2").dropOn("Ice3", 1));
	assert(obby.faults.isEmpty(), obby.faults[0]);
}

function giveRewards(config: TestConfig): void {
	const everything = { Coins: 999_999, Skips: 10, Trail: config.shop.trails[0]?.id, Coil: "gravity" };
	config.passes = [{ id: VIP, name: "VIP", grants: {} }];
	config.codes = [{ code: "WELCOME", grants: { Skips: 1, Coil: "speed" } }];
	config.group = { id: 1, grants: everything };
	config.gifts = [
		{ name: "First", minutes: 1, grants: { Coins: 25 } },
		{ name: "Second", minutes: 5, grants: { Coins: 100, Skips: 1 } },
		{ name: "Last", minutes: 600, grants: everything },
	];
	config.invite = { enabled: true };
}

/** Takes a player with the widest numbers through every state of the HUD, by its real buttons. */
export function tour(
	screen: Screen,
	look: (state: string, visitor: Visitor) => void,
	options: GuestOptions = {},
): void {
	const obby = worldOf(hundredStages());
	obby.seed({
		Checkpoint: 100,
		Coins: 999_999,
		Wins: 999_999,
		Rebirths: 999,
		Skips: 999,
		RunSeconds: 35_999,
		BestSeconds: 3599.9,
		Trails: { custom: true },
		Trail: "custom",
	});
	obby.cloud.storage.write("TestSaves-Studio", `Player_${USER}`, obby.record());
	for (const [id, PriceInRobux] of [
		[SKIP, 25],
		[SKIP_PACK, 1999],
		[PASS, 399],
		[VIP, 149],
	])
		obby.cloud.market.listings.set(id, { Name: "", PriceInRobux, IsForSale: true, IconImageAssetId: 0 });
	obby.cloud.social.inviters.add(USER);
	obby.start({
		studio: "apiOn",
		config: (config) => {
			sellThings(config);
			// The maker's own, since their names must fit too.
			config.shop = (makersConfig as Partial<TestConfig>).shop ?? config.shop;
			config.operator.userIds = [USER];
			giveRewards(config);
		},
	});
	const visitor = obby.join(USER, { ...options, screen });
	for (const [userId, Checkpoint] of [
		[2, 12],
		[3, 47],
		[4, 58],
	])
		obby.join(userId).player.SetAttribute("CurrentStage", Checkpoint);
	obby.run(1);

	look("Faults", visitor);
	visitor.humanoid().Health = 99;
	look("Start", visitor.press("Close"));
	visitor.humanoid().Health = 100;
	look("Menu", visitor.press("MenuButton"));
	const pages = visitor
		.hud("HomePage")
		.GetDescendants()
		.filter((child) => child.IsA("GuiButton") && child.Name !== "Faults" && child.Name !== "Invite");
	for (const name of pages.map(({ Name }) => Name).sort()) {
		look(name, visitor.press(name));
		if (name === "Codes") {
			visitor.client().hands.enter("CodeBox", "welcome");
			look("Code redeemed", visitor.walk([0, 0], 1));
		}
		visitor.press("MenuButton");
	}
	look("Notice over the menu", visitor.dropOn("Pad102"));
	look("Notice", visitor.press("MenuButton"));
	look("Finish", visitor.dropOn("Pad101").dropOn("Pad102", 1));
	obby.run(4);
	obby.cloud.trouble = () => OUTAGE;
	look("Not saved", visitor.press("MenuButton", "Settings", "Muted", "Close").walk([0, 0], 17));
	assert(obby.faults.isEmpty(), obby.faults[0]);
	tourCourses(screen, look, options);
}
