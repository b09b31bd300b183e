import { Studio } from "tools/testing/places";
import { Dice } from "tools/util/dice";

const STAGE_STUDS = 48;
const STAGES_IN_A_ROW = 20;
const ROW_STUDS = 48;
const HEIGHT = 12;

const KILL = `script.Parent.Touched:Connect(function(hit)
	local humanoid = hit.Parent:FindFirstChild("Humanoid")
	if humanoid then humanoid.Health = 0 end
end)`;

/** Puts a part so far along a stage and so far to its side. */
type Put = (name: string, along: number, side: number, up: number, size: number[]) => BasePart;

const STAGES: Array<(put: Put, studio: Studio) => void> = [
	(put) => [8, 16, 24, 32, 40].forEach((along, index) => put("Stone", along, (index % 2) * 3, 0, [3, 1, 3])),
	(put, studio) => {
		put("Floor", 24, 0, 0, [8, 1, 42]);
		for (const along of [12, 20, 28, 36]) studio.script("Kill", put("Lava", along, 0, 0.3, [8, 0.3, 2]), KILL);
	},
	(put) => put("Rope", 24, 0, 0, [1, 0.5, 42]),
	(put) => {
		put("Ledge", 24, 0, 0, [4, 1, 42]);
		put("Wall", 24, 0, 14, [4, 14, 1]);
	},
	(put) => [8, 16, 24, 32, 40].forEach((along, index) => put("Step", along, 0, 6 - math.abs(index - 2) * 2, [4, 1, 4])),
];

/** To and fro in rows. */
function padAt(index: number): Vector3 {
	const [row, along] = [index.idiv(STAGES_IN_A_ROW), index % STAGES_IN_A_ROW];
	return new Vector3(row * ROW_STUDS, HEIGHT, -STAGE_STUDS * (row % 2 === 0 ? along : STAGES_IN_A_ROW - 1 - along));
}

/** A long obby before `adopt`, as makers build them: numbered pads, a script in each kill brick, and scenery. */
export function handBuilt(stages: number): Studio {
	const [studio, dice] = [new Studio(), new Dice(1)];
	for (const root of studio.roots) root.Destroy();
	const pads = studio.folder("Checkpoints");
	for (const index of $range(0, stages - 1)) {
		const { X, Y, Z } = padAt(index);
		studio.part(`${index + 1}`, [X, Y, Z], [6, 1, 6], index === 0 ? "SpawnLocation" : "Part").Parent = pads;
		if (index === stages - 1) break;
		const frame = CFrame.lookAt(padAt(index), padAt(index + 1));
		const folder = new Instance("Folder");
		[folder.Name, folder.Parent] = [`Obstacles ${index + 1}`, studio.workspace];
		const put: Put = (name, along, side, up, size) => {
			const part = studio.part(name, [0, 0, 0], size);
			[part.CFrame, part.Parent] = [frame.mul(new CFrame(side, up - size[1] / 2, -along)), folder];
			return part;
		};
		STAGES[index % STAGES.size()](put, studio);
		for (const _ of $range(1, 20))
			put("Rock", dice.between(4, 44), dice.pick([-1, 1]) * dice.between(16, 22), dice.between(-14, -8), [2, 2, 2]);
	}
	return studio;
}
