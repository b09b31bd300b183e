import { decodeJson, encodeJson } from "tools/engine/cloud/json";
import type { Commit } from "tools/engine/cloud/storage";
import type { Clock } from "tools/util/clock";
import type { Guest } from "tools/engine/guest";
import type { Log } from "../log";
import type { Stored } from "../stored";
import { type Deed, type Effect, FIRST_COINS, plainTableAfter, type Values } from "./plain-table";

const COMPARED = ["Gems", "Bag", "Deaths", "LastGift", "Best", "Title", "GotStarter"];
/** These wait for the save, and end if their player goes before it is held. */
const WAITING = ["die", "date", "buy", "spend"];
/** These run within the turn of something else. */
const OUT_OF_LINE = ["starter", "spend"];
/** A holder that says that it is still writing is given at least this long. */
const PATIENCE_SECONDS = 30;

/** Holds all that one user's scripts see, and their save, against a plain table. Each deed signs the save's `Done`. */
export class Judge {
	private readonly asked: Deed[] = [];
	private readonly ran: Deed[] = [];
	private readonly leftAt = new Map<Guest, number>();
	private stored?: Stored;
	/** By server: the lock that it stored last. */
	private readonly locks = new Map<string, string>();
	/** Locks that were taken from their holders. Only those servers may have missed something, or been missed. */
	private readonly displaced = new Set<string | undefined>();

	constructor(
		private readonly userId: number,
		private readonly log: Log,
		private readonly clock: Clock,
		private readonly neverFails: boolean,
	) {}

	ask(visit: Guest, kind: string, amount: number): Deed {
		const deed = { id: `${kind}${this.asked.size()}`, kind, amount, visit, askedAt: this.clock.now };
		this.asked.push(deed);
		this.log.note(`${this.nameOf(deed)} is asked`);
		return deed;
	}

	noteLeaving(visit: Guest): void {
		this.leftAt.set(visit, this.clock.now);
	}

	onCommit({ after: { json }, writer = "" }: Commit): void {
		const [before, after] = [this.stored?.Lock, decodeJson(json!) as Stored];
		this.stored = after;
		const lock = after.Lock;
		this.log.note(
			`${writer} wrote Player_${this.userId}: lock ${lock?.Session.sub(1, 4)}, mail ${after.Mail?.size() ?? 0}`,
		);
		if (lock && lock.Session !== before?.Session) this.locks.set(writer, lock.Session);
		if (before && lock && lock.Session !== before.Session) {
			this.displaced.add(before.Session);
			this.log.event("scriptTakeover", `player ${this.userId}`);
			const waited = this.clock.unixSeconds() - lock.JoinedAt / 1000;
			this.check(!this.neverFails || waited >= PATIENCE_SECONDS, `${writer} took the lock, though nothing had failed`);
		}
		this.compare(`${writer}'s write`, after.Data as unknown as Values);
	}

	saw(deed: Deed, values: Values): void {
		this.compare(this.nameOf(deed), values);
		if (this.displaced.has(this.locks.get(deed.visit.server.name))) return;
		const missed = this.ran.find(
			(other) => this.counts(other) && !values.Done.has(other.id) && !this.displaced.has(other.lock),
		);
		this.check(missed === undefined, `${this.nameOf(deed)} saw a stale save, without ${missed?.id}`);
	}

	did(deed: Deed, effect: Effect, done: ReadonlySet<string>): void {
		const name = this.nameOf(deed);
		this.log.event(deed.visit.isHere ? `script${deed.kind.gsub("^%l", string.upper)[0]}` : "scriptAfterLeaving", name);
		this.check(deed.effect === undefined, `${name} ran twice`);
		const isLater = (other: Deed): boolean =>
			other.visit === deed.visit &&
			!OUT_OF_LINE.includes(other.kind) &&
			this.asked.indexOf(other) > this.asked.indexOf(deed);
		this.check(OUT_OF_LINE.includes(deed.kind) || !this.ran.some(isLater), `${name} ran out of order`);

		deed.lock = this.locks.get(deed.visit.server.name);
		const since = math.max(deed.askedAt, this.leftAt.get(deed.visit) ?? math.huge);
		const overtakes = (other: Deed): boolean =>
			other.lock !== deed.lock && other.effect!.sets?.Title !== undefined && other.ranAt! > since && done.has(other.id);
		deed.effect = effect.givesWay === true && this.ran.some(overtakes) ? {} : effect;
		deed.ranAt = this.clock.now;
		this.ran.push(deed);
	}

	paid(deed: Deed, isPaid: boolean): void {
		deed.isPaid = isPaid;
		const isStored = (this.stored!.Data as unknown as Values).Done.has(deed.id);
		this.check(
			deed.kind !== "buy" || isStored === isPaid,
			`${this.nameOf(deed)} gave ${isPaid}, which is not what is stored`,
		);
	}

	/** Once every server has had its time, and the mail has been read. */
	checkEnd(): void {
		const final = this.stored!.Data as unknown as Values;
		for (const deed of this.asked) {
			const hasDied = deed.visit.server.stoppedAt !== undefined;
			const isPromised = deed.isPaid ?? (deed.isGivenUp !== true && !WAITING.includes(deed.kind));
			const isOwed = deed.effect
				? this.counts(deed) && !(hasDied && this.displaced.has(deed.lock))
				: isPromised && !hasDied;
			this.check(!isOwed || final.Done.has(deed.id), `${this.nameOf(deed)} was lost`);
			this.check(deed.isPaid !== false || !final.Done.has(deed.id), `${this.nameOf(deed)} was refused, but stored`);
		}
		const spends = this.asked.filter(({ kind }) => kind === "spend");
		const mayBePaid = spends.filter(({ id, visit }) => final.Done.has(id) || visit.server.stoppedAt !== undefined);
		this.check(this.paymentsIn(final) <= mayBePaid.size(), "a payment got nothing");
	}

	private counts({ kind, isPaid }: Deed): boolean {
		return kind !== "buy" || isPaid === true;
	}

	private paymentsIn({ Coins }: Values): number {
		return (FIRST_COINS - Coins) % 1000;
	}

	private compare(viewer: string, values: Values): void {
		const deeds = this.ran.filter(({ id }) => values.Done.has(id));
		const plain = plainTableAfter(deeds);
		const same = (name: string, value: unknown, wanted: unknown): void => {
			const [text, wantedText] = [encodeJson([value as defined]), encodeJson([wanted as defined])];
			this.check(text === wantedText, `${viewer} had ${name} ${text}, and a plain table has ${wantedText}`);
		};
		for (const name of COMPARED) same(name, values[name], plain[name]);
		// After a late write, a list has both servers' items, in the order that they landed.
		const inOrder = (pets: string[]): string[] => (this.displaced.isEmpty() ? pets : [...pets].sort());
		same("Pets", inOrder(values.Pets), inOrder(plain.Pets));
		same("Coins", values.Coins + this.paymentsIn(values), plain.Coins);
		const gifts = deeds.filter(({ kind }) => kind === "spend").size();
		this.check(this.paymentsIn(values) >= gifts, `${viewer} had a gift that was not paid for`);
	}

	private nameOf({ id, visit }: Deed): string {
		return `${id} of player ${this.userId} on ${visit.server.name}`;
	}

	private check(holds: boolean, violation: string): void {
		this.log.check(holds, `Luau: ${violation}`);
	}
}
