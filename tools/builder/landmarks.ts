import type { Dice } from "tools/util/dice";
import { type Lane, PAD_STUDS } from "./parts/lane";
import { BARK, GOLD, Scenery, WHITE } from "./parts/scenery";
import { type Palette, TIERS } from "./parts/tiers";

const hex = Color3.fromHex;
const SEA_TILE_STUDS = 2048;
/** Far enough out to be clear of the way, and of its coins. */
const ISLET_STUDS = 31;

export function addPadBase(model: Model, palette: Palette): void {
	const base = new Scenery("Pad base", model, CFrame.identity);
	base.block([0, -0.8, 0], [PAD_STUDS + 1, 1, PAD_STUDS + 1], WHITE).CanCollide = true;
	base.rock(-1.3, PAD_STUDS, palette);
}

/** What floats beside an ordinary stage, in the stage's own space. */
export function addIslet(model: Model, palette: Palette, length: number, rise: number, dice: Dice): void {
	const side = dice.pick([-1, 1]);
	const islet = new Scenery(
		"Islet",
		model,
		new CFrame(side * ISLET_STUDS, rise / 2 + dice.between(-8, 0), -length / 2).mul(
			CFrame.Angles(0, dice.between(0, 6), 0),
		),
	);
	const width = dice.between(10, 13);
	islet.block([0, -0.6, 0], [width, 1.2, width], palette.shades[1], palette.material);
	islet.rock(-1.2, width - 0.6, palette);
	islet.plant(palette, [dice.between(-1, 1), dice.between(-1, 1)], dice);
	if (dice.chance(0.3)) new Scenery("Cloud", model, new CFrame(-side * 8, -34, -length / 2)).cloud(dice);
}

export function addGate(model: Model, { name, color }: Palette): void {
	new Scenery("Gate", model, CFrame.identity).gate(name.upper(), color, 0);
}

/** A lawn behind the first pad, with room for a crowd. */
export function addStartArea(lane: Lane): void {
	const { model, dice, palette } = lane;
	const area = new Scenery("Start area", model, new CFrame(0, -0.5, 21));
	const lawn = area.block([0, -0.8, 0], [44, 1.6, 36], palette.shades[1], palette.material);
	[lawn.Name, lawn.CanCollide] = ["Lawn", true];
	area.block([0, 0, -1], [6, 0.1, 22], hex("e9d8a6"), Enum.Material.Pebble);
	area.rock(-1.6, 35, palette);
	for (const spot of [
		[-18, -13],
		[18, -13],
		[-19, 3],
		[19, 3],
	])
		area.plant(palette, spot, dice);
	for (const [side, Board] of [
		[-1, "Wins"],
		[1, "BestTime"],
	] as const) {
		lane.put("Leaderboard", [side * 10, 8.5, -35], undefined, {
			attributes: { Board },
			turn: CFrame.Angles(0, side * 0.3, 0),
		});
		area.block([side * 10, 1, 14], [1.5, 2, 0.8], BARK, Enum.Material.Wood);
	}
}

/** For a course that is entered from a lobby, where its boards are. */
export function removeStartArea(stage: Model): void {
	for (const child of stage.GetChildren())
		if (child.Name === "Start area" || child.Name === "Leaderboard") child.Destroy();
}

/** From the last pad to a spot for a portal, which a player who runs over that pad does not run into. */
export const BESIDE_PODIUM = new CFrame(15, -0.3, -19).mul(CFrame.Angles(0, math.rad(135), 0));

/** A podium around the last pad, which stands at the origin. */
export function addPodium(model: Model): void {
	const palette = TIERS[TIERS.size() - 1];
	const podium = new Scenery("Podium", model, new CFrame(0, -0.3, -11));
	podium.drum([0, 0, 0], 30, 2, hex("fff9db"), Enum.Material.Marble).CanCollide = true;
	podium.drum([0, -2, 0], 27, 1.5, GOLD, Enum.Material.Neon);
	podium.rock(-3.5, 20, palette);
	for (const [x, height] of [
		[-5, 2.4],
		[0, 3.6],
		[5, 1.2],
	]) {
		podium.block([x, height / 2, -2], [5, height, 5], x === 0 ? GOLD : palette.shades[1]).CanCollide = true;
	}
	podium.drum([0, 6, -10], 7, 6, palette.rock, Enum.Material.Marble);
	podium.drum([0, 11, -10], 2, 5, GOLD, Enum.Material.Foil);
	podium.ball([0, 15, -10], 10, GOLD, Enum.Material.Foil);
	podium.drum([0, 21, -10], 10, 6, GOLD, Enum.Material.Foil);
	for (const side of [-1, 1]) podium.block([side * 6, 17, -10], [3, 4.5, 1], GOLD, Enum.Material.Foil);
	podium.gate("FINISH", palette.color, 11, 15);
}

/** The sea below everything, and the mountain that the course winds round. */
export function addLandscape(
	parent: Instance,
	seaLevel: number,
	peak: number,
	radiusAt: (height: number) => number,
	dice: Dice,
): void {
	const land = new Scenery("Landscape", parent, CFrame.identity);
	for (const x of [-0.5, 0.5]) {
		for (const z of [-0.5, 0.5]) {
			land.block(
				[x * SEA_TILE_STUDS, seaLevel - 1, z * SEA_TILE_STUDS],
				[SEA_TILE_STUDS, 2, SEA_TILE_STUDS],
				hex("3db4f2"),
				Enum.Material.Glass,
			).Name = "Sea";
		}
	}
	land.drum([0, seaLevel + 2, 0], math.min(radiusAt(seaLevel) * 2 + 30, 2048), 3, hex("f3e3b5"), Enum.Material.Sand);

	land.drum([0, peak + 22, 0], 5, 22, WHITE, Enum.Material.Marble);
	for (const twist of [0, math.pi / 4])
		land.block([0, peak + 32, 0], [16, 16, 3], GOLD, Enum.Material.Neon, CFrame.Angles(0, 0.6, twist));

	const terraces = TIERS.size() * 2;
	const height = (peak - seaLevel) / terraces;
	for (const terrace of $range(1, terraces)) {
		const [top, palette] = [seaLevel + terrace * height, TIERS[(terrace - 1).idiv(2)]];
		const radius = math.min(radiusAt(top), 1000);
		land.drum([0, top - 2, 0], radius * 2 - 4, math.min(height, 2048), palette.rock, Enum.Material.Slate);
		land.drum([0, top, 0], radius * 2, 2, palette.shades[terrace % 2], palette.material);
		const ledge = radius - (terrace < terraces ? radiusAt(top + height) : 0);
		for (const plant of $range(1, ledge > 7 ? math.min(math.ceil(radius / 14), 12) : 0)) {
			const at = CFrame.Angles(0, plant * 2.4 + terrace, 0).mul(new CFrame(0, top, radius - math.min(ledge / 2, 8)));
			new Scenery("Plant", land.model, at).plant(palette, [0, 0], dice);
		}
	}
}
