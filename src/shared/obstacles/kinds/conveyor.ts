import { numberFrom } from "../../util/rules";
import type { Kind } from "../kind";

export const conveyor: Kind = {
	tag: "Conveyor",
	traits: (read) => {
		const beltSpeed = read("Speed", numberFrom(-200, 200), 10);
		return { beltSpeed, lendsSpeed: math.abs(beltSpeed) };
	},
};
