import { stageAt } from "shared/course/course";
import { Stamp } from "shared/course/stamps";
import type { SaveData } from "shared/save-fields";
import { isPresent, onPlayer } from "shared/util/lifecycle";
import { Signal } from "shared/util/signal";
import { isFinish, stageOf } from "../checkpoints/progress";
import { padChanged, stageReached } from "../checkpoints/signals";
import { coinTaken } from "../coins/economy";
import { currentCourse } from "../course";
import { productDelivered } from "../players/receipts";
import { saves } from "../saves";
import type { Session } from "../saves/session/session";

export const loaded = new Signal<[player: Player]>();
export const checkpointReached = new Signal<[player: Player, stage: number]>();
export const coinCounted = new Signal<[player: Player, coin: Instance, worth: number]>();
export const finished = new Signal<[player: Player]>();
export const productBought = new Signal<[player: Player, productId: number]>();

interface Visit {
	readonly session: Session;
	isLoaded: boolean;
	/** Where they were last seen. Missing until the save is held. */
	stage?: number;
	/** The order that they came with. If the course grows or shrinks around it, they have not advanced. */
	firstOrder?: number;
	hasAdvanced?: boolean;
}

const visits = new Map<Player, Visit>();

export function loadedPlayers(): Player[] {
	return [...visits].mapFiltered(([player, { isLoaded }]) => (isLoaded && isPresent(player) ? player : undefined));
}

/** These two fields are stored as they are read. */
type Found = Pick<SaveData, "Checkpoint" | "TakenCoins">;

function foundBy({ session }: Visit): Found {
	return (session.found ?? session.ledger.data) as Found;
}

function hadReached(stage: number): (found: Found) => boolean {
	return ({ Checkpoint }) => stage <= stageAt(currentCourse(), Checkpoint);
}

/** Before the save is held, a player may be replaying. So such news is told only if the save did not know it. */
function announce<Args extends unknown[]>(
	signal: Signal<[Player, ...Args]>,
	wasKnown: (found: Found) => boolean,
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

function lookForFinish(player: Player): void {
	const [visit, stage] = [visits.get(player), stageOf(player)];
	if (visit?.stage === undefined) return;
	visit.hasAdvanced ||= stage > visit.stage && saves.read(player).Checkpoint !== visit.firstOrder;
	if (stage < visit.stage) visit.firstOrder = undefined;
	visit.stage = stage;
	if (!visit.hasAdvanced || !isFinish(player)) return;
	visit.hasAdvanced = false;
	announce(finished, () => false, player);
}

function onHeld(player: Player): void {
	const visit = visits.get(player);
	if (!visit) return;
	visit.firstOrder = foundBy(visit).Checkpoint;
	visit.stage ??= stageAt(currentCourse(), visit.firstOrder);
	tellLoaded(player);
	lookForFinish(player);
}

function onClosing(player: Player): void {
	const visit = visits.get(player);
	if (!visit || visit.stage !== undefined) return lookForFinish(player);
	visit.stage = stageOf(player);
	if (isFinish(player)) announce(finished, hadReached(visit.stage), player);
}

export function followMilestones(): void {
	saves.held.connect(onHeld);
	saves.closing.connect(onClosing);
	// Deferred, so that the last stage is told of first.
	padChanged.connect((player) => task.defer(lookForFinish, player));
	stageReached.connect((player, stage) => announce(checkpointReached, hadReached(stage), player, stage));
	coinTaken.connect((player, coin, worth) => {
		const identity = coin.GetAttribute(Stamp.coinIdentity) as string;
		announce(coinCounted, ({ TakenCoins }) => TakenCoins.has(identity), player, coin, worth);
	});
	productDelivered.connect((player, productId) => announce(productBought, () => false, player, productId));
	onPlayer((player, janitor) => {
		const session = saves.sessionOf(player);
		if (!session) return;
		visits.set(player, { session, isLoaded: false });
		// A moment later, as the save closes after this clean-up, and may have news yet.
		janitor.Add(() => task.delay(0, () => visits.delete(player)));
		if (session.hasBeenHeld) onHeld(player);
	});
}
