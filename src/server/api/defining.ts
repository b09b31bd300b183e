import { t } from "@rbxts/t";
import { Stamp } from "shared/course/stamps";
import { RUN_STOPPED_AT, RUN_ZERO_AT } from "shared/run-clock";
import { saveFields } from "shared/save-fields";
import { isDictionary, textOf } from "shared/saves/difference/items";
import type { Field, Fields } from "shared/saves/field";
import { SAVE_STATUS } from "shared/saves/status";
import { demand } from "shared/util/luau-call";
import { deepEqual, withEntry } from "shared/util/tables";
import { warnOnce } from "shared/util/warn-once";
import { saves } from "../saves";
import { measure } from "../saves/record/storable";

const fields: Fields = saveFields;
const isDefault = t.union(t.number, t.string, t.boolean, t.table);
const yesOrNo = t.optional(t.boolean);
const isOptions = t.strictInterface({ Leaderstat: yesOrNo, PerRun: yesOrNo, OwnerSees: yesOrNo, Counter: yesOrNo });
type Options = Partial<t.static<typeof isOptions>>;

const ON_PLAYERS: string[] = [
	Stamp.currentCourse,
	Stamp.currentStage,
	Stamp.currentStageCount,
	Stamp.currentTierBands,
	Stamp.tier,
	Stamp.tierColor,
	Stamp.gravityShare,
	Stamp.isOperator,
	SAVE_STATUS,
	RUN_ZERO_AT,
	RUN_STOPPED_AT,
];

/** The options that scripts have given for each of their fields. */
const optionsOf = new Map<string, Options>();

function tell(name: string, message: string): void {
	warnOnce(`Obby.DefineField("${name}"): ${message}`);
}

/** A script that shows `Coins` as a leaderstat means the game's coins. One with its own `Trails` does not mean ours. */
function checkGameField(name: string, { initial, leaderstat, perRun }: Field, given: unknown, options: Options): void {
	const isSame = deepEqual(initial, given) && options.Leaderstat !== false && options.PerRun !== !perRun;
	if (leaderstat && isSame) return;
	tell(
		name,
		"the game has a field of that name, and goes on using it with its own default and options. For a field of your own, choose another name.",
	);
}

/** The first default, with the keys that only the second has. */
function mergedDefault(name: string, first: unknown, second: unknown, path = name): unknown {
	if (first === undefined) return second;
	if (isDictionary(first) && isDictionary(second)) {
		let merged = first;
		for (const [key, inner] of second)
			merged = withEntry(merged, key, mergedDefault(name, first.get(key), inner, `${path}.${key}`));
		return merged;
	}
	if (!deepEqual(first, second)) {
		tell(
			name,
			`${path} has the default ${textOf(first)} already, so ${textOf(second)} is ignored. Give the same default in every script.`,
		);
	}
	return first;
}

/** An option is on if any script turns it on. */
function mergedOptions(name: string, first: Options, second: Options): Options {
	const merged = { ...first };
	for (const [option, isOn] of pairs(second)) {
		if (first[option] === !isOn)
			tell(name, `${option} is true in one script and false in another, so it is on. Make them agree.`);
		merged[option] = isOn || first[option] === true;
	}
	return merged;
}

export function defineField(name: unknown, initial: unknown, options: unknown = {}): void {
	demand(t.match("^%a[%w_]*$")(name) && name.size() <= 50, "the name must be up to 50 letters and digits", name);
	demand(isDefault(initial), "the default must be a number, text, true, false or a table", initial);
	const size = measure(initial, name);
	if (typeIs(size, "string")) error(size, 0);
	for (const [option] of typeIs(options, "table") ? (options as Map<string, unknown>) : new Map<string, unknown>()) {
		demand(isOptions({ [option]: true }), "the options are Leaderstat, PerRun, OwnerSees and Counter", option);
	}
	demand(isOptions(options), "the options are Leaderstat, PerRun, OwnerSees and Counter, each true or false", options);
	const isStage = name === Stamp.stage || name === "Checkpoint";
	demand(!isStage, "use Obby.GetStage and Obby.SetStage for the stage. The name must be another", name);
	demand(options.Leaderstat !== true || !t.table(initial), "a leaderstat must be a number or text", initial);
	demand(
		options.Leaderstat !== true || !ON_PLAYERS.includes(name),
		"the game has an attribute of that name on each player, so a leaderstat needs another",
		name,
	);
	demand(
		options.Counter !== true || t.number(initial) || t.table(initial),
		"a Counter must be a number or a table",
		initial,
	);

	const earlier: Field | undefined = fields[name];
	if (earlier) {
		const kind = typeOf(earlier.initial);
		const fix =
			earlier.isScripted === true ? `Its default must be a ${kind}` : "The game uses it, so yours needs another name";
		demand(kind === typeOf(initial), `${name} is a field already. ${fix}`, initial);
		if (earlier.isScripted !== true) return checkGameField(name, earlier, initial, options);
	}
	const merged = mergedOptions(name, optionsOf.get(name) ?? {}, options);
	const field: Field = {
		// Whatever is stored passes, so that a changed default never makes a save unreadable.
		check: t.any,
		initial: mergedDefault(name, earlier?.initial, initial),
		leaderstat: merged.Leaderstat === true ? {} : undefined,
		perRun: merged.PerRun,
		isEarned: true,
		ownerSees: merged.OwnerSees,
		counts: merged.Counter === true ? "balance" : undefined,
		isScripted: true,
	};
	if (!deepEqual(field, earlier)) saves.define(name, field);
	optionsOf.set(name, merged);
}

/** A save keeps what it holds when a default changes its type, since only the maker knows how to convert it. */
export function checkStoredTypes(player: Player): void {
	const data = saves.read(player) as Record<string, unknown>;
	for (const [name, { initial, isScripted }] of pairs(fields)) {
		const [stored, wanted] = [typeOf(data[name]), typeOf(initial)];
		if (isScripted !== true || stored === wanted) continue;
		tell(
			name,
			`the default is a ${wanted}, but a player's save holds a ${stored}, and keeps it. Convert it with Obby.Set when Obby.Loaded fires, or give the field a new name.`,
		);
	}
}
