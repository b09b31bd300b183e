import { numberFrom } from "../../util/rules";
import { type Kind, SECONDS } from "../kind";

export const speedPad: Kind = {
	tag: "SpeedPad",
	traits: (read) => {
		const walkSpeed = read("WalkSpeed", numberFrom(1, 200), 32);
		return { boost: { walkSpeed, seconds: read("BoostSeconds", SECONDS, 3) }, lendsSpeed: walkSpeed };
	},
};
