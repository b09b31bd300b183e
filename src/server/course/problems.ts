import type { Problem } from "shared/course/problem";
import { Signal } from "shared/util/signal";

const reported = new Set<string>();

/** The messages so far, oldest first. */
export const problems: string[] = [];
export const problemFound = new Signal();

/** Tells the maker about a fault in the course, once. */
export function reportProblem({ message }: Problem): void {
	if (reported.has(message)) return;
	reported.add(message);
	problems.push(message);
	warn(message);
	problemFound.fire();
}
