import { MarketplaceService, Players } from "@rbxts/services";
import { SAVE_STATUS } from "shared/saves/status";
import { Signal } from "shared/util/signal";
import { warnOnce } from "shared/util/warn-once";
import { saves } from "../saves";

export type Receipt = Pick<ReceiptInfo, "PlayerId" | "ProductId" | "PurchaseId">;

/** Stores what was bought, together with the purchase's id, and says whether it has. */
export type Grant = (player: Player, purchaseId: string) => boolean;

/** Fires once for each receipt, after it is stored. */
export const productDelivered = new Signal<[player: Player, productId: number]>();

const UNUSED_PRODUCT_ID = 999_999_999_999;
const CANNOT_BIND =
	"Roblox refused BindReceiptHandler, so the game has set ProcessReceipt instead, and only one script can have that. " +
	"If a script of yours sets it too, sell that script's products with Obby.OnProduct.";

const grants = new Map<number, Grant>();
/** The products of the receipts that are being stored, by purchase id. */
const underWay = new Map<string, number>();

function tellDelivered(player: Player, purchaseId: string): void {
	const productId = underWay.get(purchaseId);
	if (productId !== undefined) productDelivered.fire(player, productId);
}

export function isSold(productId: number): boolean {
	return grants.has(productId);
}

/** Roblox has no timed retry, so this waits for as long as the player stays: for the lock, and through an outage. */
export function settleReceipt({ PlayerId, ProductId, PurchaseId }: Receipt): boolean {
	const player = Players.GetPlayerByUserId(PlayerId);
	const grant = grants.get(ProductId);
	if (!player || !grant) return false;
	// A server whose start-up failed shows no save, and must use up no receipt.
	while (player.GetAttribute(SAVE_STATUS) === undefined && player.Parent === Players) task.wait(0.1);
	underWay.set(PurchaseId, ProductId);
	const isStored = grant(player, PurchaseId);
	if (isStored) underWay.delete(PurchaseId);
	return isStored;
}

/** As ProcessReceipt wants it said. The receipt of an unknown product stays open. */
export function answerReceipt(receipt: Receipt): Enum.ProductPurchaseDecision {
	const { PurchaseGranted, NotProcessedYet } = Enum.ProductPurchaseDecision;
	return settleReceipt(receipt) ? PurchaseGranted : NotProcessedYet;
}

function bindHandler(productId: number): RBXScriptConnection {
	const { Processed, NotProcessedYet } = Enum.ReceiptDecision;
	const handle = (receipt: Receipt): Enum.ReceiptDecision => (settleReceipt(receipt) ? Processed : NotProcessedYet);
	return MarketplaceService.BindReceiptHandler(Enum.ReceiptType.DeveloperProduct, handle, [productId]);
}

/** Tells a product that another script has taken from a Roblox that binds no handlers at all. */
function canBindHandlers(): boolean {
	const [canBind] = pcall(() => bindHandler(UNUSED_PRODUCT_ID).Disconnect());
	return canBind;
}

/**
 * Takes the receipts of this one product. All others still go to the game's ProcessReceipt, whoever sets that.
 * It throws if another script has bound a handler for the product.
 */
export function sellProduct(productId: number, grant: Grant): void {
	const isFirstProduct = grants.isEmpty();
	if (isFirstProduct) saves.receiptStored.connect(tellDelivered);
	grants.set(productId, grant);

	const [isBound, why] = pcall(bindHandler, productId);
	if (isBound) return;
	if (canBindHandlers()) error(why, 0);
	// Roblox counts a purchase that nothing handles as delivered.
	MarketplaceService.ProcessReceipt = answerReceipt;
	warnOnce(CANNOT_BIND);
}
