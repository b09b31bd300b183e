import type { SaveStatus } from "./saves/status";

const saveStatus: Record<SaveStatus, string> = {
	loading: "Loading...",
	saved: "Saved",
	saving: "Saving...",
	retrying: "Not saved yet",
	off: "Not saving",
};

/** 1234567 as "1.2M", and anything smaller as "999,999". */
function amount(count: number): string {
	if (count >= 1e6) return count >= 1e9 ? "%.3gB".format(count / 1e9) : "%.1fM".format(math.floor(count / 1e5) / 10);
	return count >= 1000 ? "%d,%03d".format(count.idiv(1000), count % 1000) : tostring(count);
}

/** Everything that players read. */
export const text = {
	amount,
	stage: (stage: number, count: number) => `Stage ${stage} of ${count}`,
	missedPad: (stage: number) => `You missed checkpoint ${stage}. Go back and touch it!`,
	newTier: (tier: string) => `Welcome to ${tier}!`,
	finished: "You finished the course!",
	nextPad: "NEXT",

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
	},
	studio: { title: "Studio: jump or reset", reset: "Reset my test save", faults: "Studio: course faults" },
};
