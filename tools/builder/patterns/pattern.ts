import type { Lane } from "../parts/lane";

export interface Pattern {
	readonly name: string;
	/** The tier, counted from 0, that first uses it. */
	readonly tier: number;
	/** The stage that teaches its obstacle, where a miss costs nothing. That one comes first. */
	readonly lesson?: Pattern;
	/** Lays the way from one pad up to the last jump before the next, within 18 studs of the middle. */
	readonly build: (lane: Lane) => void;
}
