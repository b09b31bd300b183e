import { MarketplaceService, Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide, { type Source, source } from "@rbxts/vide";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { Offer } from "./parts";

const isListing = t.interface({
	IsForSale: t.optional(t.boolean),
	PriceInRobux: t.optional(t.number),
	IconImageAssetId: t.optional(t.number),
});
type Listing = t.static<typeof isListing>;

const listings = new Map<string, Source<Listing | undefined>>();

/** Prices differ from player to player, so each client asks for its own. If Roblox does not answer, it asks again next time. */
function listingOf(kind: Enum.InfoType, id: number): () => Listing | undefined {
	const key = `${kind.Name} ${id}`;
	const known = listings.get(key);
	if (known) return known;
	const listing = source<Listing>();
	listings.set(key, listing);
	task.spawn(() => {
		const [isAnswered, answer] = pcall(() => MarketplaceService.GetProductInfoAsync(id, kind));
		if (isAnswered && isListing(answer)) listing(answer);
		else listings.delete(key);
	});
	return listing;
}

interface RobuxOfferProps {
	readonly name: string;
	readonly title: string;
	readonly id: number;
	/** For a pass. Without it, the id is a developer product's. */
	readonly isOwned?: () => boolean;
	/** In place of opening Roblox's window. */
	readonly onBuy?: () => void;
	/** Shown until Roblox has sent the picture, and if there is none. */
	readonly icon: string;
	readonly order: number;
}

/** A card that sells a developer product or a pass, with its price and its picture. */
export function RobuxOffer({ name, title, id, isOwned, onBuy, icon, order }: RobuxOfferProps): Vide.Node {
	const listing = listingOf(isOwned ? Enum.InfoType.GamePass : Enum.InfoType.Product, id);
	const isOnSale = (): boolean => listing()?.IsForSale !== false;
	function label(): string {
		if (isOwned?.() === true) return text.robux.owned(title);
		return isOnSale() ? text.robux.forSale(title, listing()?.PriceInRobux) : text.robux.notOnSale(title);
	}
	function image(): string {
		const assetId = listing()?.IconImageAssetId ?? 0;
		return assetId === 0 ? "" : "rbxassetid://%d".format(assetId);
	}
	function prompt(): void {
		if (isOwned) MarketplaceService.PromptGamePassPurchase(Players.LocalPlayer, id);
		else MarketplaceService.PromptProductPurchase(Players.LocalPlayer, id);
	}
	return (
		<Offer
			name={name}
			color={() => theme.colors.button}
			icon={icon}
			image={image}
			isOpen={() => isOwned?.() !== true && isOnSale()}
			label={label}
			onTake={onBuy ?? prompt}
			order={order}
		/>
	);
}
