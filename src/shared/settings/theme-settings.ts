import { READY_THEMES, type Restyle } from "../ready-themes";
import { EMOJI, hexColor, type Rule, wholeNumberFrom } from "../util/rules";
import { section, type Section, type Setting, setting } from "./declare";
import { valuesInStudio } from "./one-section";
import { isSameName } from "./typed";

/** The parts of the theme that Studio can set. */
interface Look {
	font: Enum.Font;
	corner: number;
	shade: Color3;
	cards: Color3[];
	readonly colors: Record<string, Color3>;
	readonly pads: Record<string, Color3>;
	readonly icons: { reset: string; skip: string; menu: { open: string }; pages: Record<string, string | undefined> };
}

const PRESETS = [...(READY_THEMES as unknown as Map<string, Restyle>)].map(([name]) => name).sort();
const FONTS = Enum.Font.GetEnumItems().filter((font) => font !== Enum.Font.Unknown);
const FONT_NAMES = FONTS.map(({ Name }) => Name);

/** In any letter case. */
function nameAmong(names: string[], wants: string): Rule<string> {
	return {
		check: (value): value is string => typeIs(value, "string") && names.some((name) => isSameName(name, value)),
		wants,
	};
}

/** It has no default, so that the preset shows through. */
function ifFilledIn<T>({ check, wants }: Rule<T>, help: string): Setting<T | undefined> {
	return setting<T | undefined>(undefined, { check, wants }, help);
}

const color = (what: string): Setting<string | undefined> => ifFilledIn(hexColor, `The colour of ${what}.`);
const icon = (button: string): Setting<string | undefined> => ifFilledIn(EMOJI, `The icon on the ${button} button.`);

const declared = section("Theme", {
	preset: setting<string>(
		"Night",
		{ ...nameAmong(PRESETS, `one of ${PRESETS.join(", ")}`), choices: PRESETS },
		"A ready theme. The other settings here change it further.",
	),
	font: ifFilledIn(nameAmong(FONT_NAMES, "the name of an Enum.Font, such as Bangers"), "The font of all text."),
	corner: ifFilledIn(wholeNumberFrom(0, 22), "How round the corners are, in pixels."),
	cards: setting<string[]>([], { each: hexColor }, "The colours that the menu's cards take in turn."),
	colors: {
		panel: color("panels and windows"),
		outline: color("the lines around panels, buttons and letters"),
		shade: color("the shadow at the foot of panels and buttons"),
		track: color("the empty bar, and of buttons that cannot be pressed"),
		button: color("plain buttons"),
		good: color("buttons that give something"),
		reset: color("the Reset and Close buttons"),
		shop: color("the Shop button"),
		text: color("text"),
		quiet: color("less important text"),
		progress: color("the bar, in a course with no tiers"),
		coin: color("coins and titles"),
		dot: color("the dot that marks a waiting reward"),
		warning: color("the save warning"),
	},
	pads: {
		reached: color("the pads that a player has reached"),
		next: color("their next pad"),
		locked: color("the signs over the pads after that"),
	},
	icons: { reset: icon("Reset"), skip: icon("Skip"), shop: icon("Shop"), menu: icon("Menu") },
});

function restyle(look: Look, { font, corner, cards = [], colors = {}, pads = {}, icons = {} }: Restyle): void {
	look.font = FONTS.find(({ Name }) => font !== undefined && isSameName(Name, font)) ?? look.font;
	look.corner = corner ?? look.corner;
	if (!cards.isEmpty()) look.cards = cards.map((hex) => Color3.fromHex(hex));
	for (const [name, hex] of pairs(colors)) {
		if (name === "shade") look.shade = Color3.fromHex(hex);
		else look.colors[name] = Color3.fromHex(hex);
	}
	for (const [name, hex] of pairs(pads)) look.pads[name] = Color3.fromHex(hex);
	look.icons.reset = icons.reset ?? look.icons.reset;
	look.icons.skip = icons.skip ?? look.icons.skip;
	look.icons.pages.Shop = icons.shop ?? look.icons.pages.Shop;
	look.icons.menu.open = icons.menu ?? look.icons.menu.open;
}

/** @internal Changes the theme as `ObbySettings.theme` says, and gives that section. */
export function restyleFromStudio(look: Look): Section<unknown> {
	const chosen = valuesInStudio("theme", declared);
	restyle(look, READY_THEMES[PRESETS.find((name) => isSameName(name, chosen.preset))!]);
	restyle(look, chosen);
	return declared;
}
