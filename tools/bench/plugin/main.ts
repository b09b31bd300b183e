import { Desk } from "tools/testing/desk";
import { generated, type Materials, useMaterials } from "tools/testing/places";
import { command, progress } from "tools/place/protocol";
import { FRAME_SECONDS } from "tools/util/clock";

const MOVES = 30;
const ADDED = ["Stairs", "Zigzag", "Hurdles", "Beams", "Thin ice", "Ramps"];

interface Cost {
	readonly calls: number;
	readonly milliseconds: number;
	readonly longestFrameMilliseconds: number;
}

/** Times the plugin's share of each frame. The engine keeps a copy of the whole place for each undo, which is left out. */
class Stopwatch {
	private undoSeconds = 0;

	constructor(private readonly desk: Desk) {
		const { history } = desk.studio;
		const now = (getmetatable(history) as { now: (self: unknown) => unknown }).now;
		rawset(history, "now", () => {
			const startedAt = os.clock();
			const moment = now(history);
			this.undoSeconds += os.clock() - startedAt;
			return moment;
		});
	}

	/** The mean over several edits, from each until the plugin has nothing left to do. */
	time(count: number, edit: (index: number) => void): Cost {
		const { studio, world } = this.desk;
		const calls = studio.calls;
		let [total, longest] = [0, 0];
		for (const index of $range(0, count - 1)) {
			edit(index);
			do {
				const [startedAt, undoBefore] = [os.clock(), this.undoSeconds];
				world.run(FRAME_SECONDS);
				const seconds = os.clock() - startedAt - (this.undoSeconds - undoBefore);
				total += seconds;
				longest = math.max(longest, seconds);
			} while (studio.scheduler.liveThreads() > 0);
		}
		assert(world.faults.isEmpty(), world.faults[0]);
		return {
			calls: (studio.calls - calls) / count,
			milliseconds: (total * 1000) / count,
			longestFrameMilliseconds: longest * 1000,
		};
	}
}

function costsOn(stages: number): Record<"move" | "add", Cost> {
	progress(`The plugin on ${stages} stages...`);
	const desk = new Desk(generated(stages, 1)).press("BuildTab");
	const course = desk.find("Course");
	// The first stage that is added reads the scenery, and names the finish anew.
	desk.press("Add Stairs");
	desk.world.isWorkTimed = true;
	const stopwatch = new Stopwatch(desk);
	const add = stopwatch.time(ADDED.size(), (index) => desk.studio.hands.press(`Add ${ADDED[index]}`));
	assert(course.GetChildren().size() === stages + ADDED.size() + 2, desk.find<TextLabel>("Said").Text);

	desk.press("CourseTab");
	const platforms = course.GetChildren().mapFiltered((stage) => stage.FindFirstChild("Platform") as Part | undefined);
	const move = stopwatch.time(MOVES, (index) => {
		const part = platforms[2 + (index % 10)];
		part.Position = part.Position.add(new Vector3(0.1, 0, 0));
	});
	return { move, add };
}

export const main = command((materials: Materials) => {
	useMaterials(materials);
	const [short, long] = [50, 500].map(costsOn);
	const rows: object[] = [];
	for (const edit of ["move", "add"] as const) {
		for (const [unit, name] of [
			["calls", "calls"],
			["milliseconds", "milliseconds"],
			["longestFrameMilliseconds", "longest-frame"],
		] as const) {
			rows.push({
				name: `plugin-${edit}-${name}-growth`,
				ours: math.round((long[edit][unit] / short[edit][unit]) * 100) / 100,
				on50Stages: math.round(short[edit][unit]),
				on500Stages: math.round(long[edit][unit]),
			});
		}
	}
	return rows;
});
