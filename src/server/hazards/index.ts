import { Tag } from "shared/course/tags";
import { checkTouchable } from "shared/course/touchable";
import { watchTagged } from "shared/util/watch-tagged";
import { reportProblem } from "../course/problems";
import { onBodyTouch } from "../players/touches";

export function startHazards(): void {
	watchTagged(Tag.kill, (instance, janitor) => {
		checkTouchable(instance, reportProblem);
		// Not TakeDamage, which a spawn's force field would stop.
		onBodyTouch(instance, janitor, (_, { humanoid }) => (humanoid.Health = 0));
	});
}
