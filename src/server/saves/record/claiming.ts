import { slotIn } from "shared/saves/slots";
import { frozenCopy } from "shared/util/tables";
import type { Change, SlotChanges } from "./changes";
import { applyClaim, type Claim, runOf } from "./claims";
import { changeBetween } from "./collections";
import { type Data, formatOf, type Schema } from "./schema";
import { notBeforeLastSet } from "./stamps";
import { measure } from "./storable";

/** Gives the changes that suit a save, or `undefined` for none. It may run several times, and must not yield. */
export type Decide = (data: Data) => ReadonlyArray<Change> | undefined;

/** Runs a maker's function. A throw or a yield inside a transform would fail the write, and other progress with it. */
export function ask<T>(question: () => T): { readonly answer: T } | { readonly problem: string } {
	const thread = coroutine.create(question);
	const [ran, answer] = coroutine.resume(thread);
	if (coroutine.status(thread) === "dead") return ran ? { answer: answer as T } : { problem: tostring(answer) };
	coroutine.close(thread);
	return { problem: "A function that changes a save must decide without yielding." };
}

/** A slot's changes are a claim of their own, on that slot. */
function claimOnSlot(schema: Schema, data: Data, change: Change, now: number): Change | string {
	const fields = schema.fields[change.Field].slots;
	if (!fields) return `${change.Field} has no slots.`;
	const { Key, Changes, NewRun } = change.Value as SlotChanges;
	const claim = claimOf({ fields, migrations: [] }, slotIn(fields, data[change.Field], Key), Changes, now);
	return typeIs(claim, "string") ? claim : { ...change, Value: { ...claim, Key, NewRun } };
}

/** Turns changes made in sight of `data` into a claim, in which each `set` is a difference. Text says why not. */
export function claimOf(schema: Schema, data: Data, changes: ReadonlyArray<Change>, now: number): Claim | string {
	const blank = { At: notBeforeLastSet(data, now), Format: formatOf(schema), Run: runOf(data) };
	const claimed: Change[] = [];
	for (const change of changes) {
		const { Kind, Field, Value } = change;
		if (!(Field in schema.fields)) return `A change of ${Field} names no declared field.`;
		const size = measure(Value, Field);
		if (typeIs(size, "string")) return size;

		if (Kind === "slot") {
			const onSlot = claimOnSlot(schema, data, change, now);
			if (typeIs(onSlot, "string")) return onSlot;
			claimed.push(onSlot);
			continue;
		}

		const isRevisit = Kind === "set" && claimed.some((earlier) => earlier.Field === Field);
		const soFar = isRevisit ? applyClaim(schema, data, { ...blank, Changes: claimed }) : undefined;
		const seen = (soFar?.verdict === "applied" ? soFar.data : data)[Field];
		const said = Kind === "set" ? changeBetween(Field, schema.fields[Field], seen, Value) : change;
		if (said) claimed.push(said);
	}
	return { ...blank, Changes: frozenCopy(claimed) };
}

/** Asks only the first time, and gives that answer, as differences, to every retry of the write. */
export function decidingOnce(schema: Schema, decide: Decide): Decide {
	let asked: ReturnType<typeof ask<Claim | string | undefined>> | undefined;
	return (data) => {
		asked ??= ask(() => {
			const changes = decide(data);
			return changes && claimOf(schema, data, changes, 0);
		});
		if ("problem" in asked) error(asked.problem, 0);
		return typeIs(asked.answer, "string") ? error(asked.answer, 0) : asked.answer?.Changes;
	};
}

/** A claim that was decided on defaults, decided again on the real save. Should that fail, it stays as it was. */
export function revised(schema: Schema, data: Data, claim: Claim, decide: Decide | undefined): Claim {
	const asked = decide && ask(() => claimOf(schema, data, decide(data) ?? [], claim.At));
	if (!asked || "problem" in asked || typeIs(asked.answer, "string")) return claim;
	return { ...claim, Changes: asked.answer.Changes };
}
