import { deepEqual, type Field, type Fields, findCourse, MAIN, type NamedCourse, Stamp } from "shared/for-tools";
import { currentOwner } from "tools/engine/core/owner";
import type { Guest } from "tools/engine/guest";
import type { Node } from "tools/engine/instances/node";
import type { Server } from "tools/engine/server";
import { orderIn, type Session, sessionOf, type Values } from "./saves";

/** A price or a penalty takes a share of a well-filled save. A script that counts from 0 leaves next to nothing. */
const WIPED_SHARE = 0.1;

const OWN_COUNT =
	"The game loads and saves it itself. Delete the script's own loading and counting, and only add to the value that is there.";
const ON_PURPOSE = "A returning player has that in their save already. Add to what is there, and do not set it anew.";
/** An entry that is planted in each of the maker's tables. */
const KEEPSAKE = "FromAnEarlierVisit";
const SHARED_WAIT =
	"this waits for one player's save to load, in code that serves other players too. They all wait with it, and it ends if " +
	"that player leaves. Wrap each player's part in task.spawn(function() ... end), or use Obby.Edit, which does not wait.";

interface Change {
	readonly line: string;
	readonly name: string;
	readonly before: unknown;
	readonly after: unknown;
	/** Whose stage it is, if it is one. */
	readonly course?: string;
}

function holdsKeepsake(value: unknown): boolean {
	return typeIs(value, "table") && [...(value as Map<defined, defined>)].some((entry) => entry.includes(KEEPSAKE));
}

interface Turn {
	readonly run: () => void;
	readonly isKept: boolean;
}

/** Names the lines of a maker's scripts that wipe a player's progress, or that make everyone wait for one save. */
export class SaveWatch {
	/** The player whose progress is watched. */
	private guest?: Guest;
	private session?: Session;
	/** While they only stand there, nothing of theirs should go down. In play, a time may, or a stage. */
	isStanding = true;

	readonly findings = new Set<string>();

	private readonly blamed = new Set<string>();
	private changes: Change[] = [];
	private readonly statValues = new Map<Node, unknown>();
	private readonly firstSaveUsed = new WeakMap<thread, Session>();
	/** Where each of the calls that are running was made, the innermost last. */
	private readonly running: string[] = [];
	private readonly lastSeen = new Map<Session, Values>();
	private readonly fields: Fields;

	constructor(
		private readonly server: Server,
		private readonly courses: ReadonlyArray<NamedCourse>,
	) {
		this.fields = server.require<{ saveFields: Fields }>("ReplicatedStorage.ObbyShared.save-fields").saveFields;
		server.observers.push({
			moved: (node) => node.isA("ValueBase") && this.statValues.set(node, node.get("Value")),
			changed: (node, property) => property === "Value" && this.onValueWritten(node),
		});
		const sessions = server.require<{ Session: { takeTurn: (session: Session, turn: Turn) => void } }>(
			"ServerScriptService.ObbyServer.saves.session.session",
		).Session;
		const { takeTurn } = sessions;
		sessions.takeTurn = (session, turn) => takeTurn(session, this.watched(session, turn));
	}

	/** The save with a large number, or one more entry, in each of the maker's own fields. */
	filled(data: Values, amount: number): Values {
		const filled: Record<string, unknown> = { ...data };
		for (const [name, { isScripted, initial }] of pairs(this.fields)) {
			const value = data[name] ?? initial;
			if (isScripted !== true) continue;
			if (typeIs(value, "number")) filled[name] = amount;
			if (!typeIs(value, "table")) continue;
			filled[name] = 1 in value ? [...(value as defined[]), KEEPSAKE] : { ...value, [KEEPSAKE]: true };
		}
		return filled;
	}

	private watched(session: Session, turn: Turn): Turn {
		const line = currentOwner()?.locate("");
		if (line === undefined) return turn;
		const thread = coroutine.running();
		if (!this.firstSaveUsed.has(thread)) this.firstSaveUsed.set(thread, session);
		const waitsForLoad = !turn.isKept && !session.hasBeenHeld;
		if (waitsForLoad && this.firstSaveUsed.get(thread) !== session) this.fail(line + SHARED_WAIT);

		const run = (): void => {
			this.lookAt(session);
			this.running.push(line);
			// In a thread of its own, as a payment yields.
			this.server.scheduler.spawn(() => {
				const before = session.ledger.data;
				const startedAt = this.server.clock.now;
				turn.run();
				// A restart lowers the stage only once it is stored.
				if (this.server.clock.now > startedAt && session === this.session)
					this.noteStages(line, before, session.ledger.data);
			});
			this.lookAt(session);
			this.running.pop();
		};
		return { ...turn, run };
	}

	/** Whatever has changed since the last look is the work of the innermost call. */
	private lookAt(session: Session): void {
		const [before, after] = [this.lastSeen.get(session), session.ledger.data];
		const line: string | undefined = this.running[this.running.size() - 1];
		this.lastSeen.set(session, after);
		if (line === undefined || !before || session !== this.session) return;
		for (const [name] of pairs(this.fields)) {
			if (name !== "Checkpoint") this.note({ line, name, before: before[name], after: after[name] });
		}
		this.noteStages(line, before, after);
	}

	private noteStages(line: string, before: Values, after: Values): void {
		for (const { name: course, stages } of this.courses) {
			// A course that is begun again has no order saved.
			const [from, to] = [before, after].map((data) => orderIn(data, course) ?? stages[0][0].order);
			this.note({ line, name: "Checkpoint", before: from, after: to, course });
		}
	}

	follow(guest: Guest): void {
		this.guest = guest;
		this.session = sessionOf(guest);
	}

	private onValueWritten(node: Node): void {
		const [before, value] = [this.statValues.get(node), node.get("Value")];
		this.statValues.set(node, value);
		const player = this.guest?.node;
		const showedSave = node.parent?.parent === player && before === player?.attributes.get(node.name);
		const line = showedSave ? currentOwner()?.locate("") : undefined;
		if (line === undefined) return;
		if (node.name !== Stamp.stage) return this.note({ line, name: node.name, before, after: value });
		const course = findCourse(this.courses, player!.attributes.get(Stamp.currentCourse) as string) ?? this.courses[0];
		if (!course.isTower) this.note({ line, name: "Checkpoint", before, after: value, course: course.name });
	}

	private note(change: Change): void {
		if (deepEqual(change.before, change.after)) return;
		if (this.changes.push(change) === 1) this.server.clock.afterFrames(0, () => this.judge());
	}

	/** All the changes of one frame together. */
	private judge(): void {
		const { changes } = this;
		this.changes = [];
		const scriptOf = ({ line }: Change): string => line.gsub(":%d+: $", "")[0];
		for (const change of changes.filter((other) => this.isWiped(other))) {
			const { line, name, before, after, course = MAIN } = change;
			// A streak that ends sets its day, and a sale adds coins. A script that counts from 0 does nothing else.
			const isPartOfMore = changes.some((other) => scriptOf(other) === scriptOf(change) && !this.isWiped(other));
			if (isPartOfMore && this.fields[name]?.isScripted === true) continue;
			// A leaderstat's write is seen twice: as it is made, and as the save takes it in.
			const key = `${course} ${name} ${after}`;
			if (this.blamed.has(key)) continue;
			this.blamed.add(key);
			const stage = course === MAIN ? "stage" : `stage in ${course}`;
			const what = `a returning player's saved ${name === "Checkpoint" ? stage : name}`;
			const fix = name === "Checkpoint" || this.fields[name].leaderstat ? OWN_COUNT : ON_PURPOSE;
			if (typeIs(before, "table")) this.fail(`${line}it threw away ${what}. ${fix}`);
			else this.fail(`${line}it lowered ${what} from ${before} to ${after}. ${fix}`);
		}
	}

	private isWiped({ name, before, after }: Change): boolean {
		const field: Field | undefined = this.fields[name];
		if (holdsKeepsake(before)) return this.isStanding && !holdsKeepsake(after);
		if (!field || !typeIs(before, "number") || !typeIs(after, "number")) return false;
		if (name === "Checkpoint") return this.isStanding && after < before;
		const isAmount = field.leaderstat !== undefined || field.counts === "balance";
		return (this.isStanding || isAmount) && before > 0 && after < before * WIPED_SHARE;
	}

	private fail(message: string): void {
		this.findings.add(message);
		this.server.world.makers!.failAt(message);
	}
}
