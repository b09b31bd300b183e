import { savesOf, SKIP } from "tools/testing/scenario";
import type { Guest } from "tools/engine/guest";
import { USERS } from "./crowd";
import { type Stage, STAGES, TRAILS } from "./stage";
import { BONUS } from "./stored";
import { type Action, whilePlaying } from "./travel";

/** Not the real type, as the maker may have deleted that feature. */
type Api = Record<string, (...args: unknown[]) => unknown>;

/** What a client's press of a button sends. */
export function ask({ server, player }: Guest, remote: string, value?: unknown): void {
	server.service("ReplicatedStorage").child("ObbyRemotes")!.child(remote)!.fire("OnServerEvent", player, value);
}

function buyTrail({ dice }: Stage, guest: Guest): void {
	const id = dice.pick(TRAILS);
	ask(guest, "BuyTrail", id);
	ask(guest, "BuyTrail", id);
}

function rebirth({ obby }: Stage, guest: Guest): void {
	const { saves, raise } = savesOf(guest.server);
	saves.change(guest.player, raise("Checkpoint", STAGES));
	ask(guest, "Rebirth");
	obby.run(0);
}

/** Roblox delivers a receipt again, at once and on every server that the player is on. */
function payRobux({ obby, log, dice }: Stage, guest: Guest): void {
	const { market } = obby.cloud;
	const earlier = dice.pick(market.receipts.filter(({ userId }) => userId === guest.userId));
	const receipt = earlier !== undefined && dice.chance(0.4) ? earlier : market.purchase(guest, SKIP);
	log.event("receipt", `${receipt.id} of player ${guest.userId}`);
	for (const { guests } of obby.servers)
		for (const other of guests) if (other.userId === guest.userId) market.deliver(other, receipt);
}

/** An operator's call, on any server and about any user. It may fail, as operators' calls do in bad weather. */
function operate(call: (stage: Stage, api: Api, userId: number) => void): Action<Stage>[1] {
	return whilePlaying((stage, { server }) => {
		const userId = stage.dice.pick(USERS);
		server.scheduler.spawn(() =>
			pcall(
				call,
				stage,
				server.require<{ operator: Api }>("ServerScriptService.ObbyServer.optional.operator.api").operator,
				userId,
			),
		);
	});
}

const gift = operate(({ log, model, obby }, api, userId) => {
	const [id, at] = [`g${log.trace.size()}`, obby.clock.now];
	log.note(`gift ${id} is on its way to player ${userId}`);
	api.gift(userId, { Kind: "add", Field: "Coins", Value: BONUS }, { Kind: "join", Field: "Bonuses", Value: id });
	log.event("gift", id);
	model.gains.all.push({ userId, at, what: `gift ${id}`, isIn: ({ Bonuses }) => Bonuses.has(id), isOnlyOwed: true });
});

const restore = operate(({ dice }, api, userId) => {
	if (dice.chance(0.3)) api.undoRestore(userId);
	else api.restore(userId, (api.history(userId) as Array<{ id: string }>).pop()!.id);
});

/** Each runs only if the maker has kept that feature. */
export const FEATURE_ACTIONS: ReadonlyArray<[feature: string, action: Action<Stage>]> = [
	["shop", [4, whilePlaying(buyTrail)]],
	["rebirth", [2, whilePlaying(rebirth)]],
	["purchases", [4, whilePlaying(payRobux)]],
	["operator", [3, gift]],
	["operator", [1.5, restore]],
	["operator", [0.5, operate((_, api, userId) => api.erase(userId))]],
];
