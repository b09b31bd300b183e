import { LATE_JUMP_SECONDS } from "tools/physics/body";
import type { Bounds, Grid } from "tools/physics/grid";
import { SOLES, TORSO } from "tools/physics/outline";
import { BODY_HEIGHT } from "tools/physics/solid";
import type { Piece } from "../piece";

/** Something that the tools cannot judge, taken to do all that it might. */
export interface Help extends Bounds {
	readonly text: string;
	/** Whether a touch of it may take a player anywhere. Otherwise they may stand anywhere in its bounds. */
	readonly carries: boolean;
}

/** What the scout takes a player to be able to do. */
export interface Skill {
	/** How far the middle of the body stays from walls and from hazards, and how far it may be past an edge. */
	readonly wallMargin: number;
	readonly hazardMargin: number;
	readonly footReach: number;
	readonly height: number;
	/** As shares of the place's own. */
	readonly speed: number;
	readonly launch: number;
	readonly lateJumpSeconds: number;
	/** Whether they catch the lip of a platform, and jump off the side of a ladder. */
	readonly knowsTricks: boolean;
	readonly helps?: Grid<Help>;
	readonly isPassable?: (piece: Piece) => boolean;
}

/** About what the bot can do. */
export const PLAIN: Skill = {
	wallMargin: TORSO.halfDepth,
	hazardMargin: TORSO.halfDepth + 0.25,
	footReach: TORSO.halfDepth,
	height: BODY_HEIGHT,
	speed: 1,
	launch: 1,
	lateJumpSeconds: 0,
	knowsTricks: false,
};

/** Very good players jump 13.2 studs. The measured body explains only 12.4 of those, and this share makes up the rest. */
export const EXPERT_SPEED = 1.15;
/** A way in eight directions is up to this much longer than a straight one. */
const GRID_DETOUR = 1.083;

/** More than anyone can do. Its feet find the seams in a wall, as those of a wall hop do. It is as short as any avatar. */
export const EXPERT: Skill = {
	wallMargin: 0,
	hazardMargin: 0,
	footReach: SOLES.halfWidth + 0.5,
	height: 3.6,
	speed: EXPERT_SPEED * GRID_DETOUR,
	launch: 1.01,
	lateJumpSeconds: LATE_JUMP_SECONDS,
	knowsTricks: true,
};
