import type { SaveStatus } from "./saves/status";

const saveStatus: Record<SaveStatus, string> = {
	loading: "Loading...",
	saved: "Saved",
	saving: "Saving...",
	retrying: "Not saved yet",
	off: "Not saving",
};

/** Everything that players read. */
export const text = {
	stage: (stage: number, count: number) => `Stage ${stage} of ${count}`,
	coins: (coins: number) => `Coins: ${coins}`,
	missedPad: (stage: number) => `You missed checkpoint ${stage}. Go back and touch it!`,

	saveStatus,
	notSaving: "Your progress is not being saved on this server. Rejoin to try again.",
	joinedElsewhere: "You joined this game on another server. Your progress went with you.",
};
