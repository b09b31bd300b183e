import { findAttribute } from "./attributes";

/** The attribute that puts pads, coins and boards into a course. */
export const COURSE = "Course";
/** The course of all that has no such attribute on it or above it. */
export const MAIN = "Main";
/** Where a player is who is in no course. */
export const LOBBY = "Lobby";

/** What the maker typed as a course's name. A number will do, and spaces around it do not count. */
export function asCourseName(typed: unknown): string | undefined {
	if (!typeIs(typed, "string") && !typeIs(typed, "number")) return undefined;
	const [name] = tostring(typed).match("^%s*(.*%S)");
	return name as string | undefined;
}

/** What saves know a course by. Capital letters do not matter. */
export function courseKey(name: string): string {
	return name.lower();
}

export function isSameCourse(first: string, second: string): boolean {
	return courseKey(first) === courseKey(second);
}

/** The instance itself, or its nearest ancestor, that names a course. */
export function courseHolderOf(instance: Instance): Instance | undefined {
	let holder: Instance | undefined = instance;
	while (holder && asCourseName(findAttribute(holder, COURSE)) === undefined) holder = holder.Parent;
	return holder;
}

/** The course that a pad, a coin or a board belongs to. */
export function courseNameOf(instance: Instance): string {
	const holder = courseHolderOf(instance);
	const name = holder ? asCourseName(findAttribute(holder, COURSE))! : MAIN;
	// The lobby is no course, so its coins and boards are those of Main.
	return isSameCourse(name, MAIN) || isSameCourse(name, LOBBY) ? MAIN : name;
}
