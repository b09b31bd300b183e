import { Players } from "@rbxts/services";
import { config } from "shared/config";

const REVIEW_SECONDS = 0.25;

export interface Placed {
	readonly centre: Vector3;
	/** How far from its centre it can get. */
	readonly radius: number;
}

/** Picks out the things near the player, so that a frame's work does not grow with the course. */
export class Nearby<T extends Placed> {
	private readonly all = new Set<T>();
	private near: T[] = [];
	private reviewedAt = -math.huge;

	add(item: T): void {
		this.all.add(item);
		this.reviewedAt = -math.huge;
	}

	remove(item: T): void {
		this.all.delete(item);
		this.reviewedAt = -math.huge;
	}

	/** Call it each frame. */
	items(): ReadonlyArray<T> {
		if (os.clock() - this.reviewedAt < REVIEW_SECONDS) return this.near;
		this.reviewedAt = os.clock();
		const here = Players.LocalPlayer.Character?.PrimaryPart?.Position;
		const isNear = (item: T): boolean =>
			here ? item.centre.sub(here).Magnitude - item.radius < config.obstacles.drawStuds : this.near.includes(item);
		this.near = [...this.all].filter(isNear);
		return this.near;
	}
}
