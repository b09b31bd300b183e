// Lays stages one after another, outside the place. Each is clear of all else, and the bot has made it.
import { ORDER } from "shared/for-tools";
import { Router } from "tools/bot/router";
import { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { legJudge } from "tools/check/legs";
import type { Bounds } from "tools/physics/grid";
import type { Solid } from "tools/physics/solid";
import type { BuiltStage, Design, Wish } from "./design";
import { addFolder } from "./parts/folders";
import { Lane, moveBy } from "./parts/lane";
import type { Palette } from "./parts/tiers";
import { boxAt, finishAfter, needsOf, type Room } from "./room";
import { type Steering, turnBetween } from "./shapes";

/** From the wanted heading, in degrees, where something is in the way. */
const SWERVES = [0, 20, -20, 40, -40, 65, -65, 90, -90];
const SHARPEST_TURN = math.rad(91);

/** Where a stage begins: the middle of its pad's top, and the heading that leads there. */
export interface Start {
	readonly position: Vector3;
	readonly heading: number;
	/** For a pad that is not of our size: how much further along a heading the way must begin. */
	readonly offsetAlong?: (heading: number) => Vector3;
}

export interface Link extends BuiltStage {
	readonly design: Design;
	readonly palette: Palette;
	/** From the stage's own space to the world. */
	readonly frame: CFrame;
	readonly next: Start;
	/** The room that it needs free, that it fills, and that what follows it fills. */
	readonly needs: Solid[];
	readonly claims: Solid[];
	readonly rest: Solid[];
	/** Missing for a stage of the maker's own. */
	readonly difficulty?: number;
}

/** Why a stage could not be laid. */
export type Failure = "no room" | "not proven";

export interface Site {
	readonly place: DataModel;
	readonly room: Room;
	readonly steering: Steering;
	/** How far what is leaving the room moves, to begin there. Without this, a finish follows. */
	readonly shiftOfRest?: (start: Start) => Vec;
}

/** Reads a stage as if it were all that the place held. */
function alone<T>(place: DataModel, things: ReadonlyArray<Instance>, read: (terrain: Terrain) => T): T {
	const bench = addFolder("Bench");
	for (const thing of things) thing.Parent = bench;
	const result = read(new Terrain(new Survey(place, bench)));
	for (const thing of things) thing.Parent = undefined;
	return result;
}

/** Missing if the bot cannot make it. */
function difficultyOf(
	place: DataModel,
	wish: Wish,
	{ model, pad, length, rise }: BuiltStage,
	frame: CFrame,
): number | undefined {
	const goal = new Lane(wish.kit, wish.dice, wish.palette, 0);
	goal.pad((pad.GetAttribute(ORDER) as number) + 1, undefined, [rise, length]);
	moveBy(goal.model, frame);
	return alone(place, [model, goal.model], (terrain) => {
		const [[from], to] = terrain.survey.courses[0].stages;
		return legJudge(new Router(terrain), [])(from, to).difficulty?.overall;
	});
}

export class Chain {
	readonly links: Link[] = [];

	constructor(
		private readonly site: Site,
		private readonly first: Start,
	) {}

	/** A stage that could come next. It counts only once it is added. */
	attempt(design: Design, wish: Wish): Link | Failure {
		const { place, room, steering, shiftOfRest } = this.site;
		const start = this.links[this.links.size() - 1]?.next ?? this.first;
		const built = design.build(wish);
		const { model, length, rise } = built;
		const parts = alone(place, [model], ({ all }) => all.map(({ bounds }): Bounds => bounds));
		const ownNeeds = needsOf(parts, length, rise);
		const wanted = steering(this.links.size(), start.position, length);
		const nearest = start.heading + math.clamp(turnBetween(start.heading, wanted), -math.pi / 2, math.pi / 2);

		for (const swerve of SWERVES) {
			const heading = nearest + math.rad(swerve);
			if (math.abs(heading - start.heading) > SHARPEST_TURN) continue;
			const frame = CFrame.Angles(0, heading, 0).add(start.position.add(start.offsetAlong?.(heading) ?? Vector3.zero));
			const needs = ownNeeds.map((need) => boxAt(frame, need));
			if (!needs.every((need) => room.isFree(need, start.position))) continue;
			const claims = parts.map((part) => boxAt(frame, part));
			const onward = { position: frame.mul(new Vector3(0, rise, -length)), heading };
			const finish = boxAt(frame, finishAfter(length, rise));
			const rest = shiftOfRest
				? room.shifted(shiftOfRest(onward), claims)
				: room.isFree(finish, start.position)
					? [finish]
					: undefined;
			if (!rest) continue;

			moveBy(model, frame);
			const difficulty = design.isOwn ? undefined : difficultyOf(place, wish, built, frame);
			if (difficulty === undefined && !design.isOwn) return "not proven";
			return { ...built, design, palette: wish.palette, frame, next: onward, needs, claims, rest, difficulty };
		}
		return "no room";
	}

	add(link: Link): void {
		this.links.push(link);
		this.site.room.claim(link.claims);
	}

	takeBack(): void {
		this.site.room.release(this.links.pop()!.claims);
	}
}
