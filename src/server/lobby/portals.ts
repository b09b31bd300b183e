import type { Janitor } from "@rbxts/janitor";
import { readPortal } from "shared/course/lobby";
import { Tag } from "shared/course/tags";
import { checkTouchable } from "shared/course/touchable";
import type { Body } from "shared/util/body";
import { watchTagged } from "shared/util/watch-tagged";
import { sendTo } from "../checkpoints";
import { admit } from "../checkpoints/locks";
import { allCourses, lobbySpawns } from "../course";
import { makeAtomic } from "../course/atomic";
import { reportProblem } from "../course/problems";
import { onBodyTouch } from "../players/touches";

/** Touches from before a trip are still on their way for this long. */
const REST_SECONDS = 1;

/** The portal that each body last touched, and whether it let them through. */
const lastTouches = new WeakMap<Model, { readonly portal: Instance; readonly at: number; readonly wasOpen: boolean }>();

function travel(player: Player, { character, root }: Body, portal: Instance): void {
	const last = lastTouches.get(character);
	const isResting = last && os.clock() - last.at < REST_SECONDS && (last.wasOpen || last.portal === portal);
	if (isResting || root.Anchored) return;
	// It is read now, as a script may have built its course since the start.
	const target = readPortal(portal, allCourses(), !lobbySpawns().isEmpty(), reportProblem);
	const isOpen = target !== undefined && admit(player, target);
	lastTouches.set(character, { portal, at: os.clock(), wasOpen: isOpen });
	if (isOpen) sendTo(player, target);
}

function addPortal(portal: Instance, janitor: Janitor): void {
	makeAtomic(portal);
	checkTouchable(portal, reportProblem);
	onBodyTouch(portal, janitor, (player, body) => travel(player, body, portal));
}

export function startPortals(): void {
	watchTagged(Tag.portal, addPortal);
}
