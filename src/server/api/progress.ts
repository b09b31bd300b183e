import { Players } from "@rbxts/services";
import { floorOf } from "shared/course/floor";
import { remotes } from "shared/remotes";
import type { SaveData } from "shared/save-fields";
import { livingBody } from "shared/util/body";
import { isPresent } from "shared/util/lifecycle";
import { demand } from "shared/util/luau-call";
import { coinsMoved } from "../coins/economy";
import { add, saves } from "../saves";
import { resetToPad, standAt, standOn } from "../spawning/placement";
import { needFunction, needPlayer, needWhole } from "./arguments";
import { draftOf, type Edit, editAndStore, isEditing, whenCounted } from "./drafts";
import { readyData } from "./readiness";

export { getStage, goToStage } from "./courses";

const { Gameplay, Shop } = Enum.AnalyticsEconomyTransactionType;

export function getCoins(player: unknown): number {
	needPlayer(player);
	return readyData(player).Coins;
}

/** A negative amount takes no more than they have. */
export function addCoins(player: unknown, amount: unknown): void {
	needPlayer(player);
	needWhole(amount, "the amount");
	const draft = draftOf(player);
	const report = (): void => {
		if (amount > 0) coinsMoved.fire(player, amount, Gameplay, "script");
	};
	if (draft) {
		draft.Coins = math.max(0, draft.Coins + amount);
		return whenCounted(report);
	}
	const give = (): unknown =>
		saves.change(player, add("Coins", math.max(amount, -saves.read(player).Coins))).ok && report();
	whenCounted(() => saves.whenHeld(player, give));
}

/** Takes the coins and makes the edit, in one write. Inside an edit, it is part of that. */
export function buy(player: unknown, price: unknown, give: unknown): boolean {
	needPlayer(player);
	needWhole(price, "the price", 0);
	needFunction(give);
	const canPay = ({ Coins }: SaveData): boolean => Coins >= price;
	const payAndGive: Edit = (data) => {
		data.Coins -= price;
		give(data);
		if (price > 0) whenCounted(() => coinsMoved.fire(player, -price, Shop, "script"));
	};

	const draft = draftOf(player);
	if (draft) {
		const isPaid = canPay(draft);
		if (isPaid) payAndGive(draft);
		return isPaid;
	}
	if (isEditing()) error("it cannot take a second player's coins inside an edit. Do that before or after it.", 0);
	// Nobody should wait out an outage at a shop, or go on paying after they have left.
	if (player.Parent !== Players || saves.status(player) === "retrying") return false;
	const result = editAndStore(player, payAndGive, canPay);
	if (!result.ok && result.reason === "invalid") error(result.message, 0);
	return result.ok;
}

export function spendCoins(player: unknown, price: unknown): boolean {
	needPlayer(player);
	return price === 0 || buy(player, price, () => {});
}

export function respawn(player: unknown): void {
	needPlayer(player);
	whenCounted(() => resetToPad(player));
}

export function teleport(player: unknown, target: unknown): void {
	needPlayer(player);
	const isPlace = typeIs(target, "Instance")
		? floorOf(target) !== undefined
		: typeIs(target, "Vector3") || typeIs(target, "CFrame");
	demand(isPlace, "the target must be a Part, a Model with a part, a Vector3 or a CFrame", target);
	whenCounted(() => {
		const facing = livingBody(player)?.root.CFrame.LookVector ?? Vector3.zero;
		if (typeIs(target, "Instance")) standOn(player, target, facing);
		else if (typeIs(target, "CFrame")) standAt(player, target.Position, target.LookVector);
		else standAt(player, target as Vector3, facing);
	});
}

export function notify(player: unknown, message: unknown): void {
	needPlayer(player);
	demand(typeIs(message, "string") || typeIs(message, "number"), "the message must be text", message);
	whenCounted(() => isPresent(player) && remotes.notice.send(player, tostring(message)));
}
