import { numberFrom } from "../../util/rules";
import { cycleOf, type Kind, SECONDS } from "../kind";

export const kill: Kind = {
	tag: "Kill",
	traits: (read) => {
		const damage = read("Damage", numberFrom(1), math.huge);
		const [on, off] = [read("OnSeconds", SECONDS, 2), read("OffSeconds", numberFrom(0, 600), 0)];
		const cycle = cycleOf(read, on + off);
		return { harm: { damage, isOn: off > 0 ? (time) => cycle(time) * (on + off) < on : undefined } };
	},
};
