// How wide each letter is, in hundredths of the text's size, from the space to "~" in the order of ASCII.
// Roblox rounds each letter up to whole pixels. These are the least figures that then cover what the program
// roblox-headless-renderer lays out, at fourteen sizes from 12 to 100.
const HUNDREDTHS: Record<string, string | undefined> = {
	FredokaOne: `
		21 22 36 63 40 71 63 17 32 32 42 44 20 36 20 44 51 34 51 51 49 44 47 47 49 47 20 20 52 40 52 43
		77 64 54 57 59 53 53 60 59 21 46 53 49 74 61 65 53 70 53 49 61 61 66 85 62 58 54 29 44 29 44 70
		40 50 49 43 50 48 38 49 51 21 21 45 27 72 51 50 49 49 38 41 37 51 53 67 47 50 49 32 18 32 54`,
	SourceSans: `
		16 23 34 40 40 66 49 20 24 24 34 40 20 25 20 28 40 40 40 40 40 40 40 40 40 40 20 20 40 40 40 34
		68 44 47 46 49 42 40 49 52 21 38 46 39 58 52 53 45 53 46 43 43 52 41 63 41 38 43 24 28 24 40 40
		43 40 44 37 44 40 24 40 44 20 20 40 21 66 44 43 44 44 28 34 27 44 37 57 36 37 34 24 19 24 40`,
	SourceSansBold: `
		16 27 43 42 42 68 53 24 28 28 37 42 24 27 24 27 42 42 42 42 42 42 42 42 42 42 24 24 42 42 42 37
		72 46 48 47 51 44 42 51 54 24 41 49 42 61 53 55 48 55 49 45 45 53 45 65 45 42 43 28 27 28 42 40
		44 42 46 37 46 42 27 43 46 22 22 44 23 68 46 44 46 46 32 36 31 45 42 62 41 42 37 28 22 28 42`,
};

const FIRST_CODE = 32;
/** For other fonts and letters. Letters average about half their height; this leaves some room. */
const USUAL_WIDTH = 0.55;
/** An emoji is about square. */
const PICTURE_WIDTH = 1.1;
const FIRST_PICTURE = 0x2190;
/** It only asks for the sign before it to be drawn in colour. */
const EMOJI_SELECTOR = 0xfe0f;

const tables = new Map<string, number[]>();
for (const [font, text] of pairs(HUNDREDTHS)) {
	const widths: number[] = [];
	for (const [digits] of text.gmatch("%d+")) widths.push(tonumber(digits)!);
	tables.set(font, widths);
}

/** In pixels, for one line in the font of that name. */
export function widthOf(line: string, font: string, size: number): number {
	const widths = tables.get(font);
	let width = 0;
	for (const [, code] of utf8.codes(line)) {
		const hundredths: number | undefined = widths?.[code - FIRST_CODE];
		if (hundredths !== undefined) width += math.ceil((hundredths * size) / 100 - 1e-6);
		else if (code < FIRST_PICTURE) width += USUAL_WIDTH * size;
		else if (code !== EMOJI_SELECTOR) width += PICTURE_WIDTH * size;
	}
	return width;
}
