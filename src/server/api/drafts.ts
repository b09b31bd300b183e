import type { SaveData } from "shared/save-fields";
import type { Table } from "shared/util/tables";
import { saves, store } from "../saves";
import { changesOfUpdate, type Draft } from "../saves/draft";
import type { Change } from "../saves/record/changes";
import { CLOSED, refusal, type Result } from "../saves/session/result";

export type Edit = (data: Draft<SaveData>) => void;

interface Open {
	readonly player: Player;
	readonly draft: Draft<SaveData>;
	readonly afterwards: Callback[];
	readonly isProduct: boolean;
}

/** By the thread that edits. A call that a maker makes inside an edit belongs to it. */
const open = new WeakMap<thread, Open>();

export function isEditing(): boolean {
	return open.has(coroutine.running());
}

export function draftOf(player: Player): Draft<SaveData> | undefined {
	const editing = open.get(coroutine.running());
	return editing?.player === player ? editing.draft : undefined;
}

/** Now, or inside an edit once that has counted. */
export function whenCounted(effect: () => void): void {
	const editing = open.get(coroutine.running());
	if (editing) editing.afterwards.push(effect);
	else effect();
}

/** Two saves cannot be written as one, so an item that moved between them could end up in both. A product may give to others. */
export function refuseSecondSave(): void {
	if (open.get(coroutine.running())?.isProduct !== false) return;
	error("it cannot change a second player's save inside an edit. Finish one edit, and then begin the other.", 0);
}

function tablesIn(value: unknown, found = new Array<Table>()): Table[] {
	if (!typeIs(value, "table")) return found;
	found.push(value as Table);
	for (const [, inner] of value as Table) tablesIn(inner, found);
	return found;
}

/** Runs `edit` when `write` asks for its changes, and what it has called once those count. */
function withEffects(
	player: Player,
	edit: Edit,
	isProduct: boolean,
	write: (changesFor: (data: SaveData) => Change[]) => Result,
): Result {
	const afterwards: Callback[] = [];
	const result = write((data) =>
		changesOfUpdate(store.context.schema.fields, data, (draft) => {
			const tables = isProduct ? tablesIn(draft) : [];
			open.set(coroutine.running(), { player, draft, afterwards, isProduct });
			edit(draft);
			// An edit of another player runs later. Taking from this draft then would copy the item, so it throws.
			for (const part of tables) if (!table.isfrozen(part)) table.freeze(part);
		}),
	);
	if (result.ok) for (const effect of afterwards) task.spawn(effect);
	return result;
}

/** For a save that is held. It shows at once, and is stored with the next write. */
export function editNow(player: Player, edit: Edit): Result {
	return withEffects(player, edit, false, (changesFor) => saves.changeBy(player, changesFor));
}

/** Waits for its turn, and then until it is stored. `isAllowed` and `edit` are asked once, on the stored save. */
export function editAndStore(
	player: Player,
	edit: Edit,
	isAllowed: (data: SaveData) => boolean,
	receipt?: string,
): Result {
	function spend(changesFor: (data: SaveData) => Change[]): Result {
		if (!isAllowed(saves.read(player))) return refusal("declined", "The save does not allow it.");
		const decide = (data: SaveData): never[] | undefined =>
			isAllowed(data) ? (changesFor(data) as never[]) : undefined;
		return saves.spend(player, decide, { receipt, decidesOnce: true });
	}
	return saves.waitForTurn(player, () => withEffects(player, edit, receipt !== undefined, spend)) ?? CLOSED;
}

/** Runs an edit on the real save, with a purchase's receipt if it has one. Yields. Says why not, if it did not count. */
export function runEdit(player: Player, edit: Edit, receipt?: string): { isStored: boolean; problem?: string } {
	const result =
		receipt === undefined
			? (saves.waitForTurn(player, () => editNow(player, edit), true) ?? CLOSED)
			: editAndStore(player, edit, () => true, receipt);
	return { isStored: result.ok, problem: !result.ok && result.reason === "invalid" ? result.message : undefined };
}
