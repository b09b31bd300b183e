import { remotes } from "shared/remotes";
import { saves, set } from "../saves";

export function startSettings(): void {
	remotes.setSetting.listen((player, { name, isOn }) => saves.change(player, set(name, isOn)));
}
