import Vide, { For } from "@rbxts/vide";
import { offerCall, offerValue } from "client/api/offered";
import { Cards } from "client/hud/grid";
import { RobuxOffer } from "client/hud/robux-offer";
import { addToShop, SHOP_CARDS } from "client/hud/shop";
import { onceFilledIn } from "optional/libraries/client/rewards";
import type { Pass } from "optional/shared/passes/pass";
import { text } from "shared/text";
import { startDoors } from "./doors";
import { buyPass, isSold, owns, passes } from "./owning";

const ICON = "👑";

function PassCard(pass: Pass, order: () => number): Vide.Node {
	return (
		<RobuxOffer
			name={`Pass${pass.id}`}
			title={pass.name}
			id={pass.id}
			isOwned={() => owns(pass)}
			onBuy={() => buyPass(pass.id)}
			icon={ICON}
			order={order()}
		/>
	);
}

function Rows(): Vide.Node {
	return (
		<Cards {...SHOP_CARDS}>
			<For each={() => passes().filter(isSold)}>{PassCard}</For>
		</Cards>
	);
}

function stateOf(pass: Pass): object {
	const { id, name, coinMultiplier = 1, grants } = pass;
	return { Id: id, Name: name, IsOwned: owns(pass), CoinMultiplier: coinMultiplier, Reward: { ...grants } };
}

export function startPasses(): void {
	onceFilledIn(
		() => passes().some(isSold),
		() => addToShop({ order: 25, title: text.passes.title, rows: Rows }),
	);
	startDoors();
	offerValue("Passes", () => passes().map(stateOf));
	offerCall("BuyPass(nameOrId)", buyPass);
}
