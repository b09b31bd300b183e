import { savesOf } from "tools/testing/scenario";
import type { Guest } from "tools/engine/guest";
import type { Gain } from "./gains";
import { type Stage, STAGES } from "./stage";
import { BONUS, type Data } from "./stored";
import { type Action, MISHAPS, TRAVELS, whilePlaying } from "./travel";

/** Tells the model of a gain, if the player's server now shows it. */
export function expectKept(
	{ model, log, obby }: Stage,
	visit: Guest,
	kind: string,
	what: string,
	isIn: Gain["isIn"],
	wasGivenUp?: () => boolean,
): void {
	const { userId, server, player } = visit;
	const { saves } = savesOf(server);
	const [shown, status] = [saves.read(player) as unknown as Data, saves.status(player)];
	// A player whose save is off has been told so.
	if (!isIn(shown) || status === "off") return;
	log.event(kind, `player ${userId} has ${what} on ${server.name}`);
	const outlastsRun = kind !== "coin" && kind !== "stage";
	const run = outlastsRun ? undefined : (shown._run?.Number ?? 1);
	const wasLoaded = outlastsRun ? status === "saving" : saves.isLoaded(player);
	model.gains.all.push({
		userId,
		visit,
		what,
		isIn,
		wasGivenUp,
		isOnlyOwed: kind === "sale",
		run,
		wasLoaded,
		at: obby.clock.now,
	});
}

function takeCoin(stage: Stage, guest: Guest): void {
	const id = tostring(stage.dice.integer(1, STAGES));
	const wasTaken = savesOf(guest.server).saves.read(guest.player).TakenCoins.has(id);
	stage.touch(guest, `Coin${id}`);
	if (!wasTaken) expectKept(stage, guest, "coin", `coin ${id}`, ({ TakenCoins }) => TakenCoins.has(id));
}

function reachPad(stage: Stage, guest: Guest): void {
	if (!stage.enter(guest, "Main", "Pad1")) return;
	const order = (guest.player.GetAttribute("Stage") as number) + 1;
	if (order > STAGES) return;
	stage.touch(guest, `Pad${order}`);
	expectKept(stage, guest, "stage", `stage ${order}`, ({ Checkpoint = 0 }) => Checkpoint >= order);
}

/** Unlike a coin, a bonus would count twice if its claim were applied twice. */
function earnBonus(stage: Stage, guest: Guest): void {
	const { saves, add, join } = savesOf(guest.server);
	const id = `b${stage.log.trace.size()}`;
	saves.change(guest.player, add("Coins", BONUS), join("Bonuses", id) as never);
	expectKept(stage, guest, "bonus", `bonus ${id}`, ({ Bonuses }) => Bonuses.has(id));
}

export const ACTIONS: ReadonlyArray<Action<Stage>> = [
	[16, whilePlaying(takeCoin)],
	[12, whilePlaying(reachPad)],
	[20, whilePlaying(earnBonus)],
	...TRAVELS,
	...MISHAPS,
];
