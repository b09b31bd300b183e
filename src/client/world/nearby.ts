import { Players } from "@rbxts/services";

const REVIEW_SECONDS = 0.25;

export interface Placed {
	readonly centre: Vector3;
	/** How far from its centre it can get. */
	readonly radius: number;
}

/** Picks out the things near the player, so that a frame's work does not grow with the course. */
export class Nearby<T extends Placed> {
	private readonly all = new Set<T>();
	private near = new Map<T, number>();
	private reviewedAt = -math.huge;

	constructor(private readonly rangeStuds: number) {}

	add(item: T): void {
		this.all.add(item);
		this.reviewedAt = -math.huge;
	}

	remove(item: T): void {
		this.all.delete(item);
		this.near.delete(item);
	}

	/** What is in range, and about how many studs away. Call it each frame. */
	items(): ReadonlyMap<T, number> {
		const here =
			os.clock() - this.reviewedAt >= REVIEW_SECONDS ? Players.LocalPlayer.Character?.PrimaryPart?.Position : undefined;
		if (!here) return this.near;
		this.reviewedAt = os.clock();
		this.near = new Map();
		for (const item of this.all) {
			const studs = item.centre.sub(here).Magnitude - item.radius;
			if (studs < this.rangeStuds) this.near.set(item, studs);
		}
		return this.near;
	}
}
