import type * as THREE from "three";
import { badge, nameplate } from "./labels";
import type { Scene, SceneCourse } from "./scene";

export const LOBBY = "Lobby";

const PLAIN = "#1b2140";
/** None is like the red and the orange of a fault. */
const COLORS = ["#1864ab", "#2b8a3e", "#862e9c", "#0b7285", "#a61e4d", "#5c5f00", "#5f3dc4", "#7a4a21"];

/** Something that floats in the picture. */
export interface Sign {
	readonly sprite: THREE.Sprite;
	/** Whether it shows while that course is picked. No name means that none is. */
	readonly isShownFor: (picked: string | undefined) => boolean;
}

export function hasChoice({ courses, lobby }: Scene): boolean {
	return courses.length > 1 || lobby.length > 0;
}

export function colorOf(scene: Scene, name: string | undefined): string {
	const index = scene.courses.findIndex((course) => course.name === name);
	return index < 0 || !hasChoice(scene) ? PLAIN : COLORS[index % COLORS.length];
}

export function describeCourse({ stages, isTower, requires, finished }: SceneCourse): string {
	const sentences = [isTower ? "A tower." : `${stages} ${stages === 1 ? "stage" : "stages"}.`];
	if (requires !== undefined) sentences.push(`Requires ${requires}.`);
	if (!finished) sentences.push("The bot did not finish it.");
	return sentences.join(" ");
}

/** What must be in sight to show a course, the lobby, or with no name the whole place. */
export function pointsOf({ checkpoints, lobby, portals, parts }: Scene, name: string | undefined): number[][] {
	if (name === LOBBY) return [lobby[0]];
	const pads = checkpoints.filter(({ course }) => name === undefined || course === name);
	const points = pads.map(({ position }) => position);
	if (name === undefined) points.push(...lobby, ...portals.map(({ position }) => position));
	return points.length > 0 ? points : parts.map(({ pose }) => pose);
}

/** The number of each pad, and the names of the courses, the lobby and the portals. */
export function signsOf(scene: Scene): Sign[] {
	const signs: Sign[] = [];
	const always = (): boolean => true;
	for (const { course, stage, position } of scene.checkpoints) {
		const isShownFor = (picked: string | undefined): boolean => [undefined, LOBBY, course].includes(picked);
		signs.push({ sprite: badge(String(stage), colorOf(scene, course), position, 7), isShownFor });
		if (stage === 1 && hasChoice(scene))
			signs.push({ sprite: nameplate(course, colorOf(scene, course), position, 7), isShownFor });
	}
	for (const position of scene.lobby.slice(0, 1)) {
		const sprite = nameplate(LOBBY, PLAIN, position, 0);
		// It hangs below, as a course often begins right beside the lobby.
		sprite.center.y = 1.6;
		signs.push({ sprite, isShownFor: always });
	}
	for (const { to, position } of scene.portals)
		signs.push({ sprite: badge(`To ${to ?? "nowhere"}`, colorOf(scene, to), position, 3), isShownFor: always });
	return signs;
}
