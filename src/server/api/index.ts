import { addCall, sealed } from "shared/util/luau-call";
import { settleLeaderstats } from "../players/leaderstats";
import { saves } from "../saves";
import { getCourse, getStage, goToCourse, goToStage, restart } from "./courses";
import { checkStoredTypes, defineField } from "./defining";
import { isEditing } from "./drafts";
import { event } from "./event";
import { edit, get, onProduct, setField } from "./fields";
import { openApi } from "./gate";
import {
	checkpointReached,
	coinCounted,
	finished,
	playerDied,
	followMilestones,
	loaded,
	loadedPlayers,
	productBought,
} from "./milestones";
import { multiplyCoins, onPass } from "./perks";
import { addCoins, buy, getCoins, notify, respawn, spendCoins, teleport } from "./progress";

const CALLS: Record<string, Callback> = {
	"GetStage(player)": getStage,
	"SetStage(player, stage)": goToStage,
	"GetCourse(player)": getCourse,
	"SetCourse(player, course)": goToCourse,
	"Restart(player, course)": restart,
	"GetCoins(player)": getCoins,
	"AddCoins(player, amount)": addCoins,
	"SpendCoins(player, price)": spendCoins,
	"Buy(player, price, function(data))": buy,
	"DefineField(name, default, options)": defineField,
	"Get(player, name)": get,
	"Set(player, name, value)": setField,
	"Edit(player, function(data))": edit,
	"OnProduct(id, function(player, data))": onProduct,
	"OnPass(id, function(player))": onPass,
	"SetCoinMultiplier(name, factor, player)": multiplyCoins,
	"Respawn(player)": respawn,
	"Teleport(player, target)": teleport,
	"Notify(player, text)": notify,
};

/** A script's write to a leaderstat counts before its next call, though its signal comes later. */
function afterStatWrites(call: Callback): Callback {
	return (player: Player, second: unknown, third: unknown): unknown => {
		if (!isEditing()) settleLeaderstats(player);
		return call(player, second, third);
	};
}

/** What `Obby.luau` gives a maker's own scripts. Keep that file's types in step. */
export function startApi(): void {
	const api = {
		Loaded: event("Loaded", loaded, (handler) => loadedPlayers().forEach((player) => task.defer(handler, player))),
		CheckpointReached: event("CheckpointReached", checkpointReached),
		CoinTaken: event("CoinTaken", coinCounted),
		Finished: event("Finished", finished),
		Died: event("Died", playerDied),
		ProductBought: event("ProductBought", productBought),
	};
	loaded.connect(checkStoredTypes);
	saves.defined.connect(() => loadedPlayers().forEach(checkStoredTypes));
	for (const [usage, call] of pairs(CALLS)) addCall(api, usage.split("(")[0], `Obby.${usage}`, afterStatWrites(call));
	// After the optional features, so that a maker's handlers hear of things last.
	task.defer(() => {
		followMilestones();
		openApi(sealed(api, "Obby"));
	});
}
