import { numberFrom } from "../../util/rules";
import type { Kind } from "../kind";

export const jumpPad: Kind = {
	tag: "JumpPad",
	traits: (read) => ({ launchSpeed: read("Power", numberFrom(10, 400), 90) }),
};
