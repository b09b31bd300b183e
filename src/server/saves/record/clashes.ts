import { isDictionary, isList, textOf } from "shared/saves/difference/items";
import { deepEqual } from "shared/util/tables";
import { applyClaim, CAUSES, type Claim } from "./claims";
import type { Data, Schema } from "./schema";

const LONGEST_VALUE = 80;

/** One value: as both servers saw it, as each of them left it, and as it is now. */
type Versions = readonly [seen: unknown, ours: unknown, theirs: unknown, result: unknown];

function shown(value: unknown): string {
	const text = textOf(value);
	const cut = utf8.offset(text, LONGEST_VALUE + 1);
	return cut === undefined || cut > text.size() ? text : `${text.sub(1, cut - 1)}...`;
}

function findLosses(path: string, versions: Versions, isCounter: boolean, losses: string[]): void {
	const [seen, ours, theirs, result] = versions;
	if (deepEqual(ours, seen) || deepEqual(theirs, seen)) return;
	if (isDictionary(ours) && isDictionary(theirs) && isDictionary(result)) {
		const before = isDictionary(seen) ? seen : new Map<string, defined>();
		for (const [key] of new Map([...before, ...ours])) {
			const inner: Versions = [before.get(key), ours.get(key), theirs.get(key), result.get(key)];
			findLosses(`${path}.${key}`, inner, isCounter, losses);
		}
		return;
	}
	if (deepEqual(ours, theirs) || (isCounter && typeIs(result, "number"))) return;
	const isMerged = isList(result) && !deepEqual(result, ours) && !deepEqual(result, theirs);
	if (isMerged) return;
	const lost = deepEqual(result, ours) ? theirs : ours;
	losses.push(`two servers changed ${path}. It is now ${shown(result)}, and ${shown(lost)} was dropped.`);
}

/** What is lost when a claim that was made in sight of `seen` is stored on `met`, in sentences for the log. */
export function lossesOf(schema: Schema, claim: Claim, seen: Data, met: Data, since?: number): string[] {
	const names = claim.Changes.map(({ Field }) => Field);
	const result = applyClaim(schema, met, claim, since);
	if (result.verdict === "endedRun" || result.verdict === "restored") {
		return [`a change of ${names.join(", ")} was dropped: ${CAUSES[result.verdict]}.`];
	}
	const ours = applyClaim(schema, seen, claim);
	const losses: string[] = [];
	if (ours.verdict !== "applied" || result.verdict !== "applied") return losses;
	for (const { Kind, Field } of claim.Changes) {
		if (Kind !== "set" && Kind !== "patch") continue;
		const versions: Versions = [seen[Field], ours.data[Field], met[Field], result.data[Field]];
		findLosses(Field, versions, schema.fields[Field].counts === "balance", losses);
	}
	return losses;
}
