import { t } from "@rbxts/t";
import { withFeatures } from "./feature";
import { defaultsOf, rulesOf, section, setting } from "./settings/declare";
import { live } from "./settings/live";
import { overlayFromStudio } from "./settings/overlay";
import { AMOUNT, idFrom, numberFrom, optional, type Rule, textUpTo, wholeNumberFrom, yesOrNo } from "./util/rules";

export type SoundId = number | string;

function soundFrom(lowest: number): Rule<SoundId> {
	return {
		check: t.union(idFrom(lowest).check, t.match("^rbxasset://."), t.literal("none")),
		wants: `an id, which is a whole number, or "none"`,
		isId: true,
	};
}

const SOUND = soundFrom(0);
const SOUND_HELP = "The id of this sound, from the Creator Store. Type none for silence.";

/** To change a setting, change the first thing in its brackets. Each optional feature has its own in src/optional/shared. */
export const settings = withFeatures("settings", {
	checkpoints: section("Checkpoints", {
		maxSkip: setting(
			0,
			wholeNumberFrom(0),
			"How many pads a player may leave out in one go. 0 means every pad, in order.",
		),
		debounceSeconds: setting(1, numberFrom(0, 10), "Further touches of the same pad are ignored for this long."),
		maxStudsPerSecond: setting(
			40,
			numberFrom(16),
			"A player who is faster than this gets their pad up to 3 seconds later. A run that is far faster sets no record.",
		),
	}),
	touches: section("Touches", {
		reachStuds: setting(
			24,
			numberFrom(5),
			"A touch that is reported from further away is ignored. The slack is for lag.",
		),
	}),
	spawning: section("Respawning", {
		respawnSeconds: setting(
			1,
			numberFrom(0, 60),
			"The wait after a death. While it is 1, a RespawnTime that you have given Players counts instead.",
		),
		spawnOnJoin: setting(
			true,
			yesOrNo,
			"Whether the game gives a player their first body. Turn it off if your own script does, as for a Play menu.",
		),
		respawnOnDeath: setting(
			true,
			yesOrNo,
			"Whether the game gives a new body after a death. Turn it off if your own script does.",
		),
		passThroughPlayers: setting(
			true,
			yesOrNo,
			"Whether players pass through one another, so that nobody can be pushed off.",
		),
		fallStuds: setting(40, numberFrom(5), "A fall ends this far below the pads, if nothing is left to land on."),
	}),
	coins: section("Coins", {
		defaultValue: setting(1, live(AMOUNT), "What a coin is worth that has no Value attribute."),
		multiplier: setting(1, live(numberFrom(1, 1000)), "Every coin on a course is worth this many times as much."),
	}),
	obstacles: section("Obstacles", {
		drawStuds: setting(
			100,
			numberFrom(50),
			"Obstacles that are further from a player than this stand still on their screen. Coins do so from half as far.",
		),
	}),
	hud: section("HUD", {
		enabled: setting(true, yesOrNo, "Whether the HUD shows. Off hides every part of it but the save warning."),
		progress: setting(true, yesOrNo, "Whether the stage and its bar show."),
		timer: setting(true, yesOrNo, "Whether the timer shows. Runs are timed either way."),
		coins: setting(true, yesOrNo, "Whether the player's coins show."),
		notices: setting(true, yesOrNo, "Whether messages show, such as the one for a missed pad."),
		skip: setting(true, yesOrNo, "Whether the Skip button shows."),
		shop: setting(true, yesOrNo, "Whether the Shop button shows. The menu leads to the shop either way."),
		reset: setting(true, yesOrNo, "Whether the Reset button shows, and its key works."),
		menu: setting(true, yesOrNo, "Whether the Menu button shows, and its key works."),
		finish: setting(true, yesOrNo, "Whether a finish opens a window, with confetti."),
		saveWarning: setting(true, yesOrNo, "Whether players are told when their progress is not being saved."),
	}),
	sounds: section("Sounds", {
		effects: {
			checkpoint: setting(3422389728, SOUND, SOUND_HELP),
			coin: setting(4110925712, SOUND, SOUND_HELP),
			finish: setting(12222253, SOUND, SOUND_HELP),
			jumpPad: setting("rbxasset://sounds/action_jump.mp3", SOUND, SOUND_HELP),
			death: setting("rbxasset://sounds/ouch.ogg", optional(SOUND), `${SOUND_HELP} It replaces Roblox's own.`),
			button: setting("rbxasset://sounds/volume_slider.ogg", optional(SOUND), SOUND_HELP),
		},
		music: setting<SoundId[]>(
			[1841461968, 1837849285],
			{ each: soundFrom(1) },
			"The ids of the tracks, with commas. They play in turn. Type none for silence.",
		),
	}),
	saves: section("Saves", {
		// Roblox allows a store's name 50 bytes, and Studio's suffix "-Studio" takes seven.
		storeName: setting("ObbySaves", textUpTo(43), "Careful: a new name starts every player from nothing."),
		autosaveSeconds: setting(
			15,
			numberFrom(5, 600),
			"About the most play that a crash can lose. Halving it doubles the requests of a busy player.",
		),
	}),
});

/** The value of every setting. A bad one stops the start-up, with a message that names it. */
export const config = defaultsOf(settings);

export type Config = typeof config;

// What is filled in under ReplicatedStorage.ObbySettings wins over this file.
overlayFromStudio(config, rulesOf(settings, true)!);
