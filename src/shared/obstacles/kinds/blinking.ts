import { cycleOf, type Kind, SECONDS } from "../kind";

export const blinking: Kind = {
	tag: "Blinking",
	traits: (read) => {
		const [shown, hidden] = [read("ShownSeconds", SECONDS, 3), read("HiddenSeconds", SECONDS, 1)];
		const cycle = cycleOf(read, shown + hidden);
		return { secondsLeft: (time) => math.max(0, shown - cycle(time) * (shown + hidden)) };
	},
};
