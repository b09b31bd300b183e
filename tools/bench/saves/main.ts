import { type Materials, useMaterials } from "tools/testing/places";
import { command, progress } from "tools/place/protocol";
import { CASES } from "./cases";
import { lapis, ours, profileStore } from "./contenders";

const CONTENDERS = { ours, profileStore: profileStore(), profileStoreEvery15s: profileStore(15), lapis };

export const main = command((materials: Materials) => {
	useMaterials(materials);
	return CASES.map(([name, measure]) => {
		progress(`${name}...`);
		const row: Record<string, string | number | false> = { name };
		for (const [column, contender] of pairs(CONTENDERS)) {
			const figure = measure(contender);
			row[column] = figure !== undefined && math.round(figure * 100) / 100;
		}
		return row;
	});
});
