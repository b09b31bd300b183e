import { BARK, GOLD, Scenery, WHITE } from "tools/builder/parts/scenery";
import type { Palette } from "tools/builder/parts/tiers";

const hex = Color3.fromHex;
const { Neon, Glass, Sandstone, Wood } = Enum.Material;

/** A windmill, a lighthouse, a pyramid, spires and a planet. */
const MONUMENTS: Record<Palette["plant"], (scenery: Scenery, palette: Palette) => void> = {
	tree: (scenery) => {
		for (const level of [0, 1, 2]) scenery.drum([0, 9 * (level + 1), 0], 15 - level * 2.5, 9, hex("fff4e6"));
		scenery.ball([0, 27, 0], 11, hex("e03131"));
		for (const quarter of [0, 1, 2, 3]) {
			const turn = CFrame.Angles(0, 0, 0.5 + (quarter * math.pi) / 2);
			scenery.block([0, 26, -8], [0.8, 17, 0.8], BARK, Wood, turn.mul(new CFrame(0, 8, 0)));
			scenery.block([0, 26, -8], [4, 13, 0.3], WHITE, undefined, turn.mul(new CFrame(2.2, 10, 0)));
		}
	},
	palm: (scenery) => {
		for (const level of [0, 1, 2, 3, 4])
			scenery.drum([0, 7 * (level + 1), 0], 13 - level, 7, level % 2 === 0 ? hex("fa5252") : WHITE);
		scenery.drum([0, 36, 0], 13, 1, hex("343a40"));
		scenery.drum([0, 41, 0], 6, 5, GOLD, Neon);
		scenery.ball([0, 42, 0], 7.5, hex("fa5252"));
	},
	cactus: (scenery, { shades }) => {
		for (const level of $range(0, 5))
			scenery.block([0, level * 4 + 2, 0], [26 - level * 4, 4, 26 - level * 4], shades[1 + (level % 2)], Sandstone);
		scenery.block([0, 26, 0], [3, 4, 3], GOLD, Neon);
	},
	crystal: (scenery, { shades }) => {
		for (const index of $range(0, 5)) {
			const [height, width] = index === 0 ? [44, 7] : [18 + index * 3, 4];
			const turn = CFrame.Angles(0, index * 1.26, 0).mul(CFrame.Angles(index === 0 ? 0 : 0.35, 0, 0));
			const upright = turn.mul(new CFrame(0, height / 2, index === 0 ? 0 : 4)).mul(CFrame.Angles(0, 0.8, 0));
			scenery.block([0, 0, 0], [width, height, width], shades[index % 3], index === 0 ? Neon : Glass, upright);
		}
	},
	star: (scenery, { color }) => {
		scenery.ball([0, 24, 0], 22, color);
		scenery.block([0, 24, 0], [0.6, 38, 38], GOLD, Neon, CFrame.Angles(0.3, 0, 1.2)).Shape = Enum.PartType.Cylinder;
		scenery.ball([12, 42, 4], 5, WHITE, Neon);
	},
};

/** An island with a tier's own landmark, facing the front of `at`. */
export function addMonument(parent: Instance, palette: Palette, at: CFrame): void {
	const scenery = new Scenery("Landmark", parent, at);
	scenery.block([0, -1, 0], [30, 2, 30], palette.shades[1], palette.material);
	scenery.rock(-2, 29, palette);
	MONUMENTS[palette.plant](scenery, palette);
}
