import { MAIN } from "shared/for-tools";
import type { Outcome } from "./launch";
import type { Log } from "./log";
import type { Figure, LegResult } from "./protocol";

function counted(count: number, thing: string): string {
	return `${count} ${thing}${count === 1 ? "" : "s"}`;
}

function effortOf(legs: ReadonlyArray<LegResult>): string {
	const deaths = legs.reduce((sum, leg) => sum + leg.deaths, 0);
	const replans = legs.reduce((sum, leg) => sum + leg.replans, 0);
	return `${counted(deaths, "death")} and ${counted(replans, "replan")}`;
}

/** Studio may show one line to both sides, so that is listed once. */
export function linesOf({ serverLog, clientLog }: Outcome, kind: keyof Log): string[] {
	const server = serverLog[kind].texts;
	const client = clientLog?.[kind].texts ?? [];
	const label = kind === "errors" ? "Error" : "Warning";
	const lines = [
		...server.map((text) => `${label} on ${client.includes(text) ? "both sides" : "the server"}: ${text}`),
		...client.filter((text) => !server.includes(text)).map((text) => `${label} on the client: ${text}`),
	];
	if (serverLog[kind].hasMore || clientLog?.[kind].hasMore) lines.push(`There are more ${kind} in the Output.`);
	return lines;
}

/** A warning does not fail a test: the game gives one in every place that is not published. */
export function hasPassed(result: Outcome): boolean {
	const isWalked = result.legs.every((leg) => leg.isWalked);
	const isSound = result.findings.every(({ outcome }) => outcome !== "failed");
	return isWalked && isSound && result.clientLog !== undefined && linesOf(result, "errors").isEmpty();
}

export function headlineOf({ course, legs }: Outcome): string {
	const where = course === MAIN ? "" : ` in ${course}`;
	if (legs.isEmpty()) return `The bot walked no leg${where}.`;
	const walked = legs.filter(({ isWalked }) => isWalked).size();
	return `The bot walked ${walked} of ${legs.size()} legs${where}. It had ${effortOf(legs)}.`;
}

/** The bot is no perfect player, so its miss proves nothing about the course. */
export function missesOf({ legs }: Outcome): string[] {
	const lines = legs
		.filter(({ isWalked }) => !isWalked)
		.map((leg) => `The bot did not manage the way to stage ${leg.stage}, after ${effortOf([leg])}.`);
	if (!lines.isEmpty()) lines.push("A player may well manage what the bot did not. Try it yourself.");
	return lines;
}

function deathsOf({ legs }: Outcome): string[] {
	const costly = legs.filter(({ isWalked, deaths }) => isWalked && deaths > 0).map(({ stage }) => stage);
	return costly.isEmpty() ? [] : [`Stages that it reached only after a death: ${costly.join(", ")}`];
}

function verdictOnOutput(result: Outcome): string[] {
	if (!result.clientLog) return ["The client's Output was not heard, so it may have had errors."];
	if (!linesOf(result, "errors").isEmpty()) return [];
	return [linesOf(result, "warnings").isEmpty() ? "No errors, and no warnings." : "No errors, but there are warnings."];
}

function describe({ name, measured, ours }: Figure): string {
	return `${name}: ${measured} (ours: ${ours})`;
}

/** For a bug report. */
export function reportOf(result: Outcome): string {
	const { findings, figures } = result;
	return [
		`Obby test, ${os.date("!%Y-%m-%d")}: ${hasPassed(result) ? "passed" : "did not pass"}`,
		headlineOf(result),
		...missesOf(result),
		...deathsOf(result),
		...findings.map(({ name, outcome, detail }) => `${name}: ${outcome} (${detail})`),
		...verdictOnOutput(result),
		...linesOf(result, "errors"),
		...linesOf(result, "warnings"),
		...(figures.isEmpty() ? [] : ["", "Measured in this play-test, beside our estimates:", ...figures.map(describe)]),
	].join("\n");
}
