import type { Clock } from "tools/util/clock";
import type { Blueprint } from "../instances/blueprint";
import type { ScriptReport } from "./report";
import { Account, Limits } from "./limits";
import { readTypings } from "./typings";

const MOST_LINES = 200;
const LONGEST_TEXT = 1000;

export interface ScriptOptions {
	readonly pulse?: "slow" | "eachScript";
	/** Scripts that have brought Lune down, by their numbers. */
	readonly barred?: ReadonlyArray<{ readonly number: number; readonly why: string }>;
}

/** What became of one script of the file, over all its runs. The first trouble stands. */
export interface Entry extends Writable<ScriptReport> {
	readonly source: string;
}

function short(text: string): string {
	if (text.size() <= LONGEST_TEXT) return text;
	// At a space or the like, so that no character is cut in two.
	return `${text.sub(1, LONGEST_TEXT).match("^.*[%c%g ]")[0] ?? ""}...`;
}

export function sourceIn(blueprint: Blueprint): string {
	return (blueprint.read("Source") as string | undefined) ?? "";
}

/** The scripts of a place that did not come from `src/`, and how they fare. */
export class Makers {
	readonly limits: Limits;
	readonly output: string[] = [];
	/** Of all that has been loaded, by path. */
	readonly sources = new Map<string, string>();
	/** Children that scripts are still waiting for, after Roblox would have warned. */
	readonly waits = new Set<{ readonly entry: Entry; readonly message: string; readonly name: string }>();

	private readonly entries = new Map<Blueprint, Entry>();
	private readonly accounts = new Map<string, Account>();
	private readonly halts = new Map<Account, Pick<Entry, "outcome" | "message">>();

	constructor(
		clock: Clock,
		readonly scripts: ReadonlySet<Blueprint>,
		private readonly options: ScriptOptions,
	) {
		readTypings();
		this.limits = new Limits(clock, options.pulse);
	}

	entryOf(blueprint: Blueprint): Entry {
		if (!this.entries.has(blueprint))
			this.entries.set(blueprint, {
				path: blueprint.source.GetFullName(),
				outcome: "ran",
				message: "",
				source: sourceIn(blueprint),
			});
		return this.entries.get(blueprint)!;
	}

	accountOf(blueprint: Blueprint): Account {
		const source = sourceIn(blueprint);
		if (this.accounts.has(source)) return this.accounts.get(source)!;
		const account = new Account(-blueprint.id);
		account.halt = this.options.barred?.find(({ number }) => number === account.number)?.why;
		if (account.halt !== undefined) this.halts.set(account, { outcome: "skipped", message: account.halt });
		this.accounts.set(source, account);
		return account;
	}

	note(entry: Entry, outcome: Entry["outcome"], message: string): void {
		if (entry.outcome !== "ran") return;
		const halted = [...this.halts].find(([{ halt }]) => halt !== undefined && message.sub(-halt.size()) === halt)?.[1];
		[entry.outcome, entry.message] = [halted?.outcome ?? outcome, short(message)];
	}

	/** Fails the script whose line a message begins with. Says whether there is one. */
	failAt(message: string): boolean {
		const [path] = message.sub(1, LONGEST_TEXT).match("^(.-):%d+: ");
		const entries = [...this.entries].map(([, entry]) => entry);
		const module = [...this.scripts].find(({ source }) => source.GetFullName() === path);
		const entry = entries.find((other) => other.path === path) ?? (module && this.entryOf(module));
		if (entry) this.note(entry, "failed", message);
		return entry !== undefined;
	}

	noteHalt(account: Account, entry: Entry, outcome: Entry["outcome"], message: string): void {
		this.halts.set(account, { outcome, message });
		[entry.outcome, entry.message] = [outcome, message];
	}

	print(text: string): void {
		if (this.output.size() < MOST_LINES) this.output.push(short(text));
	}

	/** The line of a maker's script that a message begins with. */
	placeIn(message: string): { readonly line: string } | undefined {
		const [path, line] = message.sub(1, LONGEST_TEXT).match("^(.-):(%d+): ");
		const source = this.sources.get(path as string);
		return source === undefined ? undefined : { line: source.split("\n")[tonumber(line)! - 1] ?? "" };
	}

	/** In the order of the Explorer. */
	report(): ScriptReport[] {
		const entries = [...this.entries].sort(([a], [b]) => a.id > b.id).map(([, entry]) => entry);
		for (const { entry, message, name } of this.waits) {
			const maker = this.skippedMakerOf([name], entry);
			if (maker) this.note(entry, "skipped", `${message}. ${maker.path} may make that, but was skipped.`);
		}
		return entries.map((entry) => {
			const { path, outcome, message } = entry;
			const maker = outcome === "failed" ? this.skippedMakerOf(this.namesMissedBy(message), entry) : undefined;
			return maker
				? { path, outcome: "skipped", message: `${message}. It may count on ${maker.path}, which was skipped.` }
				: { path, outcome, message };
		});
	}

	warnings(): string[] {
		return [...this.waits]
			.mapFiltered(({ entry, message }) => (entry.outcome === "ran" ? `${message}. It never came.` : undefined))
			.sort();
	}

	private namesMissedBy(message: string): string[] {
		const member = message.match("([^%s:]+) is not a valid member")[0];
		if (member !== undefined) return [member as string];
		const line = message.find("nil")[0] === undefined ? "" : (this.placeIn(message)?.line ?? "");
		return [
			...line.gmatch(`Child%(["']([^"']+)`),
			...line.gmatch("_G%.([%w_]+)"),
			...line.gmatch("shared%.([%w_]+)"),
		].map(([name]) => name as string);
	}

	/** A script that was cut short, and that might have gone on to make something of one of these names. */
	private skippedMakerOf(names: string[], except: Entry): Entry | undefined {
		const makes = (source: string): boolean =>
			names.some((name) => {
				const plain = name.gsub("%p", "%%%0")[0];
				return (
					source.find(`=%s*["']${plain}["']`)[0] !== undefined ||
					source.find(`%.${plain}%s*=[^=]`)[0] !== undefined ||
					source.find(`function _G%.${plain}`)[0] !== undefined
				);
			});
		const modules = [...this.scripts].filter(({ className }) => className === "ModuleScript").map(sourceIn);
		const isInAModule = modules.some(makes);
		return [...this.entries]
			.sort(([a], [b]) => a.id > b.id)
			.find(
				([, entry]) =>
					entry !== except &&
					entry.outcome === "skipped" &&
					(makes(entry.source) || (isInAModule && entry.source.find("require")[0] !== undefined)),
			)?.[1];
	}
}
