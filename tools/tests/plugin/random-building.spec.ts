/// <reference types="@rbxts/testez/globals" />
import { GALLERY } from "tools/builder/patterns";
import { expectSound, started } from "tools/testing/built";
import { orders } from "tools/testing/edits";
import { Dice } from "tools/util/dice";

export = () => {
	for (const seed of [1, 2, 3]) {
		it(`leaves no overlap and no broken order after a random run of actions (seed ${seed})`, () => {
			const dice = new Dice(seed);
			const desk = started(dice.pick(["StartWithLobby", "StartWithoutLobby"]), seed).press("Add Stairs");
			const pads = () =>
				desk
					.find("Main")
					.GetDescendants()
					.filter((pad) => pad.HasTag("Checkpoint"));
			function addOne(where: string): void {
				desk.studio.select([dice.pick(pads())]);
				desk.settle().press("Add A stage", `Where ${where}`, `Turn ${dice.pick(["Left", "Straight", "Right"])}`);
				desk.press(`Difficulty ${dice.pick(["Easy", "Medium", "Hard"])}`, `Add ${dice.pick(GALLERY).name}`);
			}
			const actions = [
				() => addOne("At the end"),
				() => addOne("After the selection"),
				() =>
					desk
						.press("Add Many", `Shape ${dice.pick(["Snake", "Spiral", "Tower"])}`)
						.enter("Count", "4")
						.press("AddMany"),
				() =>
					desk.press("EditTab", "NumberAll").words().find("Number them")[0] !== undefined &&
					desk.press("NumberAllAnyway"),
				() => desk.studio.history.done.size() > 2 && desk.studio.history.undo(),
			];
			for (const _ of $range(1, 10)) {
				dice.pick(actions)();
				desk.settle().press("BuildTab");
			}
			expect(new Set(orders(desk)).size()).to.equal(pads().size());
			expectSound(desk);
		});
	}
};
