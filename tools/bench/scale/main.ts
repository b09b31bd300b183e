import { type Materials, useMaterials } from "tools/testing/places";
import { command, progress } from "tools/place/protocol";
import { clientFigures, crowdFigures, idleFigures, leakFigures, sizeFigures, worldsFigures } from "./cases";
import { baseline, ours } from "./game";

const CASES = [
	[
		idleFigures,
		"idle-server-calls-per-frame idle-server-calls-per-frame-50-stages idle-replicated-per-second startup-growth",
	],
	[clientFigures, "client-frame-growth"],
	[crowdFigures, "write-budget-share write-throttled update-lost-players update-play-seconds"],
	[leakFigures, "leaked-per-visit"],
	[sizeFigures, "save-bytes"],
	[worldsFigures, "worlds-idle-server-calls-per-frame worlds-client-frame-growth worlds-save-bytes"],
] as const;

const rounded = (figure: number | undefined): number | false =>
	figure !== undefined && math.round(figure * 1000) / 1000;

export const main = command((materials: Materials) => {
	useMaterials(materials);
	const rows: object[] = [];
	for (const [measure, names] of CASES) {
		progress(`${names.split(" ")[0]}...`);
		const [mine, theirs] = [measure(ours), measure(baseline)];
		for (const name of names.split(" "))
			rows.push({ name, ours: rounded(mine[name]), baseline: rounded(theirs[name]) });
	}
	return rows;
});
