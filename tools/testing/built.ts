// What the tests of the plugin's Build page hold every result to.
import { checkPlace } from "tools/place/check";
import { Desk } from "./desk";
import { savedFrom } from "./edits";
import { expectSame, expectText } from "./expect";
import { collisions } from "./generated";
import { placeOf } from "./places";

const empty = placeOf(() => {});

/** On the Build page, with a start pad. */
export function started(button = "StartWithoutLobby", seed = 1): Desk {
	return new Desk(empty(), {}, "deferred", seed).press("BuildTab", button);
}

/** Neither the plugin nor `check` finds a fault, and no two stages of that course's Folder share room. */
export function expectSound(desk: Desk, folder = "Main") {
	const saved = savedFrom(desk);
	const findings = checkPlace(saved.file, saved.roots);
	const overlaps = collisions(findings.router.terrain, saved.find(folder));
	expectSame([findings.problems.map(({ message }) => message), overlaps], [[], []]);
	expectText(desk.press("CourseTab").words(), `${findings.checkpoints.size()} stages, and no faults`);
	desk.press("BuildTab");
	return findings;
}

export function said(desk: Desk): string {
	return desk.find<TextLabel>("Said").Text;
}
