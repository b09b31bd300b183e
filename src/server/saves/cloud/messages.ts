import { MessagingService } from "@rbxts/services";
import { t } from "@rbxts/t";
import type { Lock } from "../record/envelope";

const RESUBSCRIBE_SECONDS = 30;

const isMessage = t.interface({ session: t.string, ask: t.literal("letGo", "readMail") });
export type Message = t.static<typeof isMessage>;

function topicOf(server: string): string {
	return `saves/${server}`;
}

/** Messages only make things quicker, so nothing waits for one and no failure matters. */
export function tellHolder({ Server, Session }: Lock, ask: Message["ask"]): void {
	const message: Message = { session: Session, ask };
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
