import { textUpTo } from "../util/rules";
import { readAttribute } from "./attributes";
import type { Course } from "./course";
import type { Report } from "./problem";

export interface Tier {
	readonly name: string;
	readonly color: Color3;
}

/** The tier of each stage, the first at index 0. A pad names it in its Tier attribute, or carries on the one before. */
export function readTiers(course: Course, report: Report): Tier[] {
	let tier: Tier = { name: "", color: new Color3(1, 1, 1) };
	return course.map(([{ instance, part }]) => {
		const name = readAttribute(instance, "Tier", textUpTo(30), report);
		if (name !== undefined && name !== tier.name) tier = { name, color: part.Color };
		return tier;
	});
}
