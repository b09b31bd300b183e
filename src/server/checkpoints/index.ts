import { Tag } from "shared/course/tags";
import { checkAnchored, checkTouchable } from "shared/course/touchable";
import { remotes } from "shared/remotes";
import { watchTagged } from "shared/util/watch-tagged";
import { padFor } from "../course";
import { makeAtomic } from "../course/atomic";
import { reportProblem } from "../course/problems";
import { onPlayer } from "../players/lifecycle";
import { onBodyTouch } from "../players/touches";
import { saves } from "../saves";
import { announceStage, showCurrentStage } from "./announce";
import { forgetPace } from "./pace";
import { selectStage, trackProgress } from "./progress";
import { padChanged, relocated, stageReached } from "./signals";
import { PadTouches } from "./pad-touches";

export function startCheckpoints(): void {
	const touchesOf = new Map<Player, PadTouches>();

	padChanged.connect(showCurrentStage);
	stageReached.connect(announceStage);
	onPlayer(trackProgress);
	onPlayer((player, janitor) => {
		const touches = new PadTouches(player);
		touchesOf.set(player, touches);
		janitor.Add(() => {
			touches.settle();
			touchesOf.delete(player);
			forgetPace(player);
		});
	});
	saves.closing.connect((player) => touchesOf.get(player)?.settle());
	relocated.connect((player) => touchesOf.get(player)?.restart());
	// A move would cost the player their held touches, and counting them early would be a short cut.
	remotes.selectStage.listen(
		(player, stage) => touchesOf.get(player)?.isHolding() === false && selectStage(player, stage),
	);

	watchTagged(Tag.checkpoint, (instance, janitor) => {
		makeAtomic(instance);
		checkTouchable(instance, reportProblem);
		checkAnchored(instance, reportProblem);
		onBodyTouch(instance, janitor, (player) => {
			const pad = padFor(instance);
			if (pad) touchesOf.get(player)?.touch(pad);
		});
	});
}
