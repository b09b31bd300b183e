import { partsOf } from "shared/for-tools";
import type { Dice } from "tools/util/dice";
import { Lane, moveBy } from "./parts/lane";
import { GOLD, Scenery, WHITE } from "./parts/scenery";
import { type Palette, TIERS } from "./parts/tiers";
import { type Flight, FLIGHT_STUDS, FLIGHTS, LANDING_STUDS } from "./patterns/tower";

const { Glass, Neon } = Enum.Material;
const STONE = Color3.fromHex("f6e3bd");
/** The way winds round a hexagon, whose corners are as far from its middle as from each other. */
const SIDES = 6;
const CORE_STUDS = 28;
const ROOF_STUDS = 36;
/** The first floor has only the flights that cannot kill or drop a player. */
const EASY_FLIGHTS = 5;
const FLOOR_PALETTES = [TIERS[1], TIERS[2], TIERS[3], TIERS[0]];
/** From the first pad to the middle of the tower. */
const FORECOURT_STUDS = 46;

/** Facing the middle of the tower, from a corner's direction. */
function around(corner: number, radius: number, height: number): CFrame {
	return CFrame.Angles(0, (corner * 2 * math.pi) / SIDES, 0).mul(new CFrame(0, height, radius));
}

function paletteOf(floor: number): Palette {
	const palette = FLOOR_PALETTES[floor % FLOOR_PALETTES.size()];
	// The palest shade would be hard to see against the stone.
	const shades = [palette.shades[0], palette.shades[1]];
	return { ...palette, name: `Floor ${floor + 1}`, shades, material: Enum.Material.SmoothPlastic };
}

/** Builds the island that catches a fall, with the first pad on it. */
function addGround(parent: Instance, kit: Instance, dice: Dice): void {
	const [meadow] = TIERS;
	const ground = new Scenery("Ground", parent, new CFrame(0, -0.5, 6));
	ground.island(104, meadow);
	ground.drum([0, 0.1, -6], 66, 1, Color3.fromHex("e9d8a6"), Enum.Material.Pebble);
	ground.block([0, 0, 31], [7, 0.1, 10], Color3.fromHex("e9d8a6"), Enum.Material.Pebble);
	for (const turn of [0.7, 1.4, 2.1, 2.6, 3.7, 4.2, 4.9, 5.6])
		ground.plant(meadow, [math.sin(turn) * 44, math.cos(turn) * 44], dice);

	const lane = new Lane(kit, dice, paletteOf(0), 0);
	lane.pad(1);
	for (const along of [8, 13]) lane.arrow([0, -0.38, along], 0);
	lane.model.Name = "Start";
	moveBy(lane.model, around(0, FORECOURT_STUDS, 0));
	lane.model.Parent = parent;
}

/** A stone arm from the core to a landing. On a floor, there is a window over it. */
function addBracket(scenery: Scenery, corner: number, height: number, palette?: Palette): void {
	const arm = FLIGHT_STUDS - CORE_STUDS / 2;
	const turn = around(corner, 0, height);
	scenery.block([0, 0, 0], [2, 1.6, arm + 2], STONE, undefined, turn.mul(new CFrame(0, -1.8, FLIGHT_STUDS - arm / 2)));
	if (!palette) return;
	const window = turn.mul(new CFrame(0, 5.5, CORE_STUDS / 2));
	scenery.block([0, 0, 0], [4.4, 6.4, 1.2], palette.color, undefined, window);
	scenery.block([0, 0, 0], [2.8, 4.8, 1.4], Color3.fromHex("2b4a8a"), Glass, window);
}

/** One lap, from the landing at corner 0 round to above it. Gives the height that it reaches. */
function addFloor(parent: Instance, kit: Instance, dice: Dice, floor: number, floors: number, base: number): number {
	const palette = paletteOf(floor);
	const walls = new Scenery(palette.name, parent, CFrame.identity);
	const choices = floor === 0 ? FLIGHTS.filter((_, index) => index < EASY_FLIGHTS) : [...FLIGHTS];
	const flights: Flight[] = dice.shuffle(choices);
	if (floor === 0) flights.unshift(FLIGHTS[1]);

	let height = base;
	for (const corner of $range(0, SIDES - 1)) {
		const lane = new Lane(kit, dice, palette, floor / floors);
		lane.model.Name = `Flight ${corner + 1}`;
		if (corner === 0 && floor > 0) lane.pad(floor + 1, LANDING_STUDS - 1);
		else lane.landing(LANDING_STUDS);
		lane.along = LANDING_STUDS / 2;
		flights[corner](lane);

		const from = around(corner, FLIGHT_STUDS, height).Position;
		moveBy(lane.model, CFrame.lookAt(from, around(corner + 1, FLIGHT_STUDS, height).Position));
		lane.model.Parent = walls.model;
		addBracket(walls, corner, height, palette);
		height += lane.height;
	}
	walls.drum([0, height - 2, 0], CORE_STUDS, height - base + 1, STONE).CanCollide = true;
	for (const share of [1 / 3, 2 / 3])
		walls.drum([0, base + (height - base) * share, 0], CORE_STUDS + 0.6, 1.2, palette.shades[1]);
	walls.drum([0, base + 1.2, 0], CORE_STUDS + 1.5, 3.4, palette.color);
	return height;
}

/** The finish, under a pointed roof. */
function addRoof(parent: Instance, kit: Instance, dice: Dice, floors: number, height: number): void {
	const lane = new Lane(kit, dice, paletteOf(floors - 1), 1);
	lane.model.Name = "Finish";
	lane.landing(LANDING_STUDS);
	lane.pad(floors + 1, LANDING_STUDS, [1.5, 14]).Color = GOLD;
	moveBy(lane.model, around(0, FLIGHT_STUDS, height));
	lane.model.Parent = parent;

	const { color } = TIERS[3];
	const roof = new Scenery("Roof", lane.model, new CFrame(0, height + 1.2, 0));
	addBracket(roof, 0, -1.2);
	roof.drum([0, 0, 0], ROOF_STUDS, 1.6, STONE).CanCollide = true;
	roof.drum([0, 0.1, 0], ROOF_STUDS - 6, 1, color);
	roof.drum([0, -1.6, 0], ROOF_STUDS - 3, 1.7, GOLD, Neon);
	for (const corner of $range(0, SIDES - 1)) {
		const { X, Z } = around(corner + 0.5, ROOF_STUDS / 2 - 1.5, 0).Position;
		roof.drum([X, 20, Z], 1.8, 20, WHITE);
	}
	roof.drum([0, 21.5, 0], ROOF_STUDS + 2, 1.5, WHITE);
	for (const level of $range(0, 5))
		roof.drum([0, 25 + level * 3.5, 0], ROOF_STUDS - level * 6.2, 3.5, color.Lerp(WHITE, (level % 2) * 0.25));
	roof.ball([0, 45, 0], 6, GOLD, Neon);
	// Or the finish would lie in the dark.
	for (const part of partsOf(roof.model)) part.CastShadow = part.CanCollide;
}

/**
 * Lays a tower at the origin, with a pad on the ground, one on each further floor and one on the roof.
 * Gives the spot on the roof for a portal.
 */
export function layTower(parent: Instance, pads: number, kit: Instance, dice: Dice): CFrame {
	const floors = pads - 1;
	addGround(parent, kit, dice);
	let height = 0.6;
	for (const floor of $range(0, floors - 1)) height = addFloor(parent, kit, dice, floor, floors, height);
	addRoof(parent, kit, dice, floors, height);
	return around(SIDES / 2, 10, height + 1.2);
}
