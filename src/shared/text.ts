import { withFeatures } from "./feature";
import type { SaveStatus } from "./saves/status";
import { amount, time } from "./util/format";

const saveStatus: Record<SaveStatus, string> = {
	loading: "Loading...",
	saved: "Saved",
	saving: "Saving...",
	retrying: "Not saved yet",
	memory: "Until Stop",
	off: "Not saving",
};

/** Everything that players read. Each optional feature has its own words in src/optional/shared. */
export const text = withFeatures("text", {
	amount,
	time,
	stage: (stage: number, count: number) => `Stage ${stage} of ${count}`,
	missedPad: (stage: number) => `You missed checkpoint ${stage}. Go back and touch it!`,
	newTier: (tier: string) => `Welcome to ${tier}!`,
	finished: "You finished the course!",
	nextPad: "NEXT",
	switchedFor: (seconds: number) => (seconds === math.huge ? "ON" : tostring(seconds)),

	saveStatus,
	notSaving: "Your progress is not being saved here. Rejoin to try again.",
	joinedElsewhere: "You joined this game on another server. Your progress went with you.",

	reset: "Reset",
	menu: { open: "Menu", back: "Back", close: "Close" },
	stages: "Stages",
	settings: {
		title: "Settings",
		others: (areHidden: boolean) => `Other players: ${areHidden ? "hidden" : "shown"}`,
		sound: (isMuted: boolean) => `Sound: ${isMuted ? "off" : "on"}`,
		music: (isMuted: boolean) => `Music: ${isMuted ? "off" : "on"}`,
		effects: (isMuted: boolean) => `Effects: ${isMuted ? "off" : "on"}`,
	},
	unavailable: "Not while saving is down",
});
