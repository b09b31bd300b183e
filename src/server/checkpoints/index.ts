import { Tag } from "shared/course/tags";
import { checkAnchored, checkTouchable } from "shared/course/touchable";
import { remotes } from "shared/remotes";
import { watchTagged } from "shared/util/watch-tagged";
import { currentCourse, padFor, tierAt } from "../course";
import { makeAtomic } from "../course/atomic";
import { reportProblem } from "../course/problems";
import { onPlayer } from "../players/lifecycle";
import { onBodyTouch } from "../players/touches";
import { saves } from "../saves";
import { forgetPace } from "./pace";
import { padChanged, relocated, selectStage, showCurrentStage, stageReached, trackProgress } from "./progress";
import { Runner } from "./runner";

function announce(player: Player, stage: number): void {
	const tier = tierAt(stage);
	const newTier = tier !== tierAt(stage - 1) ? tier?.name : undefined;
	remotes.stageReached.send(player, { isFinish: stage === currentCourse().size(), newTier });
}

export function startCheckpoints(): void {
	const runners = new Map<Player, Runner>();

	padChanged.connect(showCurrentStage);
	stageReached.connect(announce);
	onPlayer(trackProgress);
	onPlayer((player, janitor) => {
		const runner = new Runner(player);
		runners.set(player, runner);
		janitor.Add(() => {
			runner.settle();
			runners.delete(player);
			forgetPace(player);
		});
	});
	saves.closing.connect((player) => runners.get(player)?.settle());
	relocated.connect((player) => runners.get(player)?.restart());
	// A move would cost the player their held touches, and counting them early would be a short cut.
	remotes.selectStage.listen(
		(player, stage) => runners.get(player)?.isHolding() === false && selectStage(player, stage),
	);

	watchTagged(Tag.checkpoint, (instance, janitor) => {
		makeAtomic(instance);
		checkTouchable(instance, reportProblem);
		checkAnchored(instance, reportProblem);
		onBodyTouch(instance, janitor, (player) => {
			const pad = padFor(instance);
			if (pad) runners.get(player)?.touch(pad);
		});
	});
}
