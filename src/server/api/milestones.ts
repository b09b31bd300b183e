import { stageAt } from "shared/course/course";
import { courseNameOf } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import type { SaveData } from "shared/save-fields";
import { isPresent, onPlayer } from "shared/util/lifecycle";
import { Signal } from "shared/util/signal";
import { stageReached } from "../checkpoints/signals";
import { coinTaken } from "../coins/economy";
import { courseNamed } from "../course";
import { died } from "../players/deaths";
import { productDelivered } from "../players/receipts";
import { courseSaveIn } from "../runs/course-save";
import { type Finish, runFinished } from "../runs/finish";
import { saves } from "../saves";
import type { Session } from "../saves/session/session";

export const loaded = new Signal<[player: Player]>();
export const checkpointReached = new Signal<[player: Player, stage: number, course: string]>();
export const coinCounted = new Signal<[player: Player, coin: Instance, worth: number]>();
export const finished = new Signal<[player: Player, course: string, run: { Seconds?: number; IsTrusted: boolean }]>();
export const playerDied = new Signal<[player: Player, stage: number, course: string, cause: Instance | undefined]>();
export const productBought = new Signal<[player: Player, productId: number]>();

interface Visit {
	readonly session: Session;
	isLoaded: boolean;
	/** The highest stage told of in each tower since its last finish. A climb after a fall is no news. */
	readonly climbed: Map<string, number>;
}

const visits = new Map<Player, Visit>();

export function loadedPlayers(): Player[] {
	return [...visits].mapFiltered(([player, { isLoaded }]) => (isLoaded && isPresent(player) ? player : undefined));
}

/** The fields of a course are stored as they are read. */
function foundBy({ session }: Visit): SaveData {
	return (session.found ?? session.ledger.data) as SaveData;
}

const neverKnown = (): boolean => false;

/** Before the save is held, a player may be replaying. So such news is told only if the save did not know it. */
function announce<Args extends unknown[]>(
	signal: Signal<[Player, ...Args]>,
	wasKnown: (found: SaveData) => boolean,
	player: Player,
	...details: Args
): void {
	if (!signal.hasListeners()) return;
	const visit = visits.get(player);
	const isEarly = visit !== undefined && !visit.session.hasBeenHeld;
	saves.whenHeld(player, () => {
		if (isEarly && wasKnown(foundBy(visit))) return;
		tellLoaded(player);
		signal.fire(player, ...details);
	});
}

function tellLoaded(player: Player): void {
	const visit = visits.get(player);
	if (!visit || visit.isLoaded || !isPresent(player)) return;
	visit.isLoaded = true;
	loaded.fire(player);
}

function onStageReached(player: Player, stage: number, _: unknown, course: string): void {
	const { stages, isTower } = courseNamed(course);
	const climbed = isTower ? visits.get(player)?.climbed : undefined;
	if (stage <= (climbed?.get(course) ?? 0)) return;
	climbed?.set(course, stage);
	const wasKnown = (found: SaveData): boolean =>
		!isTower && stage <= stageAt(stages, courseSaveIn(found, course).Checkpoint);
	announce(checkpointReached, wasKnown, player, stage, course);
}

function onCoinTaken(player: Player, coin: Instance, worth: number): void {
	const [course, identity] = [courseNameOf(coin), coin.GetAttribute(Stamp.coinIdentity) as string];
	announce(coinCounted, (found) => courseSaveIn(found, course).TakenCoins.has(identity), player, coin, worth);
}

function onFinished({ player, course, seconds, isTrusted }: Finish): void {
	visits.get(player)?.climbed.delete(course.name);
	announce(finished, neverKnown, player, course.name, table.freeze({ Seconds: seconds, IsTrusted: isTrusted }));
}

export function followMilestones(): void {
	saves.held.connect(tellLoaded);
	stageReached.connect(onStageReached);
	coinTaken.connect(onCoinTaken);
	// Deferred, so that the last stage is told of first.
	runFinished.connect((finish) => task.defer(onFinished, finish));
	died.connect((player, stage, course, cause) => announce(playerDied, neverKnown, player, stage, course, cause));
	productDelivered.connect((player, productId) => announce(productBought, neverKnown, player, productId));
	onPlayer((player, janitor) => {
		const session = saves.sessionOf(player);
		if (!session) return;
		visits.set(player, { session, isLoaded: false, climbed: new Map() });
		// A moment later, as the save closes after this clean-up, and may have news yet.
		janitor.Add(() => task.delay(0, () => visits.delete(player)));
		if (session.hasBeenHeld) tellLoaded(player);
	});
}
