import type { Problem } from "shared/course/problem";

const reported = new Set<string>();

/** Tells the maker about a fault in the course, once. */
export function reportProblem({ message }: Problem): void {
	if (reported.has(message)) return;
	reported.add(message);
	warn(message);
}
