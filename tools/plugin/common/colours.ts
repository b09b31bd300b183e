import type { Line } from "../check/view";

/** Of the lines in the world and the stages in the panel. They show on both of Studio's themes. */
export const COLOURS: Record<Line["kind"], Color3> = {
	fine: Color3.fromHex("2b8a3e"),
	tested: Color3.fromHex("1971c2"),
	pending: Color3.fromHex("6c757d"),
	warning: Color3.fromHex("c76a00"),
	error: Color3.fromHex("d6272c"),
	path: Color3.fromHex("22b8cf"),
	link: Color3.fromHex("be4bdb"),
};
