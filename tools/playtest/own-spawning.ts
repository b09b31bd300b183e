import { loadCharacter } from "tools/engine/characters/spawning";
import type { Guest } from "tools/engine/guest";

/** How long a maker's own spawning gets. */
const PATIENCE_SECONDS = 15;

export function hasLivingBody(guest: Guest): boolean {
	return (guest.rootPart()?.parent?.child("Humanoid")?.get<number>("Health") ?? 0) > 0;
}

/** Whether the settings leave this body to the maker's scripts. */
function isLeftToMaker({ server }: Guest, isFirst: boolean): boolean {
	const { config } = server.require<typeof import("shared/for-tools")>("ReplicatedStorage.ObbyShared.config");
	return !(isFirst ? config.spawning.spawnOnJoin : config.spawning.respawnOnDeath);
}

/** A maker's own spawning may wait for a Play button, and a bot clicks on nothing. So it is given a body after a while. */
export function standInForPlayButton(guest: Guest): Guest {
	const { server } = guest;
	let isFirst = true;
	let bodilessSeconds = 0;
	function look(): void {
		if (!guest.isHere) return;
		bodilessSeconds = hasLivingBody(guest) ? 0 : bodilessSeconds + 1;
		if (bodilessSeconds === 0) isFirst = false;
		if (bodilessSeconds === PATIENCE_SECONDS && isLeftToMaker(guest, isFirst))
			server.scheduler.spawn(() => pcall(loadCharacter, guest));
		server.clock.after(1, look);
	}
	server.clock.after(1, look);
	return guest;
}
