import { Desk } from "tools/testing/desk";
import { generated, type Materials, useMaterials } from "tools/testing/places";
import { command, progress } from "tools/place/protocol";

const MOVES = 30;

/** The mean over stages 3 to 12, for one platform of each that is nudged, three times. */
function workOfMove(stages: number): { calls: number; milliseconds: number } {
	progress(`The plugin on ${stages} stages...`);
	const desk = new Desk(generated(stages, 1));
	const platforms = desk
		.find("Course")
		.GetChildren()
		.mapFiltered((stage) => stage.FindFirstChild("Platform") as Part | undefined);
	const [calls, startedAt] = [desk.studio.calls, os.clock()];
	for (const move of $range(0, MOVES - 1)) {
		const part = platforms[2 + (move % 10)];
		part.Position = part.Position.add(new Vector3(0.1, 0, 0));
		desk.settle();
	}
	return { calls: (desk.studio.calls - calls) / MOVES, milliseconds: ((os.clock() - startedAt) * 1000) / MOVES };
}

export const main = command((materials: Materials) => {
	useMaterials(materials);
	const [short, long] = [50, 500].map(workOfMove);
	return (["calls", "milliseconds"] as const).map((unit) => ({
		name: `plugin-move-${unit}-growth`,
		ours: math.round((long[unit] / short[unit]) * 100) / 100,
		on50Stages: math.round(short[unit]),
		on500Stages: math.round(long[unit]),
	}));
});
