import { isSameCourse, LOBBY, MAIN } from "./course/names";
import { withFeatures } from "./feature";
import type { SaveStatus } from "./saves/status";
import { amount, time } from "./util/format";
import { rewordFromStudio, sentence } from "./words";

const saveStatus: Record<SaveStatus, string> = {
	loading: "Loading...",
	saved: "Saved",
	saving: "Saving...",
	retrying: "Not saved yet",
	memory: "Until Stop",
	off: "Not saving",
};

/**
 * Everything that players read. Each optional feature has its own words in src/optional/shared.
 * What is filled in under ObbySettings.text wins. So that it can, a function here only chooses among whole texts.
 */
export const text = withFeatures("text", {
	amount,
	time,
	stage: sentence("Stage {stage} of {count}"),
	missedPad: sentence("You missed checkpoint {stage}. Go back and touch it!"),
	newTier: sentence("Welcome to {tier}!"),
	finished: "You finished the course!",
	finishedCourse: sentence("You finished {course}!"),
	finish: {
		time: "Your time",
		best: "Your best",
		newBest: "New best!",
		reward: "Coins won",
		coins: sentence("+{coins}"),
		stay: "Stay here",
	},
	nextPad: "NEXT",
	switchedOn: "ON",
	switchedFor: (seconds: number): string => (seconds === math.huge ? text.switchedOn : tostring(seconds)),

	saveStatus,
	notSaving: "Your progress is not being saved here. Rejoin to try again.",
	joinedElsewhere: "You joined this game on another server. Your progress went with you.",

	reset: "Reset",
	skip: {
		button: "Skip",
		notHere: "This stage cannot be skipped.",
		inLobby: "Go into a course first.",
		inTower: "A tower has no skips.",
		atFinish: "There is no stage left to skip.",
		passed: "You have passed this stage already.",
		slow: "Saving is slow. Your skip is waiting.",
	},
	shopTitle: "Shop",
	robux: {
		price: sentence("{price} Robux"),
		unknownPrice: "for Robux",
		offSale: "Not on sale",
		yours: "Yours",
		forSale: (name: string, price: number | undefined): string =>
			`${name}\n${price === undefined ? text.robux.unknownPrice : text.robux.price(price)}`,
		notOnSale: (name: string): string => `${name}\n${text.robux.offSale}`,
		owned: (name: string): string => `${name}\n${text.robux.yours}`,
	},
	menu: { open: "Menu", back: "Back", close: "Close" },
	stages: "Stages",
	noStages: "There are no stages to choose here.",
	courses: {
		title: "Courses",
		lobby: "Lobby",
		main: "Main Course",
		choose: "Pick a course!",
		tower: "No checkpoints",
		finished: "Finished",
		locked: sentence("Finish {course} first"),
		waitForSave: "This opens once your progress has loaded.",
		notFound: "Find its way in first",
		beginAtStart: sentence("This pad is part of {course}. Begin at its first pad!"),
		furtherOn: sentence("You have reached stage {stage} here."),
		goThere: "Go there",
		offerAgain: "Run this course again?",
		again: "Run again",
		againNamed: sentence("Run {course} again"),
	},
	settings: {
		title: "Settings",
		othersShown: "Other players: shown",
		othersHidden: "Other players: hidden",
		soundOn: "Sound: on",
		soundOff: "Sound: off",
		musicOn: "Music: on",
		musicOff: "Music: off",
		effectsOn: "Effects: on",
		effectsOff: "Effects: off",
		others: (areHidden: boolean): string => (areHidden ? text.settings.othersHidden : text.settings.othersShown),
		sound: (isMuted: boolean): string => (isMuted ? text.settings.soundOff : text.settings.soundOn),
		music: (isMuted: boolean): string => (isMuted ? text.settings.musicOff : text.settings.musicOn),
		effects: (isMuted: boolean): string => (isMuted ? text.settings.effectsOff : text.settings.effectsOn),
	},
	rewards: {
		coin: "1 coin",
		coins: sentence("{coins} coins"),
		skip: "1 skip",
		skips: sentence("{skips} skips"),
		other: sentence("{field}: +{amount}"),
		trail: sentence("{trail} trail"),
	},
	unavailable: "Not while saving is down",
	tooFewCoins: "You need more coins for that.",
});

/** @internal */
export const textSettings = rewordFromStudio(text);

/** What players know a course, or the lobby, as. */
export function titleOfCourse(name: string): string {
	if (isSameCourse(name, LOBBY)) return text.courses.lobby;
	return isSameCourse(name, MAIN) ? text.courses.main : name;
}
