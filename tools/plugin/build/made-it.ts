import type { Problem } from "shared/for-tools";
import type { LiveCheck } from "../check/live-check";
import { progress } from "../edits/job";
import { said } from "../common/said";
import { setAttribute } from "../edits/orders";
import { NOT_NOW, record } from "../edits/record";
import { runOwnTry } from "../trial/launch";

/** Studio takes no edit until a while after a play-test has answered. */
const AFTER_TEST_SECONDS = 60;

let isTrying = false;

/** For the fault of a leg: what has the maker try it, and marks it as Tested if they make it. */
export function ownTryOf(problem: Problem, check: LiveCheck): (() => string) | undefined {
	const stage = check.stages().find(({ lines }) => lines.some(({ verdict }) => verdict?.problem === problem));
	const mark = stage?.lines.find(({ verdict }) => verdict?.problem === problem)?.verdict?.mark;
	if (!stage || mark === undefined) return undefined;

	function play(): string {
		const failure = runOwnTry(stage!.course.name, stage!.number - 1);
		if (failure !== undefined) return `It was not marked as tested. ${failure}`;
		function setMark(): string {
			setAttribute(problem.instance!, "Tested", mark);
			return `You made it. Stage ${stage!.number} counts as tested, until you change the way to it.`;
		}
		for (const _ of $range(1, AFTER_TEST_SECONDS)) {
			task.wait(1);
			const words = record("Mark a leg as tested", setMark);
			if (words !== NOT_NOW) return words;
		}
		return `You made it, but Studio allows no edit. Give that pad a Tested attribute with the text "${mark}".`;
	}
	return () => {
		if (isTrying || progress()) return "Wait until the last job is done.";
		isTrying = true;
		task.defer(() => {
			const [ran, result] = pcall(play);
			isTrying = false;
			said(ran ? result : `The play-test failed: ${result}`);
		});
		return `Get to stage ${stage.number} with no coil and no skip. The play-test then ends by itself.`;
	};
}
