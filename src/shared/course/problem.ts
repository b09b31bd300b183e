/** A fault in the course. The message names the thing, the cause and the fix. */
export interface Problem {
	readonly severity: "error" | "warning";
	readonly code: string;
	readonly path: string;
	readonly message: string;
	readonly instance?: Instance;
}

export type Report = (problem: Problem) => void;

/** Copies share a path, so a message about one may need its place too. */
export function whereIs({ CFrame: { X, Y, Z } }: BasePart): string {
	return "at (%d, %d, %d)".format(math.round(X), math.round(Y), math.round(Z));
}

/** `rest` is the sentence after the instance's path. */
export function problemWith(
	instance: Instance,
	code: string,
	rest: string,
	severity: Problem["severity"] = "warning",
): Problem {
	const path = instance.GetFullName();
	return { severity, code, path, message: `${path} ${rest}`, instance };
}
