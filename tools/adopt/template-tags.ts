import { asNumber, findAttribute, hasTag } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { isRunning } from "tools/check/foreign-scripts";
import { sourceOf } from "tools/util/source";

/**
 * Roblox's own obby template runs these tags from scripts, which may just have been disabled. Ours take over.
 * Its Conveyor, with its Speed, is ours as it stands.
 */
export function takeOverTemplateTags(survey: Survey, scripts: ReadonlyArray<LuaSourceContainer>): void {
	for (const trap of survey.tagged("TrapPart")) survey.addTag(trap, "Kill");

	// Two launches would add up, so a script that still runs keeps the job.
	if (scripts.some((source) => isRunning(source) && sourceOf(source).find("Bounce", 1, true)[0] !== undefined)) return;
	for (const pad of survey.tagged("BouncePad")) {
		if (hasTag(pad, "JumpPad")) continue;
		survey.addTag(pad, "JumpPad");
		const impulse = asNumber(findAttribute(pad, "BounceImpulse"));
		if (impulse !== undefined) pad.SetAttribute("Power", math.clamp(impulse, 10, 400));
	}
}
