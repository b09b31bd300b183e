import { HANG, readPortal, Tag } from "shared/for-tools";
import { FRAMES_PER_TRAIL_POINT } from "tools/bot/bot";
import type { Piece } from "tools/bot/piece";
import type { Terrain } from "tools/bot/terrain";
import type { Solid } from "tools/physics/solid";
import { toVector, withHeight } from "tools/physics/vectors";
import type { Scene, ScenePart, ScenePortal } from "tools/map/scene";
import type { CheckFindings } from "./check";

const MOVERS_SHOWN_WITHIN_STUDS = 45;

function numbers(points: ReadonlyArray<Vec>, decimals: number): number[] {
	const all: number[] = [];
	for (const { x, y, z } of points)
		for (const value of [x, y, z]) all.push(math.round(value * 10 ** decimals) / 10 ** decimals + 0);
	return all;
}

function poseOf({ centre, axes }: Solid): number[] {
	return [...numbers([centre], 2), ...numbers([axes[0], axes[1]], 3)];
}

/** Lune throws on a material that is newer than itself, or damaged. */
function glows(part: BasePart): boolean {
	const [isKnown, material] = pcall(() => part.Material);
	return isKnown && material === Enum.Material.Neon;
}

function describePart({ part, still }: Piece): ScenePart {
	return {
		shape: still.isClimbable ? "Truss" : still.shape,
		pose: poseOf(still),
		size: numbers([still.half.mul(2)], 2),
		color: part.Color.ToHex(),
		text: part.FindFirstChildOfClass("SurfaceGui")?.FindFirstChildOfClass("TextLabel")?.Text,
		look: part.Transparency > 0.15 ? "clear" : glows(part) ? "glowing" : "plain",
	};
}

/** Where teleporters and ziplines lead, and what each button works. */
function linksIn({ acting }: Terrain): number[] {
	const ends: Vec[] = [];
	for (const { still, teleportsTo, zipSpeed, presses } of acting) {
		if (teleportsTo) ends.push(still.centre, zipSpeed === undefined ? teleportsTo : teleportsTo.add(toVector(HANG)));
		for (const worked of presses ? acting : new Set<Piece>())
			if (worked.gate?.group === presses!.group) ends.push(still.centre, worked.still.centre);
	}
	return numbers(ends, 1);
}

function portalsIn(terrain: Terrain): ScenePortal[] {
	const { survey } = terrain;
	return survey.tagged(Tag.portal).mapFiltered((portal) => {
		const solids = terrain.piecesOf(portal).map(({ still }) => still);
		if (solids.isEmpty()) return undefined;
		const low = solids.reduce((least, solid) => vec.min(least, solid.low), solids[0].low);
		const high = solids.reduce((most, solid) => vec.max(most, solid.high), solids[0].high);
		return {
			to: readPortal(portal, survey.courses, !survey.lobby.isEmpty(), () => {}),
			path: portal.GetFullName(),
			position: numbers([withHeight(low.add(high).div(2), high.y)], 2),
		};
	});
}

/** All that the map page draws. The bot's trail begins at `firstFrame` of the world's clock. */
export function describeScene(
	terrain: Terrain,
	findings: CheckFindings,
	trail: ReadonlyArray<Vec>,
	firstFrame: number,
): Omit<Scene, "name" | "summary" | "courses"> {
	const { survey } = terrain;
	const marked = [...survey.tagged(Tag.checkpoint), ...survey.tagged(Tag.lobbySpawn), ...survey.tagged(Tag.portal)];
	const alwaysShown = new Set(terrain.piecesOfAll(marked));
	const pieces = survey.everything
		.mapFiltered((part) => terrain.pieces.get(part))
		.filter((piece) => piece.part.Transparency < 0.98 || alwaysShown.has(piece));
	const indexOf = new Map(pieces.map((piece, index) => [piece, index] as const));

	const replay = trail.map((feet, step) => {
		const frame = firstFrame + step * FRAMES_PER_TRAIL_POINT;
		const movers = terrain
			.around(feet, MOVERS_SHOWN_WITHIN_STUDS)
			.filter((piece) => piece.at !== undefined && indexOf.has(piece));
		return {
			feet: numbers([feet], 1),
			moved: movers.map((piece) => [indexOf.get(piece)!, ...poseOf(piece.at!(frame))]),
		};
	});
	const problems = findings.problems.map((problem) => {
		const piece = problem.instance && terrain.piecesOf(problem.instance)[0];
		return { ...problem, position: piece ? numbers([piece.still.centre], 2) : undefined };
	});
	return {
		parts: pieces.map(describePart),
		checkpoints: findings.checkpoints,
		legs: findings.legs,
		lobby: survey.lobby.map(({ part }) => numbers([toVector(part.CFrame.Position)], 2)),
		portals: portalsIn(terrain),
		problems,
		replay,
		links: linksIn(terrain),
	};
}
