import type { Lane } from "../lane";

export interface Pattern {
	readonly name: string;
	/** The tier, counted from 0, that first uses it. */
	readonly tier: number;
	/** Lays the way from one pad up to the last jump before the next, within 18 studs of the middle. */
	readonly build: (lane: Lane) => void;
}
