import type { Fade, Traits } from "shared/for-tools";
import type { Bounds } from "tools/physics/grid";
import type { Solid } from "tools/physics/solid";
import type { Sighting } from "./timeline";

/** A part of the course, with what a player learns by watching it. Times are frames of the world's clock. */
export interface Piece {
	readonly part: BasePart;
	/** Where it stands in the file, or where a script has put it. */
	still: Solid;
	/** All the room that it ever takes. */
	bounds: Bounds;
	/** Whether it matters when one meets it. */
	isTimed: boolean;
	/** Where it is, if it moves. */
	at?: (frame: number) => Solid;
	isGone?: (frame: number) => boolean;
	/** How it will look, if a script changes it in a cycle. */
	looks?: (frame: number) => Sighting;
	isDeadly?: (frame: number) => boolean;
	/** How long it bears a player. */
	fadesAfterFrames?: number;
	/** If it sinks meanwhile. The parts of one Model share it. */
	sinking?: Fade;
	launchSpeed?: number;
	jumpBoost?: { readonly jumpSpeed: number; readonly frames: number };
	wind?: Vec;
	isOneWay?: boolean;
	presses?: { readonly group: string; readonly frames: number };
	gate?: Traits["gate"];
	/** Makes `teleportsTo` the end of a ride. */
	zipSpeed?: number;
	boost?: { readonly walkSpeed: number; readonly frames: number };
	teleportsTo?: Vec;
	/** Whether it harms by Touched, which the arms set off too. */
	harmsArms?: boolean;
	/** Whether passing over it is as good as touching it. */
	isPad?: boolean;
	/** Whether a touch takes a player out of their course. A route may end there, but never passes through. */
	isPortal?: boolean;
}

export function solidAt(piece: Piece, frame: number): Solid {
	return piece.at?.(frame) ?? piece.still;
}

export function pieceOf(solid: Solid): Piece {
	return solid.owner as Piece;
}

/** Whether one can stand on it, and live. */
export function bears(piece: Piece): boolean {
	if (piece.isPortal) return false;
	return piece.still.canCollide && piece.launchSpeed === undefined && (piece.isDeadly === undefined || piece.isTimed);
}

/** Whether the engine knows no more of its shape than its box. */
export function isInexact({ part }: Piece): boolean {
	return (
		part.IsA("TriangleMeshPart") ||
		part.ClassName === "CornerWedgePart" ||
		(part.ClassName === "Part" && (part as Part).Shape.Name === "CornerWedge")
	);
}
