import type { Guest } from "../guest";
import type { Node } from "../instances/node";

export interface Receipt {
	readonly id: string;
	readonly userId: number;
	readonly productId: number;
	/** `lost` is one that Roblox acknowledged by itself, for want of a callback. */
	state: "open" | "granted" | "lost";
}

/** Those that BindReceiptHandler has bound, by product. */
export function receiptHandlersOf(service: Node): Map<number | "any", Callback> {
	return (service.state ??= new Map()) as Map<number | "any", Callback>;
}

/** What players have paid Robux for. */
export class Market {
	readonly receipts: Receipt[] = [];
	/** As "userId passId". */
	readonly passes = new Set<string>();
	/** The ids that players were prompted to buy. */
	readonly prompts: number[] = [];
	/** What the Creator Dashboard has for a product or a pass, by its id. Roblox knows no other. */
	readonly listings = new Map<
		number,
		{ Name: string; PriceInRobux?: number; IsForSale: boolean; IconImageAssetId: number }
	>();
	/** Whether players say yes to a prompt. */
	buys = true;
	/** BindReceiptHandler is new. Without it, only ProcessReceipt gets receipts. */
	canBindHandlers = true;

	/** The payment. Like a join, it makes Roblox deliver all of that user's open receipts. */
	purchase(guest: Guest, productId: number): Receipt {
		const receipt: Receipt = {
			id: `receipt-${this.receipts.size() + 1}`,
			userId: guest.userId,
			productId,
			state: "open",
		};
		this.receipts.push(receipt);
		this.deliverOpen(guest);
		return receipt;
	}

	/** There is no timed retry. */
	deliverOpen(guest: Guest): void {
		const open = this.receipts.filter(({ userId, state }) => userId === guest.userId && state === "open");
		for (const receipt of guest.server.dice.shuffle(open)) this.deliver(guest, receipt);
	}

	/** Roblox may also do this for a receipt that is granted already, or is running on another server. */
	deliver({ server }: Guest, receipt: Receipt): void {
		const service = server.service("MarketplaceService");
		const bound = receiptHandlersOf(service).get(receipt.productId) ?? receiptHandlersOf(service).get("any");
		const callback = bound ?? service.get<Callback | undefined>("_ProcessReceipt");
		const granted = bound ? Enum.ReceiptDecision.Processed : Enum.ProductPurchaseDecision.PurchaseGranted;
		if (!callback && receipt.state === "open") receipt.state = "lost";
		const info = {
			PurchaseId: receipt.id,
			PlayerId: receipt.userId,
			ProductId: receipt.productId,
			PlaceIdWherePurchased: server.game.PlaceId,
			ReceiptType: bound && Enum.ReceiptType.DeveloperProduct,
			CurrencySpent: 10,
			CurrencyType: Enum.CurrencyType.Robux,
		};
		server.scheduler.spawn(() => {
			if ((callback?.(info) as unknown) === granted) receipt.state = "granted";
		});
	}
}
