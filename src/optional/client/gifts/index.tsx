import Vide, { For } from "@rbxts/vide";
import { offerCall, offerValue } from "client/api/offered";
import { Offer, Paragraph } from "client/hud/parts";
import { useForGood } from "client/hud/sources";
import { addPageOnce, RewardRow } from "optional/libraries/client/rewards";
import type { Gift } from "optional/shared/gifts";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { demand } from "shared/util/luau-call";
import { giftsInOrder, type GiftState, useGifts } from "./list";

const ICON = "⏳";
const CARD_ICON = "🎁";

const gifts = useForGood(useGifts);

function claimGift(number: unknown): void {
	const gift = typeIs(number, "number") ? gifts()[number - 1] : undefined;
	demand(gift !== undefined, `it needs the number of one of the ${gifts().size()} gifts`, number);
	remotes.claimGift.send(gift.Name, gift.Reward);
}

function GiftRow({ name, grants }: Gift, number: number): Vide.Node {
	const state = (): GiftState | undefined => gifts().find(({ Name }) => Name === name);
	function label(): string {
		const { IsClaimed = true, MinutesLeft = 0 } = state() ?? {};
		if (IsClaimed) return text.gifts.claimed;
		return MinutesLeft > 0 ? text.gifts.waiting(MinutesLeft) : text.gifts.claim;
	}
	return (
		<RewardRow grants={grants} order={number}>
			<Offer
				name={`Gift${number}`}
				icon={CARD_ICON}
				isOpen={() => state()?.CanClaim === true}
				label={label}
				onTake={() => claimGift(number)}
			/>
		</RewardRow>
	);
}

function Rows(): Vide.Node {
	// Copies, so that every row is built anew when the config changes.
	const listed = (): Gift[] => giftsInOrder().map((gift) => ({ ...gift }));
	return [
		<Paragraph text={() => text.gifts.about} />,
		<For each={listed}>{(gift, number) => GiftRow(gift, number())}</For>,
	];
}

export function startGifts(): void {
	const hasNews = (): boolean => gifts().some(({ CanClaim }) => CanClaim);
	const page = { name: "Gifts", order: 62, icon: ICON, title: text.gifts.title, rows: Rows, hasNews };
	addPageOnce(() => !gifts().isEmpty(), page);
	offerValue("Gifts", gifts);
	offerCall("ClaimGift(number)", claimGift);
}
