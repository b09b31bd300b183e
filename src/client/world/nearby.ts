import { Players } from "@rbxts/services";

const REVIEW_SECONDS = 0.25;
/** How far the player may go before the shortlist is drawn up again. */
const SHORTLIST_SLACK_STUDS = 60;

export interface Placed {
	readonly centre: Vector3;
	/** How far from its centre it can get. */
	readonly radius: number;
}

function studsTo({ centre, radius }: Placed, here: Vector3): number {
	return centre.sub(here).Magnitude - radius;
}

/** Picks out the things near the player, so that a frame's work does not grow with the course. */
export class Nearby<T extends Placed> {
	private readonly all = new Set<T>();
	private shortlist = new Set<T>();
	private shortlistedFrom?: Vector3;
	private near = new Map<T, number>();
	private reviewedAt = -math.huge;

	constructor(private readonly rangeStuds: number) {}

	add(item: T): void {
		this.all.add(item);
		this.shortlist.add(item);
		this.reviewedAt = -math.huge;
	}

	remove(item: T): void {
		this.all.delete(item);
		this.shortlist.delete(item);
		this.near.delete(item);
	}

	/** What is in range, and about how many studs away. Call it each frame. */
	items(): ReadonlyMap<T, number> {
		const isDue = os.clock() - this.reviewedAt >= REVIEW_SECONDS;
		const here = isDue ? Players.LocalPlayer.Character?.PrimaryPart?.Position : undefined;
		if (!here) return this.near;
		this.reviewedAt = os.clock();
		this.near = new Map();
		for (const item of this.shortlistFor(here)) {
			const studs = studsTo(item, here);
			if (studs < this.rangeStuds) this.near.set(item, studs);
		}
		return this.near;
	}

	private shortlistFor(here: Vector3): ReadonlySet<T> {
		if (this.shortlistedFrom && here.sub(this.shortlistedFrom).Magnitude < SHORTLIST_SLACK_STUDS) return this.shortlist;
		this.shortlistedFrom = here;
		const reach = this.rangeStuds + SHORTLIST_SLACK_STUDS;
		this.shortlist = new Set([...this.all].filter((item) => studsTo(item, here) < reach));
		return this.shortlist;
	}
}
