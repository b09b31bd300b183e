import type { Solid } from "tools/physics/solid";

/** How far back it remembers. It finds cycles of up to 20 s. */
const KEPT_FRAMES = 30 * 60;
const PROBES = 24;
const SHORTEST_CYCLE_FRAMES = 12;

/** A part as it was from one frame on. */
export interface Sighting {
	readonly frame: number;
	/** Missing while it is not in the world. */
	readonly solid?: Solid;
	readonly isVisible: boolean;
}

/** In studs, about. Infinite if they differ in kind. */
function difference({ solid: a, isVisible }: Sighting, other: Sighting): number {
	const b = other.solid;
	if (!a || !b) return a === b ? 0 : math.huge;
	if (a.canCollide !== b.canCollide || a.canTouch !== b.canTouch || isVisible !== other.isVisible) return math.huge;
	const turn = vec.magnitude(a.axes[0].sub(b.axes[0])) + vec.magnitude(a.axes[1].sub(b.axes[1]));
	return (
		vec.magnitude(a.centre.sub(b.centre)) +
		vec.magnitude(a.half.sub(b.half)) +
		turn * math.min(vec.magnitude(a.half), 6)
	);
}

/** What a script has done to one part lately. */
export class Timeline {
	sightings: Sighting[] = [];

	private hasGap = false;

	/** A change has gone unseen, so what came before tells nothing of a cycle. */
	blink(): void {
		this.hasGap = true;
	}

	add(sighting: Sighting): void {
		if (this.hasGap) [this.sightings, this.hasGap] = [[], false];
		if (this.latest()?.frame === sighting.frame) this.sightings.pop();
		const last = this.latest();
		if (last && difference(last, sighting) === 0 && last.solid?.velocity === sighting.solid?.velocity) return;
		this.sightings.push(sighting);
		if (sighting.frame - this.sightings[0].frame < KEPT_FRAMES * 1.5 || this.sightings.size() < 10) return;
		this.sightings = this.sightings.filter(({ frame }) => frame > sighting.frame - KEPT_FRAMES);
	}

	latest(): Sighting | undefined {
		return this.sightings[this.sightings.size() - 1];
	}

	at(frame: number): Sighting {
		let [low, high] = [0, this.sightings.size() - 1];
		while (low < high) {
			const middle = math.ceil((low + high) / 2);
			if (this.sightings[middle].frame <= frame) low = middle;
			else high = middle - 1;
		}
		return this.sightings[low];
	}

	/** After how many frames it repeats itself, if it has been seen to. */
	cycle(now: number): number | undefined {
		const { sightings } = this;
		const last = this.latest()!;
		let best: { frames: number; misfit: number } | undefined;
		let hasStrayed = false;
		for (let index = sightings.size() - 2; index >= 0; index--) {
			const frames = last.frame - sightings[index].frame;
			if (best && frames > best.frames + SHORTEST_CYCLE_FRAMES) break;
			const isAlike = difference(sightings[index], last) < 0.6;
			hasStrayed ||= !isAlike;
			if (!isAlike || !hasStrayed || frames < SHORTEST_CYCLE_FRAMES || now - last.frame > frames) continue;
			// A third of a cycle more must bear it out.
			const span = math.min(frames, sightings[index].frame - sightings[0].frame);
			if (span < frames / 3) break;
			let misfit = 0;
			for (const probe of $range(0, PROBES - 1)) {
				const frame = last.frame - math.floor((span * probe) / PROBES);
				misfit += math.min(3, difference(this.at(frame), this.at(frame - frames))) / PROBES;
			}
			if (misfit < (best?.misfit ?? 0.4)) best = { frames, misfit };
		}
		return best?.frames;
	}
}
