// What the shop shows and does, for its page and for a maker's own.
import { canPay } from "client/hud/shop";
import { useSaved } from "client/hud/sources";
import { useConfig } from "client/settings/use-config";
import { config } from "shared/config";
import { remotes } from "shared/remotes";
import { demand } from "shared/util/luau-call";

interface ListedTrail {
	readonly Id: string;
	readonly Name: string;
	readonly Price: number;
	readonly Colors: Color3[];
	readonly IsOwned: boolean;
	readonly IsWorn: boolean;
}

/** @internal */
export function useTrail(trail: (typeof config.shop.trails)[number]): () => ListedTrail {
	const [owned, worn, chosen] = [useSaved("Trails"), useSaved("Trail"), useSaved("TrailColor")];
	return useConfig(() => ({
		Id: trail.id,
		Name: trail.name,
		Price: trail.price,
		Colors: trail.colors.isEmpty() ? [chosen()] : trail.colors.map((hex) => Color3.fromHex(hex)),
		IsOwned: owned().has(trail.id),
		IsWorn: worn() === trail.id,
	}));
}

function needTrail(id: unknown): asserts id is string {
	const ids = config.shop.trails.map((trail) => trail.id);
	demand(typeIs(id, "string") && ids.includes(id), `the id must be one of ${ids.join(", ")}`, id);
}

/** @internal */
export function buyTrail(id: unknown, shownPrice: unknown): void {
	needTrail(id);
	demand(typeIs(shownPrice, "number"), "it needs the price that the player was shown", shownPrice);
	if (canPay(shownPrice)) remotes.buyTrail.send(id, shownPrice);
}

/** @internal With no id, it takes the trail off. */
export function wearTrail(id?: unknown): void {
	if (id === undefined) return remotes.equipTrail.send("");
	needTrail(id);
	remotes.equipTrail.send(id);
}

/** @internal The first colour is number 1. */
export function setTrailColor(place: unknown): void {
	const { colors } = config.shop;
	const isColor = typeIs(place, "number") && colors[place - 1] !== undefined;
	demand(isColor, `it needs a number from 1 to ${colors.size()}`, place);
	remotes.setTrailColor.send(place - 1);
}
