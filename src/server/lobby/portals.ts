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

const touchedAt = new WeakMap<Model, number>();

function travel(player: Player, { character, root }: Body, portal: Instance): void {
	if (root.Anchored || os.clock() - (touchedAt.get(character) ?? -math.huge) < REST_SECONDS) return;
	touchedAt.set(character, os.clock());
	// It is read now, as a script may have built its course since the start.
	const target = readPortal(portal, allCourses(), !lobbySpawns().isEmpty(), reportProblem);
	if (target !== undefined && admit(player, target)) sendTo(player, target);
}

function addPortal(portal: Instance, janitor: Janitor): void {
	makeAtomic(portal);
	checkTouchable(portal, reportProblem);
	onBodyTouch(portal, janitor, (player, body) => travel(player, body, portal));
}

export function startPortals(): void {
	watchTagged(Tag.portal, addPortal);
}
