import type { Node } from "../instances/node";

const NAMES = ["Climbing", "Died", "FreeFalling", "GettingUp", "Jumping", "Landing", "Running", "Splash", "Swimming"];
const VOLUME = 0.65;

/** As Roblox's RbxCharacterSounds does on each client, for every player's body. Only the death is played here. */
export function addBodySounds(root: Node, humanoid: Node): void {
	for (const name of NAMES) root.realm.add("Sound", name, root, { Volume: VOLUME, Archivable: false });
	humanoid.signal("Died").connect(() => root.child("Died")?.instance<Sound>().Play());
}
