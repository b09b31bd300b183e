// The judges of a chaos run import nothing from src/. They know only the stored JSON and what players were shown.

/** Coin N is worth 2 to the N and every other amount is a multiple of this, so a sum says what it is made of. */
export const BONUS = 10_000;
export const TRAIL_PRICE = 2 * BONUS;
export const OLD_COINS = 3 * BONUS;
export const OLD_STAGE = 2;

/** What is stored of the second course. */
export interface Lava {
	readonly Checkpoint?: number;
	readonly TakenCoins?: Set<string>;
	readonly Wins?: number;
	readonly _run?: { readonly Number: number };
}

export interface Data {
	readonly ObbyCourses?: { readonly lava?: Lava };
	readonly Checkpoint?: number;
	readonly Coins: number;
	readonly TakenCoins: Set<string>;
	readonly Bonuses: Set<string>;
	readonly Trails: Set<string>;
	/** One list, before and after its rename. */
	readonly Animals?: string[];
	readonly Pets?: string[];
	readonly Bag?: { readonly Collars?: Set<string> };
	readonly Rebirths: number;
	readonly Skips: number;
	readonly Imports: { readonly old?: { readonly Brought: { readonly Coins?: number } }; readonly stage?: object };
	readonly _run?: { readonly Number: number };
}

export interface Stored {
	readonly Format: number;
	readonly DataId: number;
	readonly Lock?: { readonly Session: string; readonly JoinedAt: number };
	readonly Since?: number;
	readonly Mail?: unknown[];
	readonly Receipts?: string[];
	readonly Data: Data;
}

export const NOTHING: Data = {
	Coins: 0,
	TakenCoins: new Set(),
	Bonuses: new Set(),
	Trails: new Set(),
	Rebirths: 0,
	Skips: 0,
	Imports: {},
};

export function petsIn({ Pets, Animals }: Data): string[] {
	return Pets ?? Animals ?? [];
}

export function lavaIn({ ObbyCourses }: Data): { run: number; stage: number; wins: number; coins: Set<string> } {
	const { _run, Checkpoint = 0, Wins = 0, TakenCoins = new Set<string>() } = ObbyCourses?.lava ?? {};
	return { run: _run?.Number ?? 1, stage: Checkpoint, wins: Wins, coins: TakenCoins };
}

export function imported({ Imports }: Data): number {
	return Imports.old?.Brought.Coins ?? 0;
}

function courseCoins({ TakenCoins }: Data): number {
	return [...TakenCoins].reduce((sum, coin) => sum + 2 ** tonumber(coin)!, 0);
}

/** The part of the balance that this run's coins, bonuses, the import and purchases do not explain: earlier runs' coins. */
function unexplained(data: Data): number {
	return (
		data.Coins -
		courseCoins(data) -
		(data.Bonuses.size() + lavaIn(data).wins) * BONUS -
		imported(data) +
		data.Trails.size() * TRAIL_PRICE
	);
}

/** Whether coins earned less coins spent is what the balance moved by. */
export function addsUp(before: Data, after: Data): boolean {
	const surplus = unexplained(after) - unexplained(before);
	if (after.Rebirths === before.Rebirths) return surplus === 0;
	// The write of a rebirth may also take in the run's last coins, and then forgets which they were.
	const last = surplus - courseCoins(before);
	return (
		after.Rebirths === before.Rebirths + 1 &&
		last >= 0 &&
		last < 2 ** 11 &&
		bit32.band(last, courseCoins(before) + 1) === 0
	);
}

function holdsAll(bigger: Set<string>, smaller: Set<string>): boolean {
	return [...smaller].every((member) => bigger.has(member));
}

export function lavaWentBack(before: Data, after: Data): boolean {
	const [old, now] = [lavaIn(before), lavaIn(after)];
	if (now.run < old.run || now.wins < old.wins) return true;
	return now.run === old.run && (now.stage < old.stage || !holdsAll(now.coins, old.coins));
}

/** `isOverwritten` says that this very write imports the old stage over the new. */
export function wentBack(before: Data, after: Data, isOverwritten: boolean): boolean {
	const lowestStage = isOverwritten ? OLD_STAGE : (before.Checkpoint ?? 0);
	if (
		!holdsAll(after.Bonuses, before.Bonuses) ||
		!holdsAll(after.Bag?.Collars ?? new Set(), before.Bag?.Collars ?? new Set()) ||
		!holdsAll(after.Trails, before.Trails) ||
		imported(after) < imported(before) ||
		(before.Imports.stage !== undefined && after.Imports.stage === undefined)
	)
		return true;
	return (
		after.Rebirths === before.Rebirths &&
		((after.Checkpoint ?? 0) < lowestStage || !holdsAll(after.TakenCoins, before.TakenCoins))
	);
}
