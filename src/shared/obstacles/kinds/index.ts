import type { Kind } from "../kind";
import { blinking } from "./blinking";
import { conveyor } from "./conveyor";
import { fading } from "./fading";
import { jumpPad } from "./jump-pad";
import { kill } from "./kill";
import { mover } from "./mover";
import { speedPad } from "./speed-pad";
import { spinner } from "./spinner";
import { teleporter } from "./teleporter";

/** Every kind of obstacle. Motions apply in this order: a spinner that is also a mover spins as it travels. */
export const kinds: ReadonlyArray<Kind> = [
	kill,
	spinner,
	mover,
	fading,
	blinking,
	conveyor,
	jumpPad,
	speedPad,
	teleporter,
];
