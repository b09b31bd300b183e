import { saves, set, store } from "server/saves";
import { leftovers } from "optional/libraries/server/storage";
import { currentName } from "server/saves/record/upgrade";
import { config } from "shared/config";
import { MAIN } from "shared/course/names";
import type { ImportSource } from "optional/shared/imports/source";
import { type SaveData, saveFields } from "shared/save-fields";
import { isPresent } from "shared/util/lifecycle";
import { Signal } from "shared/util/signal";
import { deepEqual, withEntry } from "shared/util/tables";
import { COURSES, mergeCourse, withItsWin } from "./courses";
import { fetchOldSave } from "./fetch";
import { merge } from "./merge";
import type { OldSave } from "./unwrap";

const FIRST_RETRY_SECONDS = 4;
const LONGEST_RETRY_SECONDS = 60;

/** `inUse` and `unreadable` are tried again, `invalid` on the next join. */
export type Outcome = "imported" | "nothingNew" | "inUse" | "unreadable" | "invalid";

/** Fires after each attempt. */
export const importTried = new Signal<[player: Player, source: string, outcome: Outcome]>();

/** Markers and `convert` may still know a field by a name that it has lost. */
function underCurrentNames<T>(values: ReadonlyMap<string, T>): Map<string, T> {
	const renamed = new Map<string, T>();
	for (const [key, value] of values) {
		const [field] = key.split("/");
		renamed.set(currentName(store.context.schema, field) + key.sub(field.size() + 1), value);
	}
	return renamed;
}

function hasBroughtWins(brought: ReadonlyMap<string, number>, { Imports }: SaveData): boolean {
	const counts = [brought, ...[...Imports].map(([, { Brought }]) => Brought)];
	return counts.some((numbers) => (numbers.get("Wins") ?? 0) > 0);
}

function changesFor(source: ImportSource, { value, isInUse }: OldSave, data: SaveData): never[] | undefined {
	const { name, strategy = "newPlayers" } = source;
	const marker = data.Imports.get(name);
	const before = marker && marker.State !== "due" ? underCurrentNames(marker.Brought) : undefined;
	const old = underCurrentNames((value === undefined ? {} : source.convert(value as never)) as Map<string, unknown>);
	const mayGrow = isInUse === true || strategy === "everyJoin";
	const oldCourses = (old.get(COURSES) ?? new Map()) as Map<string, object>;
	old.delete(COURSES);
	const { changes: ofMain, brought } = merge(saveFields, old, data, before, strategy, mayGrow);
	const hasWins = hasBroughtWins(brought, data);
	const changes = withItsWin(ofMain, MAIN, hasWins);
	for (const [course, progress] of oldCourses) {
		const step = { brought, isFirst: !before, hasWins, strategy, mayGrow };
		for (const change of mergeCourse(course, progress, data, step)) changes.push(change);
	}
	const after = { State: isInUse === true ? "open" : "done", Brought: brought };
	// The marker is in the same write as what it marks.
	return changes.isEmpty() && deepEqual(marker, after)
		? undefined
		: ([...changes, set("Imports", withEntry(data.Imports, name, after))] as never[]);
}

function attempt(player: Player, source: ImportSource): [Outcome, string?] {
	const [isRead, old] = pcall(fetchOldSave, source, player.UserId);
	if (!isRead) return ["unreadable", tostring(old)];
	const [isConverted, preview] = pcall(changesFor, source, old, saves.read(player));
	if (!isConverted) return ["invalid", tostring(preview)];
	const result = preview && saves.spend(player, (data) => changesFor(source, old, data));
	if (result && !result.ok && result.reason !== "declined")
		return [result.reason === "invalid" ? "invalid" : "unreadable", result.message];
	return [old.isInUse === true ? "inUse" : result?.ok === true && preview!.size() > 1 ? "imported" : "nothingNew"];
}

/** Imports from one source now, whatever its strategy, and keeps trying while the player stays. Yields. */
export function importNow(player: Player, name: string): Outcome {
	const source =
		config.imports.sources.find((other) => other.name === name) ??
		error(`config.imports.sources has no source named "${name}".`);
	let last: Outcome | undefined;
	for (let seconds = FIRST_RETRY_SECONDS; ; seconds = math.min(seconds * 2, LONGEST_RETRY_SECONDS)) {
		const [outcome, detail] = attempt(player, source);
		const line = `Import of "${name}" for user ${player.UserId}: ${outcome}${detail === undefined ? "" : ` (${detail})`}`;
		if (outcome !== last) (detail === undefined ? print : warn)(line);
		last = outcome;
		importTried.fire(player, name, outcome);
		if (outcome !== "inUse" && outcome !== "unreadable") return outcome;
		task.wait(seconds);
		if (!isPresent(player) || saves.status(player) === "off") return outcome;
	}
}

function isDue({ name, strategy = "newPlayers" }: ImportSource, { Imports }: SaveData): boolean {
	const state = Imports.get(name)?.State;
	if (strategy === "everyJoin" || state === "due" || state === "open") return true;
	return state === undefined && (strategy === "keepBetter" || strategy === "overwrite");
}

/** Brings saves along from the stores that a game used before. With no sources it does nothing at all. */
export function startImports(): void {
	const { sources } = config.imports;
	if (sources.isEmpty()) return;

	// A record is born owing these, so a failed read or a crash in the first visit does not make its player an old one.
	const owed = sources.filter(({ strategy = "newPlayers" }) => strategy === "newPlayers");
	store.context.schema.newcomer = {
		Imports: new Map(owed.map(({ name }) => [name, { State: "due", Brought: {} }] as const)),
	};

	saves.loaded.connect((player, data) => {
		if (saves.status(player) === "memory") return;
		for (const source of sources) if (isDue(source, data)) task.spawn(importNow, player, source.name);
	});
	leftovers.push((userId) =>
		sources.mapFiltered((source) => {
			const [isRead, old] = pcall(fetchOldSave, source, userId);
			return !isRead ? `${source.name} (could not be read)` : old.value === undefined ? undefined : source.name;
		}),
	);
}
