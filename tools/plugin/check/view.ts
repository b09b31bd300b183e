import { behaviourOf, mainPart, type NamedCourse, type Obstacle, type Pad, type Tier, topOf } from "shared/for-tools";
import { toVector3 } from "tools/physics/vectors";
import type { Verdict } from "tools/check/legs";

const PATH_POINTS = 24;
const ABOVE = new Vector3(0, 1, 0);

/** Of the way to a stage. */
export type Status = "fine" | "tested" | "pending" | "warning" | "error";

export interface Line {
	readonly points: Vector3[];
	readonly kind: Status | "path" | "link";
	readonly verdict?: Verdict;
}

export interface StageView {
	readonly course: NamedCourse;
	readonly number: number;
	readonly pads: ReadonlyArray<Pad>;
	readonly tier: Tier;
	readonly status: Status;
	readonly lines: ReadonlyArray<Line>;
}

const WORST_FIRST: Status[] = ["error", "warning", "pending", "tested", "fine"];

/** For those who cannot tell the colours apart. */
export const MARKS: Record<Status, string> = { fine: "", tested: "", pending: "", warning: "?", error: "!" };

export function worstOf(kinds: ReadonlyArray<Line["kind"]>): Status {
	return WORST_FIRST.find((status) => kinds.includes(status)) ?? "fine";
}

/** The bot's way, or else a straight line. */
export function lineOfLeg(from: Pad, to: Pad, verdict: Verdict | undefined): Line {
	const way = verdict?.route?.map(({ end: { body } }) => toVector3(body.feet)) ?? [];
	const kind = !verdict ? "pending" : verdict.route ? "fine" : (verdict.problem?.severity ?? "tested");
	return { points: [topOf(from.part), ...way, topOf(to.part)].map((point) => point.add(ABOVE)), kind, verdict };
}

/** Where an obstacle travels, and where it leads. */
export function linesOfObstacle(instance: Instance, obstacles: ReadonlyMap<Instance, Obstacle>): Line[] {
	const main = mainPart(instance);
	const behaviour = main && behaviourOf(main, obstacles);
	if (!behaviour) return [];
	const { frameAt, longestPeriodSeconds, zip, destination = zip?.to, gate } = behaviour;
	const points = frameAt
		? table.create(PATH_POINTS + 1, 0).map((_, index) => frameAt((longestPeriodSeconds * index) / PATH_POINTS).Position)
		: [];
	const lines: Line[] = points.some((point) => point.sub(points[0]).Magnitude > 0.1) ? [{ points, kind: "path" }] : [];
	for (const [button, { traits }] of gate ? obstacles : new Map<Instance, Obstacle>())
		if (traits.some(({ presses }) => presses?.group === gate!.group))
			lines.push({ points: [mainPart(button)!.Position, main.Position], kind: "link" });
	return destination ? [...lines, { points: [main.Position, destination.Position], kind: "link" }] : lines;
}
