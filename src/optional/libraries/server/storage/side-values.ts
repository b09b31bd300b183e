import { HttpService } from "@rbxts/services";
import { t } from "@rbxts/t";
import { now } from "server/saves/cloud/clock";
import { persist, type Requests } from "server/saves/cloud/requests";
import { measure } from "server/saves/record/storable";

const MAX_SIDE_VALUE_BYTES = 20_000_000;

const INLINE_BYTES = 1_000_000;
/** A buffer is stored as base64, which makes this just under a key's 4 MB. */
const PIECE_BYTES = 3_000_000;
const READ_ATTEMPTS = 3;
const OVERTAKEN = "A later write took its place.";

/** The pieces of one write. */
const isBatch = t.interface({ Id: t.string, Count: t.integer });
type Batch = t.static<typeof isBatch>;

/** The value's own key. Every batch is listed here before its first piece is written, so a crash loses track of none. */
const isHead = t.interface({
	Json: t.optional(t.string),
	Current: t.optional(isBatch),
	Writing: t.optional(isBatch),
	Stale: t.array(isBatch),
	/** When the latest write was asked for. A retry of an earlier one gives way to it. */
	At: t.optional(t.number),
});
type Head = t.static<typeof isHead>;

/** Gives the reason if it failed. */
type Write = () => string | undefined;

export type Fetched = { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly message: string };

function pieceKeys(key: string, { Id, Count }: Batch): string[] {
	return table.create(Count, 0).map((_, index) => `${key}_${Id}_${index}`);
}

function staleWith({ Stale }: Head, batch: Batch | undefined): Batch[] {
	return batch ? [...Stale, batch] : Stale;
}

function allBatches(head: Head): Batch[] {
	return staleWith({ ...head, Stale: staleWith(head, head.Current) }, head.Writing);
}

/** A large value of a player's that is kept beside their save, and read only when asked for. The latest write wins. */
export class SideValue {
	private lastStamp = 0;
	private readonly erasedAt = new Map<number, number>();

	/** `outlast` runs a write, and keeps others waiting for it. `waitForWrites` is that wait. */
	constructor(
		private readonly requests: Requests,
		private readonly name: string,
		private readonly outlast: (write: Write, userId: number) => string | undefined = (write) => write(),
		private readonly waitForWrites: (userId: number) => void = () => {},
	) {
		assert(
			name.match("^%a+$")[0] !== undefined && name.size() <= 16 && name !== "Player",
			`A side value's name must be 1 to 16 letters, and not "Player". "${name}" is not.`,
		);
	}

	/** Yields. The value is missing if none was ever written. */
	read(userId: number): Fetched {
		this.waitForWrites(userId);
		const key = this.keyOf(userId);
		// A write may remove the pieces under a slow reader's hands.
		for (let attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
			let head: unknown;
			let failure = persist(() => this.requests.read(key, (stored) => (head = stored)));
			const { Json, Current } = isHead(head) ? head : identity<Partial<Head>>({});
			const pieces: string[] = [];
			for (const pieceKey of Current ? pieceKeys(key, Current) : []) {
				failure ??= persist(() =>
					this.requests.read(pieceKey, (piece) => typeIs(piece, "buffer") && pieces.push(buffer.tostring(piece))),
				);
			}
			if (failure) return { ok: false, message: failure.message };
			if (pieces.size() < (Current?.Count ?? 0)) continue;
			const json = Current ? pieces.join("") : Json;
			const [isWhole, value] = pcall(() => (HttpService.JSONDecode(json ?? "[]") as unknown[])[0]);
			return isWhole ? { ok: true, value } : { ok: false, message: `${key} is damaged.` };
		}
		return { ok: false, message: `${key} kept changing while it was read.` };
	}

	/** Yields. Gives the reason if the value may not have been stored. What is there is then the old value or the new, whole. */
	write(userId: number, value: defined): string | undefined {
		const size = measure(value, this.name, true);
		if (typeIs(size, "string")) return size;
		const json = HttpService.JSONEncode([value]);
		if (json.size() > MAX_SIDE_VALUE_BYTES)
			return `${this.name} takes ${json.size()} bytes, and the limit is ${MAX_SIDE_VALUE_BYTES}. Store less.`;
		const At = this.stamp();
		const store = (): string | undefined =>
			json.size() > INLINE_BYTES
				? this.writeInPieces(userId, json, At)
				: this.editIfLatest(userId, At, (head) => ({ Json: json, Stale: allBatches(head) }));
		return this.outlast(store, userId);
	}

	/** Yields. Gives the reason if something may be left. */
	erase(userId: number): string | undefined {
		this.erasedAt.set(userId, this.stamp());
		const problem = this.editHead(userId, (head, exists) => (exists ? { Stale: allBatches(head) } : undefined));
		return problem ?? persist(() => this.requests.remove(this.keyOf(userId)))?.message;
	}

	private keyOf(userId: number): string {
		return "%s_%d".format(this.name, userId);
	}

	private stamp(): number {
		return (this.lastStamp = math.max(now(), this.lastStamp + 1));
	}

	private editIfLatest(userId: number, At: number, edit: (head: Head) => Partial<Head>): string | undefined {
		let isLatest = true;
		const problem = this.editHead(userId, (head) => {
			isLatest = At >= math.max(head.At ?? 0, this.erasedAt.get(userId) ?? 0);
			return isLatest ? { ...edit(head), At } : undefined;
		});
		return problem ?? (isLatest ? undefined : OVERTAKEN);
	}

	private writeInPieces(userId: number, json: string, At: number): string | undefined {
		const batch = { Id: HttpService.GenerateGUID(false).sub(1, 8), Count: math.ceil(json.size() / PIECE_BYTES) };
		const isOurs = (other: Batch | undefined): boolean => other?.Id === batch.Id;
		let problem = this.editIfLatest(userId, At, (head) =>
			isOurs(head.Writing) ? head : { ...head, Writing: batch, Stale: staleWith(head, head.Writing) },
		);
		pieceKeys(this.keyOf(userId), batch).forEach((key, index) => {
			const piece = buffer.fromstring(json.sub(index * PIECE_BYTES + 1, (index + 1) * PIECE_BYTES));
			// After a lost reply the piece is there, and a second 4 MB would only be throttled.
			problem ??= persist(() =>
				this.requests.update({ key, userId, prepare: () => (stored) => (stored === undefined ? piece : undefined) }),
			)?.message;
		});
		if (problem !== undefined) return problem;

		// The one write that switches over. If a later write has begun meanwhile, this one gives way.
		let wasOvertaken = false;
		problem = this.editHead(userId, (head) => {
			wasOvertaken = !isOurs(head.Writing) && !isOurs(head.Current);
			return isOurs(head.Writing)
				? { At, Current: batch, Stale: staleWith(head, head.Current) }
				: { ...head, Stale: staleWith(head, wasOvertaken ? batch : undefined) };
		});
		return problem ?? (wasOvertaken ? OVERTAKEN : undefined);
	}

	/** Changes the head, and then removes the pieces that it calls stale. */
	private editHead(
		userId: number,
		edit: (head: Head, exists: boolean) => Partial<Head> | undefined,
	): string | undefined {
		const key = this.keyOf(userId);
		let stale: Batch[] = [];
		const apply = (change: typeof edit): string | undefined => {
			const transform = (stored: unknown): unknown => {
				const head = change(isHead(stored) ? stored : ({ Stale: [] } as unknown as Head), stored !== undefined);
				stale = head?.Stale ?? [];
				return head;
			};
			return persist(() => this.requests.update({ key, userId, prepare: () => transform }))?.message;
		};
		const problem = apply(edit);
		if (problem !== undefined) return problem;

		const removed = stale.filter((batch) =>
			pieceKeys(key, batch).every((piece) => !persist(() => this.requests.remove(piece))),
		);
		const isTidy = removed.size() === stale.size();
		if (!removed.isEmpty())
			apply((head) => ({ ...head, Stale: head.Stale.filter(({ Id }) => removed.every((gone) => gone.Id !== Id)) }));
		return isTidy ? undefined : "Old pieces could not be removed yet. The next write tries again.";
	}
}
