import { quote } from "shared/for-tools";
import { refuse } from "tools/util/refusal";
import { type Palette, paletteOf, TIERS } from "./parts/tiers";

/** In bytes, as the game counts it. */
const LONGEST_NAME = 30;

const COLOURS: ReadonlyArray<readonly [name: string, hex: string]> = [
	["green", "40c057"],
	["yellow", "fcc419"],
	["orange", "fd7e14"],
	["red", "e03131"],
	["purple", "7950f2"],
	["blue", "339af0"],
	["pink", "f783ac"],
	["cyan", "15aabf"],
	["brown", "a8713f"],
	["white", "f1f3f5"],
	["grey", "868e96"],
	["gray", "868e96"],
	["black", "343a40"],
];
/** A tier with no colour of its own takes one of the first so many, in turn. */
const BRIGHT_COLOURS = 8;

function trimmed(text: string): string {
	// Phones and web pages put no-break spaces into text.
	return text.gsub(utf8.char(0xa0), " ")[0].match("^%s*(.-)%s*$")[0] as string;
}

function colourOf(typed: string): Color3 | undefined {
	const word = typed.lower();
	const [long] = word.gsub("^#(%x)(%x)(%x)$", "%1%1%2%2%3%3");
	const hex = COLOURS.find(([name]) => name === word)?.[1] ?? long.match("^#?(%x%x%x%x%x%x)$")[0];
	return hex === undefined ? undefined : Color3.fromHex(hex as string);
}

function readTier(typed: string, index: number): Palette {
	const [before, after] = typed.match("^(.*):(.*)$") as LuaTuple<[string?, string?]>;
	const [name, colour] = [trimmed(before ?? typed), trimmed(after ?? "")];
	if (name === "") refuse(`The tier ${quote(typed)} has no name. Type it as in "Lava: red".`);
	if (name.size() > LONGEST_NAME)
		refuse(
			`The name ${quote(name)} is too long. A tier's name may have ${LONGEST_NAME} letters, and one such as "é" counts as two.`,
		);
	if (colour !== "") {
		const known = COLOURS.map(([word]) => word).filter((word) => word !== "gray");
		const advice = `Use ${known.join(", ")}, or a code such as #ff8800.`;
		return paletteOf(name, colourOf(colour) ?? refuse(`${quote(colour)} is no colour that we know. ${advice}`));
	}
	const ours = TIERS.find((tier) => tier.name.lower() === name.lower());
	const named = COLOURS.find(([word]) => word === name.lower());
	return paletteOf(name, ours?.color ?? Color3.fromHex((named ?? COLOURS[index % BRIGHT_COLOURS])[1]));
}

/** From text such as "Easy, Lava: red, Ice: #aaddff". */
export function readTypedTiers(text: string): Palette[] {
	const items = [...text.gmatch("[^,;\r\n]+")].map(([item]) => trimmed(item as string)).filter((item) => item !== "");
	const tiers = items.map(readTier);
	const twin = tiers.find(({ name }, index) => name === tiers[index - 1]?.name);
	if (twin) refuse(`Two tiers in a row are named ${quote(twin.name)}, so they would be one. Give each its own name.`);
	return tiers;
}
