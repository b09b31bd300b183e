import { MarketplaceService, Players } from "@rbxts/services";
import { source } from "@rbxts/vide";
import { currentConfig } from "optional/libraries/client/rewards";
import { findPass, onSale, type Pass } from "optional/shared/passes/pass";
import { passAttribute } from "shared/course/stamps";
import { demand } from "shared/util/luau-call";

const player = Players.LocalPlayer;

/** Counts the passes that the server has confirmed. */
const confirmed = source(0);
player.AttributeChanged.Connect((name) => name.match("^Pass%d+$")[0] !== undefined && confirmed(confirmed() + 1));

/** @internal A Vide source. */
export function passes(): Pass[] {
	return onSale(currentConfig().passes);
}

/** @internal A Vide source. */
export function owns({ id }: Pass): boolean {
	confirmed();
	return player.GetAttribute(passAttribute(id)) === true;
}

/** @internal */
export function buyPass(nameOrId: unknown): void {
	const pass = findPass(passes(), nameOrId);
	const names = passes().map(({ name }) => name);
	demand(
		pass !== undefined,
		`it needs the name or id of a pass in ObbySettings.passes (${names.join(", ")})`,
		nameOrId,
	);
	if (!owns(pass)) MarketplaceService.PromptGamePassPurchase(player, pass.id);
}
