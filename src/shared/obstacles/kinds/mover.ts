import { vectorUpTo } from "../../util/rules";
import { cycleOf, type Kind, SECONDS } from "../kind";

export const mover: Kind = {
	tag: "Mover",
	traits: (read) => {
		const offset = read("Offset", vectorUpTo(1000), new Vector3(0, 0, -12));
		const periodSeconds = read("MoveSeconds", SECONDS, 5);
		const cycle = cycleOf(read, periodSeconds);
		// It slows towards each end, which is when players get on and off.
		const at = (time: number): CFrame => new CFrame(offset.mul((1 - math.cos(cycle(time) * 2 * math.pi)) / 2));
		return { motion: { at, periodSeconds }, lendsSpeed: (math.pi * offset.Magnitude) / periodSeconds };
	},
};
