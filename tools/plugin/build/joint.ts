// Where new stages join a course, and what must move along to make room for them.
import { findCourse, hasTag, type NamedCourse, type Pad, quote, Tag, topOf } from "shared/for-tools";
import type { Piece } from "tools/bot/piece";
import type { Terrain } from "tools/bot/terrain";
import { findHome } from "tools/builder/add-course";
import type { Start } from "tools/builder/chain";
import { isFinish, isRoundPad } from "tools/builder/ends";
import { PAD_STUDS } from "tools/builder/parts/lane";
import { type Palette, paletteOf } from "tools/builder/parts/tiers";
import { headingOf, wayOf } from "tools/builder/shapes";
import { widened } from "tools/check/regions";
import { boundsBetween } from "tools/physics/grid";
import { toVector } from "tools/physics/vectors";
import { breath } from "tools/util/breath";
import { refuse } from "tools/util/refusal";
import type { LiveCheck } from "../check/live-check";
import type { Line, StageView } from "../check/view";
import { isStage, stageModelOf } from "../edits/stage-model";

/** A portal that is this near to the last pad belongs to the finish. */
const FINISH_STUDS = 30;
const BESIDE_WAY = vec.create(4, 4, 4);
const LEVEL = new Vector3(1, 0, 1);

export interface Joint {
	/** "onward": the way leads on from the last pad. Otherwise a new pad takes that pad's place, and it moves along. */
	readonly kind: "onward" | "finish" | "middle";
	readonly course: NamedCourse;
	readonly stage: number;
	readonly pad: Pad;
	readonly start: Start;
	readonly palette: Palette;
	readonly moving: Instance[];
	/** The pieces of all that moves. */
	readonly leaving: ReadonlySet<Piece>;
}

/** How much further than one of our pads it reaches from its middle, in a level direction. */
export function overhangOf({ CFrame, Size }: BasePart, way: Vector3): Vector3 {
	const { X, Y, Z } = CFrame.VectorToObjectSpace(way).Abs().div(Size.div(2));
	const studs = 1 / math.max(X, Y, Z);
	// Ours is met at a side or at a corner, and the way is proven with it either way round.
	const isLikeOurs = math.abs(Size.X - PAD_STUDS) + math.abs(Size.Z - PAD_STUDS) < 0.1;
	return isLikeOurs ? Vector3.zero : way.mul(studs - PAD_STUDS / 2);
}

/** The level direction from one part to the other. Missing if one is right above the other. */
export function levelWay(from: BasePart | undefined, to: BasePart): Vector3 | undefined {
	const way = from && to.Position.sub(from.Position).mul(LEVEL);
	return way && way.Magnitude > 1 ? way.Unit : undefined;
}

/** The way back, which lies beside the finish and not in its Model. */
function portalsAtFinish({ survey }: Terrain, { stages }: NamedCourse, moving: ReadonlyArray<Instance>): Instance[] {
	const { Position } = stages[stages.size() - 1][0].part;
	const isNear = (portal: Instance): boolean =>
		portal.IsA("PVInstance") && portal.GetPivot().Position.sub(Position).Magnitude < FINISH_STUDS;
	return survey
		.portalsTo(findHome(survey)!.name)
		.filter((portal) => isNear(portal) && !moving.some((one) => portal.IsDescendantOf(one)));
}

/** What the bot lands on, and the obstacles and coins beside its way. */
function piecesOnLeg(terrain: Terrain, { points, verdict }: Line): Piece[] {
	const pieces = verdict?.route?.map(({ move }) => move.target.piece) ?? [];
	// The bot may not have made it, and then all that lies between the pads may be the way.
	const belongs = (piece: Piece): boolean =>
		terrain.acting.has(piece) || hasTag(piece.part, Tag.coin) || (!verdict?.route && piece.still.canCollide);
	for (const index of $range(1, points.size() - 1)) {
		breath.take();
		const stretch = widened(boundsBetween(toVector(points[index - 1]), toVector(points[index])), BESIDE_WAY);
		for (const piece of terrain.everywhere().within(stretch)) if (belongs(piece)) pieces.push(piece);
	}
	return pieces.filter(({ isPad }) => !isPad);
}

/** Each later stage must be whole in what moves, and the stage before must be outside it. */
function checkCut(check: LiveCheck, { name }: NamedCourse, stage: number, leaving: ReadonlySet<Piece>): void {
	for (const { course, number, lines } of check.stages()) {
		if (course.name !== name || number < stage) continue;
		const stray =
			number === stage
				? lines[0].verdict?.route
						?.map(({ move }) => move.target.piece)
						.find((piece) => !piece.isPad && !isRoundPad(piece.part) && leaving.has(piece))
				: piecesOnLeg(check.terrain!, lines[0]).find((piece) => !leaving.has(piece));
		if (!stray) continue;
		refuse(
			`The later stages would have to move along, so each must be a Model with its pad and the way on from it. ${stray.part.GetFullName()}, on the way to stage ${number}, is not in the right one. Group it, or add the stage at the end.`,
		);
	}
}

/** After a stage, or with none at the end of the course. */
export function findJoint(check: LiveCheck, terrain: Terrain, name: string, after?: number): Joint {
	const course =
		findCourse(terrain.survey.courses, name) ?? refuse('There is no course yet. Choose "Start my own" first.');
	const { stages, tiers } = course;
	if (course.isTower)
		refuse(`${quote(course.name)} is a tower, which has flights and not stages. Pick another course.`);
	const stage = math.min((after ?? math.huge) + 1, stages.size());
	const [pad] = stages[stage - 1];
	if (stages[stage - 1].size() > 1) refuse(`Stage ${stage} has several pads. Add one pad that they all lead to first.`);

	const lastModel = stageModelOf(stages, stages.size());
	const endsInFinish = lastModel !== undefined && isFinish(lastModel);
	const isAtEnd = stage === stages.size() && (endsInFinish || after !== stage - 1);
	const kind = !isAtEnd ? "middle" : endsInFinish ? "finish" : "onward";

	if (kind === "onward" && lastModel?.FindFirstChild("Pad base") && isStage(lastModel))
		refuse(`${lastModel.Name} leads to no pad. Delete it, or insert a Checkpoint at its end, on the page Edit.`);
	const hasHole = ({ course: other, number, status }: StageView): boolean =>
		other.name === course.name && number === stage && status === "error";
	if (kind !== "onward" && check.stages().some(hasHole))
		refuse(`Stage ${stage} cannot be reached, so nothing that took its place could be. Drag it nearer first.`);

	const moving: Instance[] = [];
	if (kind !== "onward") {
		for (const later of $range(stage, stages.size())) {
			breath.take();
			const model = stageModelOf(stages, later);
			if (model) moving.push(model);
			for (const { instance } of stages[later - 1]) if (!model?.IsAncestorOf(instance)) moving.push(instance);
		}
		for (const portal of portalsAtFinish(terrain, course, moving)) moving.push(portal);
	}
	const leaving = new Set(terrain.piecesOfAll(moving));
	if (kind === "middle") checkCut(check, course, stage, leaving);

	const wayIn = levelWay(stages[stage - 2]?.[0]?.part, pad.part) ?? wayOf(headingOf(pad.part.CFrame.LookVector));
	const top = topOf(pad.part).sub(Vector3.yAxis.mul(pad.depth));
	const start: Start =
		kind === "onward"
			? { position: top, heading: headingOf(wayIn), offsetAlong: (heading) => overhangOf(pad.part, wayOf(heading)) }
			: { position: top.sub(overhangOf(pad.part, wayIn)), heading: headingOf(wayIn) };
	const tier = tiers[kind === "middle" ? stage - 2 : stage - 1];
	const palette = paletteOf(tier.name, tier.name === "" ? pad.part.Color : tier.color);
	return { kind, course, stage, pad, start, palette, moving, leaving };
}
