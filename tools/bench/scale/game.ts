import { config as makersConfig } from "shared/config";
import { placeOf, type Studio } from "tools/testing/places";
import { Obby } from "tools/testing/scenario";
import { addLobby } from "tools/testing/worlds";
import { frameOf } from "tools/engine/instances/assembly";
import type { Guest } from "tools/engine/guest";
import type { Node } from "tools/engine/instances/node";
import type { Place } from "tools/engine/place";
import type { Server } from "tools/engine/server";
import { layGenerated, tutorialPlace } from "./tutorial";

/** Our game or the baseline, behind one set of calls. */
export interface Game {
	readonly place: (lay: (studio: Studio) => void) => Place;
	readonly start: (world: Obby) => Server;
}

export function coinsOf({ node }: Guest): number | undefined {
	return node.child("leaderstats")?.child("Coins")?.get("Value");
}

export const ours: Game = {
	place: (lay) => placeOf(lay)(),
	// With the maker's own draw distance, which the scenarios' fixed config would replace.
	start: (world) => world.start({ config: (config) => (config.obstacles = makersConfig.obstacles) }),
};

export const baseline: Game = { place: tutorialPlace, start: (world) => world.startServer() };

const courses = new Map<Game, Map<number, Place>>();

/** A world with the generated course of that size. */
export function worldOf(subject: Game, stages: number): Obby {
	const made = courses.get(subject) ?? courses.set(subject, new Map()).get(subject)!;
	if (!made.has(stages)) made.set(stages, subject.place(layGenerated(stages)));
	return new Obby(made.get(stages)!);
}

const WORLD_STUDS = 4000;

/** Main and nine more courses of 100 stages, side by side, with a lobby. */
export const tenWorlds = placeOf((studio) => {
	for (const index of $range(0, 9)) {
		layGenerated(100)(studio);
		const folder = studio.workspace.FindFirstChild("Course")!;
		folder.Name = index === 0 ? "Main" : `World ${index}`;
		folder.SetAttribute("Course", folder.Name);
		for (const part of folder.GetDescendants())
			if (part.IsA("BasePart")) part.CFrame = part.CFrame.add(new Vector3(index * WORLD_STUDS, 0, 0));
	}
	addLobby(studio);
});

export function crowd(server: Server, firstUserId: number, size: number): Guest[] {
	return table.create(size, 0).map((_, index) => server.join(firstUserId + index, { withoutClient: true }));
}

/** The parts of a server that have a tag, in the order of the course. */
export function tagged(server: Server, tag: string): Node[] {
	return server
		.service("Workspace")
		.subtree()
		.filter(({ tags }) => tags.includes(tag));
}

export function stepOn(guest: Guest, part: Node): void {
	guest.moveTo(frameOf(part).Position.add(new Vector3(0, 3, 0)));
	guest.touch(part.instance());
}
