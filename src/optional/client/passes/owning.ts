import { MarketplaceService, Players, Workspace } from "@rbxts/services";
import { source } from "@rbxts/vide";
import { notify } from "client/hud/notices";
import { currentConfig } from "optional/libraries/client/rewards";
import { brokenAttribute, findPass, onSale, type Pass } from "optional/shared/passes/pass";
import { passAttribute } from "shared/course/stamps";
import { text } from "shared/text";
import { demand } from "shared/util/luau-call";

const player = Players.LocalPlayer;

/** Counts the passes that the server has confirmed. */
const confirmed = source(0);
player.AttributeChanged.Connect((name) => name.match("^Pass%d+$")[0] !== undefined && confirmed(confirmed() + 1));
/** Counts the changes to which passes are broken. */
const marked = source(0);
Workspace.AttributeChanged.Connect((name) => name.match("^ObbyBrokenPass")[0] !== undefined && marked(marked() + 1));

/** @internal A Vide source. */
export function passes(): Pass[] {
	return onSale(currentConfig().passes);
}

/** @internal A Vide source. */
export function owns({ id }: Pass): boolean {
	confirmed();
	return player.GetAttribute(passAttribute(id)) === true;
}

/** @internal A Vide source. */
export function isSold(pass: Pass): boolean {
	marked();
	return Workspace.GetAttribute(brokenAttribute(pass)) === undefined;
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
	if (!isSold(pass)) notify({ message: text.passes.notSold });
	else if (!owns(pass)) MarketplaceService.PromptGamePassPurchase(player, pass.id);
}
