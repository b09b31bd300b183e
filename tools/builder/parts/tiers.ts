export interface Palette {
	readonly name: string;
	/** The pads, the gates and the HUD. */
	readonly color: Color3;
	/** Platforms take these in turn. */
	readonly shades: ReadonlyArray<Color3>;
	readonly material: Enum.Material;
	readonly rock: Color3;
	readonly plant: "tree" | "palm" | "cactus" | "crystal" | "star";
}

function palette(
	name: string,
	shades: string,
	material: Enum.Material,
	rock: string,
	plant: Palette["plant"],
): Palette {
	const colors = shades.split(" ").map((hex) => Color3.fromHex(hex));
	return { name, color: colors[0], shades: colors, material, rock: Color3.fromHex(rock), plant };
}

/** From the easiest to the hardest. */
export const TIERS: ReadonlyArray<Palette> = [
	palette("Meadow", "40c057 69db7c a9e34b", Enum.Material.Grass, "8d6e52", "tree"),
	palette("Lagoon", "15aabf 3bc9db 63e6be", Enum.Material.SmoothPlastic, "e9d8a6", "palm"),
	palette("Dunes", "fd7e14 ffa94d ffd8a8", Enum.Material.Sandstone, "b5653a", "cactus"),
	palette("Crystal", "7950f2 9775fa d0bfff", Enum.Material.Marble, "4c4177", "crystal"),
	palette("Starlight", "f783ac fff0f6 fcc2d7", Enum.Material.SmoothPlastic, "2b2d5c", "star"),
];

const [LIGHT, DARK] = [Color3.fromHex("ffffff"), Color3.fromHex("2b2540")];

function difference(a: Color3, b: Color3): number {
	return math.abs(a.R - b.R) + math.abs(a.G - b.G) + math.abs(a.B - b.B);
}

/** For a tier of the maker's own. It borrows the plants of whichever of ours is most like it. */
export function paletteOf(name: string, color: Color3): Palette {
	const [likest] = [...TIERS].sort((a, b) => difference(a.color, color) < difference(b.color, color));
	if (likest.color.ToHex() === color.ToHex()) return { ...likest, name };
	const shades = [color, color.Lerp(LIGHT, 0.22), color.Lerp(LIGHT, 0.45)];
	return {
		name,
		color,
		shades,
		material: Enum.Material.SmoothPlastic,
		rock: color.Lerp(DARK, 0.7),
		plant: likest.plant,
	};
}
