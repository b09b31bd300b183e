import { type ExitStatus, FAULT, FINE } from "./outcome";
import { count } from "./output";

export interface Problem {
	readonly severity: "error" | "warning";
	readonly code: string;
	readonly path: string;
	readonly message: string;
}

export interface Findings {
	readonly checkpoints: Array<{ stage: number; order: number; path: string; position: number[] }>;
	readonly problems: Problem[];
}

export function describeProblem({ severity, code, message }: Problem): string {
	return `${severity === "error" ? "Error" : "Warning"} [${code}]: ${message}`;
}

export function summarize({ checkpoints, problems }: Findings): string {
	const errors = problems.filter(({ severity }) => severity === "error").length;
	return `${count(checkpoints.at(-1)?.stage ?? 0, "stage")}, ${count(errors, "error")}, ${count(problems.length - errors, "warning")}.`;
}

export function statusOf(problems: Problem[]): ExitStatus {
	return problems.some(({ severity }) => severity === "error") ? FAULT : FINE;
}
