import { receiptHandlersOf } from "../cloud/market";
import { currentOwner } from "../core/owner";
import { breach, need, notModelled, opaque } from "../core/strict";
import type { Guest } from "../guest";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { clientOf, guestOf, serverOf } from "../instances/sides";
import { afterAWhile } from "./players";

const DECIDING_SECONDS = 1;

export function checkId(id: unknown, what: string): void {
	need(id, "number", what);
	if (id === 0) breach(`${what} is 0, which is no id`);
}

/** The player makes up their mind, and then both sides hear of it. */
function prompt(
	service: Node,
	player: Player,
	id: number,
	onAnswer: (guest: Guest, buys: boolean, fire: (event: string, who: (player: Node) => unknown) => void) => void,
): void {
	checkId(id, "The id to prompt for");
	const guest = service.realm.isServer ? guestOf(nodeOf(player)) : clientOf(service).guest;
	const { market } = guest.server.world.cloud;
	market.prompts.push(id);
	guest.server.clock.after(DECIDING_SECONDS, () => {
		const { buys } = market;
		if (!guest.isHere) return;
		onAnswer(guest, buys, (event, who) => {
			guest.server.service("MarketplaceService").fire(event, who(guest.node), id, buys);
			guest.sendEvent((client) =>
				client.service("MarketplaceService").fire(event, who(client.localPlayer()), id, buys),
			);
		});
	});
}

define("MarketplaceService", {
	events: [
		"PromptProductPurchaseFinished",
		"PromptGamePassPurchaseFinished",
		"PromptPurchaseFinished",
		"PromptPremiumPurchaseFinished",
	],
	callbacks: ["ProcessReceipt"],
	serverOnly: ["ProcessReceipt", "BindReceiptHandler"],
	methods: {
		BindReceiptHandler: (service, kind, handler, filter) => {
			need(handler, "function", "A receipt handler");
			if (kind !== Enum.ReceiptType.DeveloperProduct) notModelled(`Receipts of the kind ${kind}`);
			if (!service.realm.world.cloud.market.canBindHandlers) error("BindReceiptHandler is not enabled", 0);
			const handlers = receiptHandlersOf(service);
			const keys = [...((filter ?? ["any"]) as Array<number | "any">)];
			if (keys.some((key) => handlers.has(key))) error("A receipt handler is bound for that already", 0);
			for (const key of keys) handlers.set(key, handler);
			return opaque<RBXScriptConnection>("RBXScriptConnection", {
				Disconnect() {
					for (const key of keys) if (handlers.get(key) === handler) handlers.delete(key);
				},
			});
		},
		PromptProductPurchase: (service, player, productId) =>
			prompt(service, player, productId, (guest, buys, fire) => {
				if (buys) guest.server.world.cloud.market.purchase(guest, productId);
				fire("PromptProductPurchaseFinished", () => guest.userId);
			}),
		PromptGamePassPurchase: (service, player, passId) =>
			prompt(service, player, passId, (guest, buys, fire) => {
				if (buys) guest.server.world.cloud.market.passes.add(`${guest.userId} ${passId}`);
				fire("PromptGamePassPurchaseFinished", (node) => node.instance());
			}),
		GetProductInfoAsync: (service, id, kind) => {
			checkId(id, "The id to look up");
			if (kind !== Enum.InfoType.Product && kind !== Enum.InfoType.GamePass) notModelled("Looking up an asset");
			const listing = afterAWhile(service, service.realm.world.cloud.market.listings.get(id));
			if (!listing && currentOwner()) notModelled(`Roblox's listing of ${id}`);
			return (
				listing ? { ...listing } : error("MarketplaceService:getProductInfo() failed because HTTP 400 (Bad Request)", 0)
			) as never;
		},
		UserOwnsGamePassAsync: (service, userId, passId) => {
			checkId(passId, "A pass's id");
			const server = serverOf(service);
			server.world.cloud.perform({ server, method: "UserOwnsGamePassAsync", target: "MarketplaceService" });
			return server.world.cloud.market.passes.has(`${userId} ${passId}`);
		},
	},
});
