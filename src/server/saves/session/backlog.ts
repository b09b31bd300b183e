import { bringsIn, takesAway } from "shared/saves/difference/find";
import type { Difference } from "shared/saves/difference/types";
import type { Change } from "../record/changes";
import type { Claim } from "../record/claims";
import { changeBetween, entriesOf } from "../record/collections";
import type { Data, Schema } from "../record/schema";
import { measure } from "../record/storable";

// Waiting claims may have to go as mail, beside the data, in a record of at most 4 MB.
export const MAX_BACKLOG_BYTES = 2_000_000;
/** Each field may have this much waiting however full the backlog is, so that no field crowds out another. */
const RESERVED_BYTES = 100_000;
const CLAIM_OVERHEAD_BYTES = 70;

/** Two changes of these kinds give the same in either order. */
const COMMUTING = new Set(["add", "raise", "lower", "join"]);

export function sizeOf({ Changes }: Claim): number {
	const size = measure(Changes, "A change");
	return CLAIM_OVERHEAD_BYTES + (typeIs(size, "number") ? size : math.huge);
}

/** Claims are counted by the field that they begin with. */
function accountOf({ Changes }: Claim): string {
	return Changes[0]?.Field ?? "";
}

function isDebit({ Kind, Value }: Change): boolean {
	return Kind === "add" ? (Value as number) < 0 : Kind === "patch" && takesAway(Value as Difference);
}

/** Claims of one shape can be made into one. A trade has none: it may be refused, and must take no other with it. */
function shapeOf({ Changes }: Claim): string | undefined {
	const fields = new Set(Changes.map(({ Field }) => Field));
	if (fields.size() < Changes.size() || Changes.some(({ Kind }) => Kind === "once" || Kind === "slot"))
		return undefined;
	if (Changes.size() > 1 && Changes.some(isDebit)) return undefined;
	return Changes.map((change) => {
		const { Kind, Field, Value } = change;
		return `${Kind} ${Field} ${Kind === "join" ? Value : isDebit(change)}`;
	}).join("\n");
}

function commutes(a: Claim, b: Claim): boolean {
	return a.Changes.every(({ Kind, Field }) =>
		b.Changes.every((other) => other.Field !== Field || (other.Kind === Kind && COMMUTING.has(Kind))),
	);
}

/** The claims that are not known to be stored, oldest first. */
export class Backlog {
	claims: Claim[] = [];
	/** For those that were made in sight of the real save: what it held. */
	readonly madeOn = new WeakMap<Claim, Data>();

	private bytes = 0;
	private readonly bytesByField = new Map<string, number>();
	/** By shape: the claims that a later one may still merge with, and the data that they were made on. */
	private readonly open = new Map<string, { readonly claim: Claim; readonly before: Data }>();

	constructor(private readonly schema: Schema) {}

	/** Takes a claim that turned `before` into `after`. Says no if there is no room. */
	add(claim: Claim, before: Data, after: Data, isExact = false): boolean {
		// A new item keeps its own time, by which a restore judges it.
		const isNew = ({ Kind, Field, Value }: Change): boolean =>
			Kind === "patch" && bringsIn(Value as Difference, entriesOf(this.schema.fields[Field], before[Field]));
		const shape = claim.Changes.some(isNew) ? undefined : shapeOf(claim);
		const earlier = shape === undefined ? undefined : this.open.get(shape);
		if (earlier) [claim, before] = [this.merged(earlier.claim, claim, earlier.before, after), earlier.before];

		const growth = sizeOf(claim) - (earlier ? sizeOf(earlier.claim) : 0);
		const isReserved = (this.bytesByField.get(accountOf(claim)) ?? 0) + growth <= RESERVED_BYTES;
		if (growth > 0 && this.bytes + growth > MAX_BACKLOG_BYTES && !isReserved) return false;

		for (const [other, entry] of this.open) if (!commutes(entry.claim, claim)) this.open.delete(other);
		if (shape !== undefined) this.open.set(shape, { claim, before });
		if (isExact) this.madeOn.set(claim, before);
		this.place(claim, earlier?.claim);
		return true;
	}

	/** From now on nothing merges with the claims so far, which may have been stored by their numbers. */
	seal(): void {
		this.open.clear();
	}

	replaceAll(claims: Claim[]): void {
		this.seal();
		this.bytesByField.clear();
		[this.claims, this.bytes] = [[], 0];
		for (const claim of claims) this.place(claim);
	}

	// Merged gains stay early and merged debits go last, so a debit always comes after what pays for it.
	private place(claim: Claim, replaced?: Claim): void {
		let index = this.claims.size();
		if (replaced) {
			const at = this.claims.indexOf(replaced);
			this.claims.remove(at);
			this.count(replaced, -1);
			index = claim.Changes.some(isDebit) ? index - 1 : at;
		}
		this.claims.insert(index, claim);
		this.count(claim, 1);
	}

	private count(claim: Claim, sign: number): void {
		const [field, bytes] = [accountOf(claim), sign * sizeOf(claim)];
		this.bytes += bytes;
		this.bytesByField.set(field, (this.bytesByField.get(field) ?? 0) + bytes);
	}

	private merged(earlier: Claim, later: Claim, before: Data, after: Data): Claim {
		const Changes = later.Changes.mapFiltered((change) => {
			const { Kind, Field } = change;
			if (Kind === "patch") return changeBetween(Field, this.schema.fields[Field], before[Field], after[Field]);
			const [a, b] = [earlier.Changes.find((old) => old.Field === Field)?.Value as number, change.Value as number];
			if (Kind === "add") return { ...change, Value: a + b };
			return Kind === "raise" || Kind === "lower"
				? { ...change, Value: Kind === "raise" ? math.max(a, b) : math.min(a, b) }
				: change;
		});
		return { ...later, Changes };
	}
}
