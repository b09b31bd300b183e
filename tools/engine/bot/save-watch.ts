import { Stamp } from "shared/course/stamps";
import type { Field, Fields } from "shared/saves/field";
import { currentOwner } from "../core/owner";
import type { Guest } from "../guest";
import type { Node } from "../instances/node";
import type { Server } from "../server";

/** A price or a penalty takes a share of a well-filled save. A script that counts from 0 leaves next to nothing. */
const WIPED_SHARE = 0.1;

const OWN_COUNT =
	"The game loads and saves it itself. Delete the script's own loading and counting, and add to the value that is there, " +
	"as in `player.leaderstats.Coins.Value += 1`.";
const SHARED_WAIT =
	"this waits for one player's save to load, in code that serves other players too. They all wait with it, and it ends if " +
	"that player leaves. Wrap each player's part in task.spawn(function() ... end), or use Obby.Edit, which does not wait.";

type Values = Readonly<Record<string, unknown>>;

/** What is watched of the game's own `saves/session`. */
interface Session {
	readonly hasBeenHeld: boolean;
	readonly ledger: { readonly data: Values };
}

interface Turn {
	readonly run: () => void;
	readonly isKept: boolean;
}

/** Names the lines of a maker's scripts that wipe a player's progress, or that make everyone wait for one save. */
export class SaveWatch {
	/** The player whose progress is watched. */
	guest?: Guest;
	/** While they only stand there, nothing of theirs should go down. In play, a time may, or a stage. */
	isStanding = true;

	readonly findings = new Set<string>();

	private readonly blamed = new Set<string>();
	private readonly statValues = new Map<Node, unknown>();
	private readonly firstSaveUsed = new WeakMap<thread, Session>();
	/** Where each of the calls that are running was made, the innermost last. */
	private readonly running: string[] = [];
	private readonly lastSeen = new Map<Session, Values>();
	private readonly fields: Fields;

	constructor(private readonly server: Server) {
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

	/** The maker's own fields that hold a number. */
	scriptedNumbers(): string[] {
		const fields = [...(this.fields as unknown as Map<string, Field>)];
		return fields
			.filter(([, { isScripted, initial }]) => isScripted === true && typeIs(initial, "number"))
			.map(([name]) => name);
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
			this.server.scheduler.spawn(turn.run);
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
		if (line === undefined || !before || session !== this.sessionWatched()) return;
		for (const [name] of pairs(this.fields)) this.judge(line, name, before[name], after[name]);
	}

	private sessionWatched(): Session | undefined {
		const { saves } = this.server.require<{ saves: { sessionOf(player: Player): Session | undefined } }>(
			"ServerScriptService.ObbyServer.saves",
		);
		return this.guest && saves.sessionOf(this.guest.player);
	}

	private onValueWritten(node: Node): void {
		const [before, value] = [this.statValues.get(node), node.get("Value")];
		this.statValues.set(node, value);
		const player = this.guest?.node;
		const showedSave = node.parent?.parent === player && before === player?.attributes.get(node.name);
		const line = showedSave ? currentOwner()?.locate("") : undefined;
		if (line !== undefined) this.judge(line, node.name === Stamp.stage ? "Checkpoint" : node.name, before, value);
	}

	private judge(line: string, name: string, before: unknown, after: unknown): void {
		if (!typeIs(before, "number") || !typeIs(after, "number") || !this.isWiped(name, before, after)) return;
		// A leaderstat's write is seen twice: as it is made, and as the save takes it in.
		if (this.blamed.has(name + after)) return;
		this.blamed.add(name + after);
		const what = name === "Checkpoint" ? "stage" : name;
		this.fail(`${line}it lowered a returning player's saved ${what} from ${before} to ${after}. ${OWN_COUNT}`);
	}

	private isWiped(name: string, before: number, after: number): boolean {
		if (name === "Checkpoint") return this.isStanding && after < before;
		const isAmount = this.fields[name]?.leaderstat !== undefined || this.fields[name]?.counts === "balance";
		return (this.isStanding || isAmount) && before > 0 && after < before * WIPED_SHARE;
	}

	private fail(message: string): void {
		this.findings.add(message);
		this.server.world.makers!.failAt(message);
	}
}
