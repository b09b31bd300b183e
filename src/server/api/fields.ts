import { saveFields } from "shared/save-fields";
import type { Fields } from "shared/saves/field";
import { demand } from "shared/util/luau-call";
import { deepCopy } from "shared/util/tables";
import { isSold, sellProduct } from "../players/receipts";
import { saves, set } from "../saves";
import { measure } from "../saves/record/storable";
import { OK, type Result } from "../saves/session/result";
import { needField, needFunction, needPlayer, needWhole } from "./arguments";
import { draftOf, type Edit, editNow, refuseSecondSave, runEdit } from "./drafts";
import { readyData, writeBeforeGoingOn, writeInTurn } from "./readiness";

export { defineField } from "./defining";

type Values = Record<string, unknown>;

const fields: Fields = saveFields;

export function get(player: unknown, name: unknown): unknown {
	needPlayer(player);
	needField(name);
	const value = (readyData(player) as Values)[name];
	return draftOf(player) ? value : deepCopy(value);
}

/** At the call, since the write may come long after. */
function needStorable(name: string, value: unknown): void {
	const { codec, check, initial, isScripted } = fields[name];
	const kind = typeOf(initial);
	demand(isScripted !== true || typeOf(value) === kind, `${name} must be a ${kind}, like its default`, value);
	const size = codec ? 0 : measure(value, name);
	if (typeIs(size, "string")) error(size, 0);
	if (!(codec?.is ?? check)(value)) error(`The new value of ${name} fails its check.`, 0);
}

/** A `Set` that was kept for a player who has left gives way to one that their next server has made since. */
function setUnlessOvertaken(player: Player, name: string, value: unknown, calledAt: number): Result {
	if (saves.wasSetElsewhere(player, name, calledAt)) {
		warn(`Obby.Set of ${name} for ${player.Name} was dropped: they had left, and another server has set it since.`);
		return OK;
	}
	return saves.changeBy(player, () => [set(name, value)]);
}

export function setField(player: unknown, name: unknown, value: unknown): void {
	needPlayer(player);
	needField(name);
	needStorable(name, value);
	const draft = draftOf(player) as Values | undefined;
	if (draft) {
		draft[name] = value;
		return;
	}
	refuseSecondSave();
	const [copy, calledAt] = [deepCopy(value), os.clock()];
	const reportLate = (problem: string): void => warn(`Obby.Set of ${name} was refused: ${problem}`);
	writeInTurn(player, () => setUnlessOvertaken(player, name, copy, calledAt), reportLate);
}

export function edit(player: unknown, change: unknown): void {
	needPlayer(player);
	needFunction(change);
	const draft = draftOf(player);
	if (draft) return change(draft);
	refuseSecondSave();
	const [source, line] = debug.info(change, "sl");
	const reportLate = (problem: string): void => error(`${source}:${line}: Obby.Edit: ${problem}`, 0);
	writeBeforeGoingOn(player, () => editNow(player, change as Edit), reportLate);
}

export function onProduct(productId: unknown, give: unknown = () => {}): void {
	needWhole(productId, "the product's id", 0);
	needFunction(give);
	if (productId === 0) return;
	demand(
		!isSold(productId),
		"a product has one handler, in a script or in the settings. It needs another id",
		productId,
	);
	sellProduct(productId, (player, receipt) => {
		const { isStored, problem } = runEdit(player, (data) => give(player, data), receipt);
		if (problem !== undefined)
			warn(`Obby.OnProduct(${productId}) failed, so the purchase waits for their next visit: ${problem}`);
		return isStored;
	});
}
