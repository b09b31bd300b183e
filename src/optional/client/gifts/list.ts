import { Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import { derive } from "@rbxts/vide";
import { useAttribute, useClock, useSaved } from "client/hud/sources";
import { currentConfig } from "optional/libraries/client/rewards";
import type { Grants } from "optional/libraries/shared/rewards/grants";
import type { Gift } from "optional/shared/gifts";
import { dayOf, isClaimed, PLAYING_SINCE, secondsPlayedToday } from "optional/shared/gifts/playtime";

/** @internal As the page and a maker's LocalScripts see it. */
export interface GiftState {
	readonly Name: string;
	readonly Minutes: number;
	readonly MinutesLeft: number;
	readonly IsClaimed: boolean;
	readonly CanClaim: boolean;
	readonly Reward: Grants;
}

/** @internal The quickest first. */
export function giftsInOrder(): Gift[] {
	return [...currentConfig().gifts].sort((a, b) => (a.minutes === b.minutes ? a.name < b.name : a.minutes < b.minutes));
}

/** @internal */
export function useGifts(): () => GiftState[] {
	const [now, claimDay, claimed] = [useClock(), useSaved("ObbyGiftDay"), useSaved("ObbyGifts")];
	const playingSince = useAttribute(Players.LocalPlayer, PLAYING_SINCE, t.number, math.huge);
	const today = derive(() => dayOf(now()));
	const minutesPlayed = derive(() => secondsPlayedToday(playingSince(), now()).idiv(60));

	function stateOf({ name, minutes, grants }: Gift): GiftState {
		const isTaken = isClaimed(name, today(), { ObbyGiftDay: claimDay(), ObbyGifts: claimed() });
		const minutesLeft = math.max(0, minutes - minutesPlayed());
		return {
			Name: name,
			Minutes: minutes,
			MinutesLeft: minutesLeft,
			IsClaimed: isTaken,
			CanClaim: minutesLeft === 0 && !isTaken,
			Reward: { ...grants },
		};
	}
	return derive(() => giftsInOrder().map(stateOf));
}
