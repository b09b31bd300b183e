import { Tag } from "shared/for-tools";
import type { Studio } from "./places";

/** A floor of 40 by 40 whose top is at (0, 10, 40), with "Start" in its middle as the LobbySpawn. */
export function addLobby(studio: Studio): BasePart {
	studio.part("LobbyFloor", [0, 10, 40], [40, 1, 40]);
	const spawn = studio.part("Start", [0, 10.5, 40], [6, 0.5, 6], "SpawnLocation");
	spawn.AddTag(Tag.lobbySpawn);
	return spawn;
}

/** "ToLava": a doorway that stands on the given point. */
export function addPortal(studio: Studio, to: string, [x, y, z]: number[]): BasePart {
	const portal = studio.part(`To${to}`, [x, y + 8, z], [5, 8, 1]);
	portal.CanCollide = false;
	portal.AddTag(Tag.portal);
	portal.SetAttribute("To", to);
	return portal;
}

/** A Folder with the pads "Lava1", "Lava2" and so on, in a line towards -Z from the given point. */
export function addCourse(
	studio: Studio,
	name: string,
	stages: number,
	[x, y, z]: number[],
	attributes: Record<string, AttributeValue> = {},
): Instance {
	const folder = studio.folder(name);
	folder.SetAttribute("Course", name);
	for (const [key, value] of pairs(attributes)) folder.SetAttribute(key, value);
	for (const order of $range(1, stages)) {
		const pad = studio.pad(order, [x, y, z - 12 * (order - 1)]);
		pad.Name = `${name}${order}`;
		pad.Parent = folder;
	}
	return folder;
}

/** A tower with only a first and a last pad. Its steps, "Step1" and so on, wind upwards round a pillar. */
export function addTower(studio: Studio, name: string, steps: number, [x, y, z]: number[]): Instance {
	const spot = (step: number): number[] => [x + 22 * math.cos(step * 0.4), y + step * 3, z + 22 * math.sin(step * 0.4)];
	const folder = addCourse(studio, name, 1, spot(0), { Tower: true });
	studio.part("Pillar", [x, y + steps * 3, z], [20, steps * 3, 20]).Parent = folder;
	for (const step of $range(1, steps)) studio.part(`Step${step}`, spot(step), [3, 1, 3]).Parent = folder;
	const top = studio.pad(2, spot(steps + 1));
	top.Name = `${name}2`;
	top.Parent = folder;
	return folder;
}
