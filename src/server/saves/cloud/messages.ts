import { MessagingService } from "@rbxts/services";
import { t } from "@rbxts/t";
import { isLock, type Lock } from "../record/envelope";

const RESUBSCRIBE_SECONDS = 30;

/**
 * - `letGo`: the player has joined the server that asks.
 * - `lend`: a server that the player has left has changes to make, and needs the lock for a moment.
 * - `wait`: the answer to either, from a holder that is still writing.
 * - `readMail`: changes have been left in the record.
 */
const isAsk = t.literal("letGo", "lend", "wait", "readMail");
const isMessage = t.interface({ session: t.string, ask: isAsk, from: t.optional(isLock) });
export type Message = t.static<typeof isMessage>;

function topicOf(server: string): string {
	return `saves/${server}`;
}

/** Nothing waits for a message, and one that is lost costs only time. */
export function tellHolder({ Server, Session }: Lock, ask: Message["ask"], from?: Lock): void {
	const message: Message = { session: Session, ask, from };
	task.spawn(() => pcall(() => MessagingService.PublishAsync(topicOf(Server), message)));
}

export function listenAs(server: string, onMessage: (message: Message) => void): void {
	const receive = ({ Data }: { Data: unknown }): void => {
		if (isMessage(Data)) onMessage(Data);
	};
	task.spawn(() => {
		while (!pcall(() => MessagingService.SubscribeAsync(topicOf(server), receive))[0]) task.wait(RESUBSCRIBE_SECONDS);
	});
}
