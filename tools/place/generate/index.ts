import { Dice } from "tools/engine/core/dice";

const START = new Vector3(0, 20, 0);
const STEPS = 3;

/** Lays a course of `stages` checkpoints into Workspace, from the pieces of the place's own kit. */
export function generateCourse(place: DataModel, stages: number, seed: number): void {
	const dice = new Dice(seed);
	const kit = place.GetService("ServerStorage").FindFirstChild("ObbyKit")!;
	const course = new Instance("Folder");
	[course.Name, course.Parent] = ["Course", place.GetService("Workspace")];

	let edge = START;
	for (const stage of $range(1, stages)) {
		const model = new Instance("Model");
		[model.Name, model.Parent] = [`Stage ${stage}`, course];
		const put = (piece: string, at: Vector3): BasePart => {
			const part = kit.FindFirstChild(piece)!.Clone() as BasePart;
			[part.CFrame, part.Parent] = [new CFrame(at), model];
			return part;
		};
		const ahead = (gap: number, length: number, rise = 0): Vector3 => {
			edge = edge.add(new Vector3(0, rise, -gap - length));
			return edge.add(new Vector3(0, 0, length / 2));
		};

		put("Checkpoint", ahead(4, 8)).SetAttribute("Order", stage);
		for (const step of $range(1, stage < stages ? STEPS : 0)) {
			const at = ahead(dice.between(3, 5), 4, dice.between(-1, 2)).add(new Vector3(dice.between(-2, 2), 0, 0));
			put("Platform", at);
			if (step === 2) put("Coin", at.add(new Vector3(0, 3, 0)));
			if (step === STEPS && dice.chance(0.5))
				put("KillBrick", edge.add(new Vector3(0, 0, -2))).Size = new Vector3(8, 1, 1);
		}
	}
}
