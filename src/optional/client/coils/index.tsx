import { Players, Workspace } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide, { show } from "@rbxts/vide";
import { offerCall, offerValue } from "client/api/offered";
import { Cards } from "client/hud/grid";
import { Offer, Paragraph } from "client/hud/parts";
import { RobuxOffer } from "client/hud/robux-offer";
import { addToShop, canPay, SHOP_CARDS } from "client/hud/shop";
import { useAttribute, useForGood, useSaved } from "client/hud/sources";
import { useConfig } from "client/settings/use-config";
import { config } from "shared/config";
import { passAttribute, Stamp } from "shared/course/stamps";
import { type Coil, COILS } from "optional/shared/coils/kinds";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { demand } from "shared/util/luau-call";
import { override } from "shared/util/override";
import { oneOf } from "shared/util/rules";

const player = Players.LocalPlayer;

function useIsOwned(coil: Coil): () => boolean {
	const bought = useSaved("Coils");
	const hasPass = useAttribute(player, passAttribute(config.coils[coil].pass), t.boolean, false);
	return () => hasPass() || bought().has(coil);
}

function useListedCoil(coil: Coil): () => object {
	const isOwned = useIsOwned(coil);
	return useConfig(() => {
		const { price, pass } = config.coils[coil];
		return { Id: coil, Name: text.coils.names[coil], Price: price, PassId: pass, IsOwned: isOwned() };
	});
}

function buyCoil(coil: unknown, shownPrice: unknown): void {
	const { check, wants } = oneOf(...COILS);
	demand(check(coil), `the id must be ${wants}`, coil);
	demand(typeIs(shownPrice, "number"), "it needs the price that the player was shown", shownPrice);
	if (canPay(shownPrice)) remotes.buyCoil.send(coil, shownPrice);
}

function CoilCards({ coil }: { coil: Coil }): Vide.Node {
	const [{ pass }, name, icon] = [config.coils[coil], text.coils.names[coil], theme.icons[`${coil}Coil`]];
	const price = useConfig(() => config.coils[coil].price);
	const [coins, isOwned] = [useSaved("Coins"), useIsOwned(coil)];
	return [
		show(
			() => price() > 0,
			() => (
				<Offer
					name={`Coil-${coil}`}
					icon={icon}
					isOpen={() => !isOwned() && coins() >= price()}
					label={() => (isOwned() ? text.coils.owned(name) : text.coils.forSale(name, price()))}
					onTake={() => buyCoil(coil, price())}
					order={COILS.indexOf(coil)}
				/>
			),
		),
		pass === 0 ? undefined : (
			<RobuxOffer
				name={`CoilPass-${coil}`}
				title={name}
				id={pass}
				isOwned={isOwned}
				icon={icon}
				order={COILS.size() + COILS.indexOf(coil)}
			/>
		),
	];
}

/** Each client moves its own body, by its own Workspace's gravity. */
function followGravity(): void {
	let undo: (() => void) | undefined;
	player.GetAttributeChangedSignal(Stamp.gravityShare).Connect(() => {
		undo?.();
		const share = player.GetAttribute(Stamp.gravityShare) as number | undefined;
		undo = share === undefined ? undefined : override(Workspace, "Gravity", Workspace.Gravity * share);
	});
}

export function startCoils(): void {
	const listed = useForGood(() => (config.coils.enabled ? COILS.map(useListedCoil) : []));
	offerValue("ShopCoils", () => listed.map((coil) => coil()));
	offerCall("BuyCoil(id, shownPrice)", buyCoil);
	if (!config.coils.enabled) return;
	followGravity();
	addToShop({
		order: 20,
		title: text.coils.title,
		rows: () => [
			<Cards {...SHOP_CARDS}>{COILS.map((coil) => CoilCards({ coil }) as Instance)}</Cards>,
			<Paragraph text={() => text.coils.about} />,
		],
	});
}
