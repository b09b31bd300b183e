import { source } from "@rbxts/vide";

/** What the last action had to say. It shows at the foot of the panel. */
export const said = source("");
