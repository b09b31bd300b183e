import type { Janitor } from "@rbxts/janitor";
import type { SaveData } from "shared/save-fields";
import type { Field } from "shared/saves/field";
import { isPresent, onPlayer } from "shared/util/lifecycle";
import { saves, store } from "../saves";
import { add, type Change, set } from "../saves/record/changes";
import type { Shown } from "./column";
import { addLeaderstat, settleLeaderstats, showLeaderstats, startLeaderstats } from "./leaderstats";

function changeOfWrite(name: string, field: Field, saved: unknown, value: Shown, before: Shown): Change {
	const kind = typeOf(saved ?? field.initial);
	if (kind === "boolean") return set(name, tostring(value) === "true");
	if (!typeIs(saved, "number")) return set(name, tostring(value));
	const written = tonumber(value) ?? saved;
	if (field.isScripted === true && field.counts !== "balance") return set(name, written);
	// An amount may have moved while the write waited for its turn.
	const wanted = before === saved ? written : saved + written - (tonumber(before) ?? 0);
	// As an IntValue would round it. Nobody goes into debt.
	return add(name, (field.check(wanted) === true ? wanted : math.max(0, math.round(wanted))) - saved);
}

function showField(player: Player, name: keyof SaveData, { initial, leaderstat }: Field, janitor: Janitor): void {
	function onWrite(value: Shown, before: Shown, isOpening: boolean): void {
		const [field, saved] = [store.context.schema.fields[name], saves.read(player)[name]];
		// The value that a script's own stat starts with is for a player who has none yet.
		if (isOpening && (saved !== initial || value === "" || value === false || value === 0)) return;
		saves.change(player, changeOfWrite(name, field, saved, value, before) as never);
	}
	const show = addLeaderstat(player, name, initial as Shown, leaderstat!, onWrite);
	janitor.Add(saves.watch(player, name, (value) => typeIs(value, "table") || show(value as Shown)));
}

/** Puts the fields that have `leaderstat` into the player list. A server script's write to one is a change of the save. */
export function startSavedStats(): void {
	startLeaderstats();
	saves.closing.connect(settleLeaderstats);
	onPlayer((player, janitor) => {
		const shown = new Set<string>();
		function show(name: string, field: Field): void {
			if (!field.leaderstat || shown.has(name)) return;
			shown.add(name);
			showField(player, name as keyof SaveData, field, janitor);
		}
		for (const [name, field] of pairs(store.context.schema.fields)) show(name, field);
		janitor.Add(saves.defined.connect(show));
		saves.get(player);
		if (isPresent(player)) showLeaderstats(player);
	});
}
