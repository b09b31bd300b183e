import { Janitor } from "@rbxts/janitor";
import { t } from "@rbxts/t";
import { progressOf } from "server/checkpoints/progress";
import { padChanged } from "server/checkpoints/signals";
import { coinsMoved } from "server/coins/economy";
import { ownsPass, watchPass } from "server/players/passes";
import { spendFor } from "server/players/spend-for";
import { markAssisted } from "server/runs/marks";
import { add, join, saves } from "server/saves";
import { config } from "shared/config";
import { passAttribute } from "shared/course/stamps";
import { type Coil, COILS } from "optional/shared/coils/kinds";
import { remotes } from "shared/remotes";
import { isPriceAsShown } from "shared/settings/live";
import { text } from "shared/text";
import { onCharacter } from "shared/util/body";
import { onPlayer } from "shared/util/lifecycle";
import { makeCoil } from "./tool";

function owns(player: Player, coil: Coil): boolean {
	return saves.read(player).Coils.has(coil) || ownsPass(player, config.coils[coil].pass);
}

function buy(player: Player, coil: Coil, shownPrice?: number): void {
	const { price } = config.coils[coil];
	if (owns(player, coil)) return;
	if (!isPriceAsShown(config.coils[coil], shownPrice))
		return remotes.notice.send(player, price === 0 ? text.coils.withdrawn : text.coils.priceChanged(price));
	if (price === 0) return;
	const isBought = spendFor(player, ({ Coins, Coils }) =>
		Coins >= price && !Coils.has(coil) ? [add("Coins", -price), join("Coils", coil)] : undefined,
	);
	if (isBought) coinsMoved.fire(player, -price, Enum.AnalyticsEconomyTransactionType.Shop, `${coil} coil`);
}

/** Gives one life its coil, now or when the player comes to own it. */
function equipLife(player: Player, coil: Coil, life: Janitor): void {
	let isHeld = false;
	let givenInto: Backpack | undefined;
	const gift = life.Add(new Janitor());
	function markRun(): void {
		const { run } = progressOf(player);
		if (isHeld && run && !run.isAtFinish()) markAssisted(run);
	}
	function give(): void {
		const backpack = player.FindFirstChildOfClass("Backpack");
		if (!backpack || backpack === givenInto || !owns(player, coil)) return;
		givenInto = backpack;
		gift.Cleanup();
		const tool = makeCoil(coil, player, (holds) => {
			isHeld = holds;
			markRun();
		});
		gift.Add(tool).Parent = backpack;
	}
	life.Add(saves.watch(player, "Coils", give));
	// Each life has a new Backpack, which may come after the body.
	life.Add(player.ChildAdded.Connect(give));
	life.Add(player.GetAttributeChangedSignal(passAttribute(config.coils[coil].pass)).Connect(give));
	// A rebirth or a portal begins another run, with the coil still in hand.
	life.Add(padChanged.connect((moved) => moved === player && markRun()));
}

export function startCoils(): void {
	if (!config.coils.enabled) return;
	remotes.buyCoil.listenWithShown(t.number, buy);
	for (const coil of COILS) {
		watchPass(config.coils[coil].pass);
		onPlayer((player, janitor) => onCharacter(player, janitor, (_, life) => equipLife(player, coil, life)));
	}
}
