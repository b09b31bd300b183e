import { t } from "@rbxts/t";
import { payOnce, usableReward } from "optional/libraries/server/rewards";
import { dayOf, isClaimed } from "optional/shared/gifts/playtime";
import { join, raise, set } from "server/saves";
import { config } from "shared/config";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { isPresent } from "shared/util/lifecycle";
import { deepEqual } from "shared/util/tables";
import { now, secondsPlayed, startClock } from "./clock";

const queues = new Map<Player, string[]>();

function claim(player: Player, name: string, shown?: object): void {
	const time = now();
	const gift = config.gifts.find((other) => other.name === name);
	if (!gift || !isPresent(player) || secondsPlayed(player, time) < gift.minutes * 60) return;
	if (shown && !deepEqual(shown, gift.grants)) return remotes.notice.send(player, text.gifts.changed);
	const reward = usableReward(gift.grants, `The gift ${name}`);
	if (!reward) return remotes.notice.send(player, text.gifts.unavailable);

	const day = dayOf(time);
	payOnce(player, reward, {
		kind: Enum.AnalyticsEconomyTransactionType.TimedReward,
		item: "gift",
		mark: (data) => {
			if (isClaimed(name, day, data)) return undefined;
			if (data.ObbyGiftDay === day) return [join("ObbyGifts", name)];
			return [raise("ObbyGiftDay", day), set("ObbyGifts", new Set([name]))];
		},
	});
}

/** A player spends one thing at a time, so a gift that is asked for meanwhile waits for its turn. */
function claimInTurn(player: Player, name: string, shown?: object): void {
	const queue = queues.get(player) ?? [];
	if (queue.includes(name) || !config.gifts.some((gift) => gift.name === name)) return;
	queues.set(player, queue);
	queue.push(name);
	while (queue[0] !== name) task.wait();
	try {
		claim(player, name, shown);
	} finally {
		queue.shift();
		if (queue.isEmpty()) queues.delete(player);
	}
}

export function startGifts(): void {
	startClock();
	remotes.claimGift.listenWithShown(t.table, claimInTurn);
}
