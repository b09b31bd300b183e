import { AnalyticsService } from "@rbxts/services";
import { saves } from "server/saves";
import type { Visit } from "./visit";

const { Source, Sink } = Enum.AnalyticsEconomyFlowType;
const { Gameplay } = Enum.AnalyticsEconomyTransactionType;

/** @internal */
export function logCoins({ player, outbox }: Visit, amount: number, kind: EnumItem, item: string): void {
	if (amount === 0) return;
	const flow = amount > 0 ? Source : Sink;
	const label = kind === Gameplay ? "coin" : item;
	const key = `Coins ${flow.Name} ${kind.Name} ${label}`;
	const log = (total: number): void =>
		AnalyticsService.LogEconomyEvent(player, flow, "Coins", total, saves.read(player).Coins, kind.Name, label);
	if (kind === Gameplay) outbox.add(key, log, math.abs(amount));
	else outbox.sendOrAdd(key, log, math.abs(amount));
}
