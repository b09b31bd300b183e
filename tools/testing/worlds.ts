import { placeOf, type Studio } from "./places";
import type { Obby } from "./scenario";
import type { Visitor } from "./visitor";

type Attributes = Record<string, AttributeValue>;

/** The Folder "Lava", with the pads "Lava1", "Lava2"... in a line at `x`. Beside pad N is "LavaCoinN". */
export function addCourse(
	studio: Studio,
	name: string,
	x: number,
	stages: number,
	attributes: Attributes = {},
): Instance {
	const folder = studio.folder(name);
	for (const [attribute, value] of pairs({ Course: name, ...attributes })) folder.SetAttribute(attribute, value);
	for (const order of $range(1, stages)) {
		const pad = studio.pad(order, [x, 10, -12 * order]);
		pad.Name = `${name}${order}`;
		const ledge = studio.part("Ledge", [x + 10, 10, -12 * order]);
		const coin = studio.copy("Coin", `${name}Coin${order}`, [x + 10, 12, -12 * order]);
		for (const part of [pad, ledge, coin]) part.Parent = folder;
	}
	return folder;
}

/** "ToLava", which a player can be dropped on. */
export function addPortal(studio: Studio, to: string, position: number[], name = `To${to}`): BasePart {
	const portal = studio.part(name, position);
	portal.AddTag("CoursePortal");
	portal.SetAttribute("To", to);
	return portal;
}

/** "Spawn", with a portal to each of these courses. */
export function addLobby(studio: Studio, ...courses: string[]): void {
	studio.part("Spawn", [0, 10, 20], [12, 1, 12], "SpawnLocation").AddTag("LobbySpawn");
	courses.forEach((course, index) => addPortal(studio, course, [index * 10 - 20, 10, 40]));
}

/** A lobby, Main ("Pad1"...), Lava with a reward, Ice that requires Lava, and Tower. Each has three stages. */
export function layWorlds(studio: Studio): Studio {
	addLobby(studio.row(3), "Main", "Lava", "Ice", "Tower");
	addCourse(studio, "Lava", 60, 3, { Reward: 25 });
	addCourse(studio, "Ice", 120, 3, { Requires: "Lava" });
	addCourse(studio, "Tower", 180, 3, { Tower: true, Reward: 100 });
	return studio;
}

export const worlds = placeOf(layWorlds);

/** Goes through a portal. */
export function travel(visitor: Visitor, to: string): Visitor {
	return visitor.dropOn(`To${to}`).waitUntilStanding();
}

/** Steps on a course's pads, from the one to the other. */
export function climbIn(visitor: Visitor, course: string, from: number, to: number): Visitor {
	for (const order of $range(from, to)) visitor.dropOn(`${course}${order}`);
	return visitor;
}

/** "Lava 2 on Lava2": the course, the furthest stage in it, and what they stand on. */
export function whereabouts(visitor: Visitor): string {
	return `${visitor.player.GetAttribute("CurrentCourse")} ${visitor.stage()} on ${visitor.standsOn()}`;
}

/** What the stored save holds of another course than Main. */
export function storedCourse(obby: Obby, course: string): Record<string, unknown> {
	return (obby.record()!.Data.ObbyCourses as Record<string, Record<string, unknown>>)[course.lower()] ?? {};
}
