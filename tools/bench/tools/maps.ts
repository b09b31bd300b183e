import { Studio } from "tools/testing/places";
import { Dice } from "tools/util/dice";

const USUAL = { stages: 10, extraParts: 440 };
const LEG_STUDS = 50;
const LEGS_IN_A_ROW = 10;
const ROW_STUDS = 50;
const HEIGHT = 12;
/** Every so many legs lacks its middle stone, as if a script carried players there. */
const SCRIPTED_EVERY = 5;

type Dress = (studio: Studio, parts: number, anywhere: () => number[], dice: Dice) => void;

/** What has made real maps slow. Each is added to the same plain course. */
export const MAPS: Record<string, Dress> = {
	// In heaps beside and over the way, half of it solid.
	decorated: (studio, parts, anywhere, dice) => {
		for (const _ of $range(1, parts / 40)) {
			const [x, , z] = anywhere();
			const side = dice.pick([-9, 9]);
			for (const index of $range(1, 40)) {
				const at = [x + side + dice.between(-4, 4), HEIGHT + dice.between(-3, 14), z + dice.between(-8, 8)];
				const leaf = studio.part("Leaf", at, [1.5, 0.5, 2.5], index % 5 === 0 ? "MeshPart" : "Part");
				leaf.CFrame = leaf.CFrame.mul(CFrame.Angles(dice.next(), dice.next() * 6, 0));
				leaf.CanCollide = index % 2 === 0;
			}
		}
	},
	"far-spawns": (studio, parts, anywhere, dice) => {
		for (const index of $range(1, parts / 30)) {
			const [x, z] = [index <= 2 ? 37_000 : dice.between(-900, -100), dice.between(-900, 900)];
			studio.part("SpawnLocation", [x, HEIGHT, z], [6, 1, 6], "SpawnLocation").Parent = studio.folder("Extras");
			for (const step of $range(1, 29)) studio.part("Tile", [x + (step % 6) * 7, HEIGHT - 1, z + step.idiv(6) * 7]);
		}
		const pad = studio.part("Checkpoint", [37_000, HEIGHT, anywhere()[2] + 2000], [6, 1, 6]);
		pad.Parent = studio.folder("Checkpoints");
	},
	// One can fall onto it, and climb back up, so it is never ruled out.
	baseplate: (studio, parts, _, dice) => {
		for (const x of [-1024, 1024]) for (const z of [-1024, 1024]) studio.part("Baseplate", [x, 0, z], [2048, 16, 2048]);
		for (const step of [1, 2]) studio.part("Stair", [-6 * step, HEIGHT - step * 4, 0], [6, 1, 6]);
		for (const _ of $range(1, parts))
			studio.part("Crate", [dice.between(-600, 600), dice.between(1, 5), dice.between(-600, 600)], [4, 5, 4]);
	},
	unanchored: (studio, parts, anywhere, dice) => {
		for (const _ of $range(1, parts / 110)) {
			const [x, , z] = anywhere();
			studio.part("Yard", [x + 16, HEIGHT - 2, z], [24, 1, 24]);
			for (const _ of $range(1, 109)) {
				const at = [x + dice.between(6, 26), HEIGHT - 1 + dice.integer(0, 3), z + dice.between(-10, 10)];
				studio.part("Brick", at, [2, 1, 1]).Anchored = false;
			}
		}
	},
};

/** To and fro in rows. */
function padAt(index: number): number[] {
	const [row, along] = [index.idiv(LEGS_IN_A_ROW), index % LEGS_IN_A_ROW];
	return [row * ROW_STUDS, HEIGHT, -LEG_STUDS * (row % 2 === 0 ? along : LEGS_IN_A_ROW - 1 - along)];
}

/** A maker's obby before `adopt`: a spawn, and pads with one name and no numbers. */
export function makeMap(dress: Dress, scale: number): DataModel {
	const [studio, dice, stages] = [new Studio(), new Dice(1), USUAL.stages * scale];
	for (const root of studio.roots) root.Destroy();
	studio.part("Start", padAt(0), [6, 1, 6], "SpawnLocation");
	for (const leg of $range(1, stages - 1)) {
		const [from, to] = [padAt(leg - 1), padAt(leg)];
		studio.part("Checkpoint", to, [6, 1, 6]).Parent = studio.folder("Checkpoints");
		for (const stone of [1, 2, 3, 4]) {
			const at = from.map((studs, axis) => studs + ((to[axis] - studs) * stone) / 5);
			if (leg % SCRIPTED_EVERY !== 0 || stone !== 3) studio.part("Stone", at);
		}
	}
	dress(studio, USUAL.extraParts * scale, () => padAt(dice.integer(0, stages - 1)), dice);
	return studio.file;
}
