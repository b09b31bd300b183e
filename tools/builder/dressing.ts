import { widened } from "tools/check/regions";
import type { Dice } from "tools/util/dice";
import type { Link } from "./chain";
import { boundsOf } from "./clearing";
import { addGate, addIslet, addPadBase } from "./landmarks";
import { moveBy } from "./parts/lane";
import { boxAt, type Room } from "./room";

const ELBOW_ROOM = vec.create(5, 8, 5);

/** Adds the scenery, once all ways are laid. What would be in the way of anything is left out. */
export function dress(
	links: ReadonlyArray<Link>,
	room: Room,
	dice: Dice,
	tierBefore: string | undefined,
	leavesFromOtherPad: boolean,
): void {
	room.claim(links[links.size() - 1].rest);
	links.forEach(({ model, design, palette, frame, length, rise }, index) => {
		if (design.isOwn) return;
		const scenery = new Instance("Model");
		addIslet(scenery, palette, length, rise, dice);
		for (const thing of scenery.GetChildren()) {
			const box = boxAt(frame, widened(boundsOf(thing), ELBOW_ROOM));
			if (room.isFree(box)) room.claim([box]);
			else thing.Destroy();
		}
		if (index > 0 || !leavesFromOtherPad) addPadBase(scenery, palette);
		if (palette.name !== "" && palette.name !== (links[index - 1]?.palette.name ?? tierBefore))
			addGate(scenery, palette);
		moveBy(scenery, frame);
		for (const thing of scenery.GetChildren()) thing.Parent = model;
	});
}
