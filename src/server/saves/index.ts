import { config } from "shared/config";
import { remotes } from "shared/remotes";
import { type SaveData, saveFields } from "shared/save-fields";
import { isPresent, onPlayer } from "../players/lifecycle";
import { displaySave, sendWholeSave } from "./display";
import { migrations } from "./migrations";
import { Saves } from "./saves";
import { Store } from "./store";

export { add, join, lower, once, raise, set } from "./record/changes";

const schema = { fields: saveFields, migrations };

export const saves = new Saves<SaveData>(schema);

export function startSaves(): void {
	const store = new Store(schema, config.saves);

	onPlayer((player, janitor) => {
		const session = store.open(player.UserId);
		janitor.Add(saves.attach(player, session));
		displaySave(player, saveFields, session, janitor);
	});
	remotes.requestSave.listen((player) => {
		if (isPresent(player)) sendWholeSave(player, saveFields, saves.read(player));
	});
}
