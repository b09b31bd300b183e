import { Tag } from "shared/course/tags";
import { checkAnchored, checkTouchable } from "shared/course/touchable";
import { watchTagged } from "shared/util/watch-tagged";
import { padFor } from "../course";
import { reportProblem } from "../course/problems";
import { onPlayer } from "../players/lifecycle";
import { onBodyTouch } from "../players/touches";
import { saves } from "../saves";
import { relocated, trackProgress } from "./progress";
import { Runner } from "./runner";

export function startCheckpoints(): void {
	const runners = new Map<Player, Runner>();

	onPlayer(trackProgress);
	onPlayer((player, janitor) => {
		const runner = new Runner(player);
		runners.set(player, runner);
		janitor.Add(() => {
			runner.settle();
			runners.delete(player);
		});
	});
	saves.closing.connect((player) => runners.get(player)?.settle());
	relocated.connect((player) => runners.get(player)?.restart());

	watchTagged(Tag.checkpoint, (instance, janitor) => {
		checkTouchable(instance, reportProblem);
		checkAnchored(instance, reportProblem);
		onBodyTouch(instance, janitor, (player) => {
			const pad = padFor(instance);
			if (pad) runners.get(player)?.touch(pad);
		});
	});
}
