import { widened } from "tools/check/regions";
import type { Solid } from "tools/physics/solid";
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
	function put(link: Link, scenery: Model): void {
		moveBy(scenery, link.frame);
		for (const thing of scenery.GetChildren()) thing.Parent = link.model;
	}
	const roomOf = ({ frame }: Link, thing: Instance): Solid => boxAt(frame, widened(boundsOf(thing), ELBOW_ROOM));

	links.forEach((link, index) => {
		if (link.design.isOwn) return;
		const [scenery, { name }] = [new Instance("Model"), link.palette];
		if (index > 0 || !leavesFromOtherPad) addPadBase(scenery, link.palette);
		if (name !== "" && name !== (links[index - 1]?.palette.name ?? tierBefore)) addGate(scenery, link.palette);
		room.claim(scenery.GetChildren().map((thing) => roomOf(link, thing)));
		put(link, scenery);
	});
	for (const link of links.filter(({ design }) => !design.isOwn)) {
		const scenery = new Instance("Model");
		addIslet(scenery, link.palette, link.length, link.rise, dice);
		for (const thing of scenery.GetChildren()) {
			const box = roomOf(link, thing);
			if (room.isFree(box)) room.claim([box]);
			else thing.Destroy();
		}
		put(link, scenery);
	}
}
