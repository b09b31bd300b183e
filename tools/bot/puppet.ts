import type { Body, Input } from "tools/physics/body";
import type { Reflexes } from "./move";
import type { Piece } from "./piece";

/** A player's character, as far as the bot needs it: the headless engine's, or a real one in Studio. */
export interface Puppet {
	/** Calls back in each frame before the body moves, and holds down what that gives. */
	readonly steerBy: (decide: () => Input) => void;
	/** Called before each search, on the bot's own thread, which may yield until the next frame. */
	readonly beforeThinking?: (isUrgent: boolean) => void;
	/** For a body that answers later than the forecast's. */
	readonly reflexes?: () => Reflexes;
	/** In sixtieths of a second of the server's time. */
	readonly frame: () => number;
	/** Missing until a character has arrived. */
	readonly body: () => Body | undefined;
	readonly isAlive: () => boolean;
	/** Alive, on the ground and not held by a script. */
	readonly isReady: () => boolean;
	readonly walkSpeed: () => number;
	readonly stage: () => number;
	/** The name of the course that it is in, or "Lobby". Without this, it is taken to stay in the one that it plays. */
	readonly course?: () => string;
	/** It sees a finish even where a script or a portal takes the player away at once. */
	readonly hasFinished?: (course: string) => boolean;
	readonly pressReset: () => void;
	readonly teleport: (feet: Vec) => void;
}

/** A ClickDetector or a ProximityPrompt. */
export interface Handle {
	readonly id: number;
	/** It works for a player whose feet are that near to there. */
	readonly feet: Vec;
	readonly withinStuds: number;
	readonly holdSeconds: number;
	readonly use: () => void;
}

/** What a bot finds out about a place's own scripts by playing it. */
export interface Lessons {
	readonly count: number;
	readonly lookout: { isPuzzledAt(feet: Vec): boolean };
	observe(): void;
	catchUp(): boolean;
	curiosities(): Piece[];
	handles(): Handle[];
}
