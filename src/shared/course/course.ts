import { quote } from "../util/rules";
import { type Floor, floorOf } from "./floor";
import { findImpossible } from "./impossible";
import { orderOf, typedOrder } from "./order";
import { type Problem, problemWith, type Report, whereIs } from "./problem";

export interface Pad extends Floor {
	/** The tagged SpawnLocation, Part or Model. */
	readonly instance: Instance;
	/** The maker's number, which the save holds. */
	readonly order: number;
}

/** The stages from start to finish. Each lists its pads: one, or several alternatives that share an order. */
export type Course = ReadonlyArray<ReadonlyArray<Pad>>;

const NO_CHECKPOINTS: Problem = {
	severity: "error",
	code: "no-checkpoints",
	path: "Workspace",
	message: "Workspace has no checkpoints. Tag each pad Checkpoint and give it a number attribute named Order.",
};

function whyUnusable(instance: Instance): Problem {
	const typed = typedOrder(instance);
	const [code, rest] = !floorOf(instance)
		? ["empty-checkpoint", "has no part to stand on. Tag a Part, or a Model that holds one."]
		: typed === undefined
			? ["missing-order", "has no order. Add a number attribute named Order."]
			: ["unreadable-order", `its Order is ${quote(typed)}. Make it a number, such as 7 or 2.5.`];
	return problemWith(instance, code, `is tagged Checkpoint but ${rest}`);
}

// Position breaks ties, so that every server and tool agrees on which alternative comes first.
function comesBefore(a: Pad, b: Pad): boolean {
	if (a.order !== b.order) return a.order < b.order;
	const offset = a.part.CFrame.Position.sub(b.part.CFrame.Position);
	return ([offset.X, offset.Z, offset.Y].find((difference) => difference !== 0) ?? 0) < 0;
}

export function readCourse(tagged: ReadonlyArray<Instance>, report: Report): Course {
	const pads: Pad[] = [];
	for (const instance of tagged) {
		const impossible = findImpossible(instance, "error");
		if (impossible) {
			report(impossible);
			continue;
		}
		const [floor, order] = [floorOf(instance), orderOf(instance)];
		if (floor && order !== undefined) pads.push({ ...floor, instance, order });
		else report(whyUnusable(instance));
	}

	const course: Pad[][] = [];
	for (const pad of pads.sort(comesBefore)) {
		const stage: Pad[] | undefined = course[course.size() - 1];
		if (stage === undefined || stage[0].order !== pad.order) {
			course.push([pad]);
			continue;
		}
		stage.push(pad);
		const rest = `${whereIs(pad.part)} shares order ${pad.order} with ${stage[0].instance.GetFullName()} ${whereIs(stage[0].part)}, so either pad counts. If it is a new stage, give it an Order of its own.`;
		report(problemWith(pad.instance, "duplicate-order", rest));
	}
	if (course.isEmpty()) report(NO_CHECKPOINTS);
	return course;
}

/** The stage, counted from 1, of a saved order. If that pad is gone, the nearest one below it. 0 with no course. */
export function stageAt(course: Course, order: number | undefined): number {
	let [low, high] = [math.min(1, course.size()), course.size()];
	while (order !== undefined && low < high) {
		const middle = math.ceil((low + high) / 2);
		if (course[middle - 1][0].order <= order) low = middle;
		else high = middle - 1;
	}
	return low;
}

export function padsAt(course: Course, stage: number): ReadonlyArray<Pad> {
	return course[stage - 1] ?? [];
}
