// What the dashboard calls each place of the courses. It is worked out when first needed, and again after an edit.
import { allCourses, courseNamed } from "server/course";
import { padsAt } from "shared/course/course";
import type { NamedCourse } from "shared/course/courses";
import { LOBBY } from "shared/course/names";
import { stepOrders } from "./funnel";
import { groupSizeFor, padLabel } from "./labels";

/** @internal The first two custom fields of an event. */
export interface Place {
	readonly course: string;
	readonly pad: string;
}

let groupSize: number | undefined;
const steps = new Map<string, number[]>();

/** @internal */
export function forgetPlaces(): void {
	groupSize = undefined;
	steps.clear();
}

/** @internal A stage is known by the pad that it begins on. */
export function placeOf(course: string, stage: number): Place {
	if (course === LOBBY) return { course, pad: LOBBY };
	groupSize ??= groupSizeFor(allCourses().map(({ stages }) => stages));
	const [pad] = padsAt(courseNamed(course).stages, stage);
	return { course, pad: pad ? padLabel(pad.order, groupSize) : "No pad" };
}

/** @internal The step of its course's funnel that an order belongs to. */
export function stepOf({ name, stages }: NamedCourse, order: number): { step: number; name: string } {
	const orders = steps.get(name) ?? stepOrders(stages.map(([pad]) => pad.order));
	steps.set(name, orders);
	const step = math.max(1, orders.filter((first) => first <= order).size());
	return { step, name: padLabel(orders[step - 1]) };
}
