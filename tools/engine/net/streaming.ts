import { frameOf } from "../instances/assembly";
import type { Guest } from "../guest";
import type { Node } from "../instances/node";
import { toVector } from "tools/physics/vectors";

const REVIEW_SECONDS = 0.1;
const REVIEW_AFTER_STUDS = 24;
const PREFETCH_LASTS_SECONDS = 10;
const REGION_STUDS = 96;
const NOWHERE = vec.one.mul(1e15);

/** What streams as one: an Atomic model, or a part outside one. */
interface Unit {
	readonly node: Node;
	centre: Vec;
	radius: number;
	region?: Region;
	isShown: boolean;
}

/** Units that lie close together. Only a region on the edge of the range needs a look at each of its units. */
interface Region {
	readonly centre: Vec;
	readonly units: Unit[];
	/** No unit's sphere reaches further from the centre. */
	radius: number;
	/** Missing unless all of its units are shown, or none. */
	isShown?: boolean;
}

function modeOf(node: Node): string | undefined {
	if (node.className !== "Model") return undefined;
	// Characters are left out of streaming here. Their limbs arrive late in another way.
	return node.childOfClass("Humanoid") ? "Persistent" : node.get<EnumItem>("ModelStreamingMode").Name;
}

function travelsWhole(node: Node): boolean {
	return node.isA("BasePart") || (modeOf(node) ?? "").match("^[AP]")[0] !== undefined;
}

function isUnit(node: Node): boolean {
	if (!travelsWhole(node) || node.className === "Terrain" || modeOf(node) === "Persistent") return false;
	for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) if (travelsWhole(ancestor)) return false;
	return true;
}

function placeOf(node: Node): { centre: Vec; radius: number } {
	const part = node.subtree().find((member) => member.isA("BasePart"));
	if (!part) return { centre: vec.zero, radius: math.huge };
	return { centre: toVector(frameOf(part).Position), radius: part.get<Vector3>("Size").Magnitude / 2 };
}

/** Decides which parts of Workspace one client has. */
export class Streaming {
	private readonly isOn: boolean;
	private readonly radius: number;
	private readonly units = new Map<Node, Unit>();
	private readonly regions: Region[] = [];
	private readonly regionAt = new Map<Vec, Region>();
	/** New, or moved since the last review. */
	private unplaced: Unit[] = [];
	private prefetched?: { readonly at: Vec; readonly until: number };
	private reviewedAt?: Vec;
	private isReviewDue = false;

	constructor(
		private readonly guest: Guest,
		private readonly client: { readonly show: (unit: Node) => void; readonly hide: (unit: Node) => void },
	) {
		const workspace = guest.server.service("Workspace");
		this.isOn = workspace.get("StreamingEnabled");
		this.radius = guest.options.streamRadius ?? workspace.get("StreamingTargetRadius");
	}

	/** Whether a node that would be sent now must wait until it is in range. */
	holdsBack(node: Node): boolean {
		if (!this.isOn || !node.isInWorkspace() || !isUnit(node)) return false;
		const unit = this.units.get(node) ?? { node, centre: vec.zero, radius: 0, isShown: false };
		if (this.units.has(node)) this.unplace(unit);
		else this.unplaced.push(unit);
		unit.isShown = false;
		this.units.set(node, unit);
		this.reviewSoon();
		return true;
	}

	noteMove(part: Node): void {
		const unit = this.units.get(part);
		if (unit) this.unplace(unit);
		if (unit?.isShown === false) this.reviewSoon();
		else if (part === this.guest.rootPart()) this.followFocus();
	}

	followFocus(): void {
		const focus = this.focus();
		if (!focus || (this.reviewedAt && vec.magnitude(focus.sub(this.reviewedAt)) < REVIEW_AFTER_STUDS)) return;
		this.reviewSoon();
	}

	prefetch(position: Vector3): void {
		this.prefetched = { at: toVector(position), until: this.guest.server.clock.now + PREFETCH_LASTS_SECONDS };
		if (this.isOn) this.review();
	}

	private focus(): Vec | undefined {
		const part = this.guest.node.get<Node | undefined>("ReplicationFocus") ?? this.guest.rootPart();
		const focus = part?.isInWorkspace() === true ? toVector(frameOf(part).Position) : undefined;
		return focus && vec.magnitude(focus) < math.huge ? focus : undefined;
	}

	private reviewSoon(): void {
		if (this.isReviewDue || !this.isOn) return;
		this.isReviewDue = true;
		this.guest.server.clock.after(this.guest.options.streamSeconds ?? REVIEW_SECONDS, () => {
			this.isReviewDue = false;
			this.review();
		});
	}

	private unplace(unit: Unit): void {
		if (!unit.region) return;
		unit.region.units.remove(unit.region.units.indexOf(unit));
		unit.region = undefined;
		this.unplaced.push(unit);
	}

	private place(unit: Unit): void {
		const { centre, radius } = placeOf(unit.node);
		const cell = vec.magnitude(centre) < math.huge ? vec.floor(centre.div(REGION_STUDS)) : vec.zero;
		if (!this.regionAt.has(cell)) {
			this.regions.push({ centre, units: [], radius: 0 });
			this.regionAt.set(cell, this.regions[this.regions.size() - 1]);
		}
		const region = this.regionAt.get(cell)!;
		[unit.centre, unit.radius, unit.region] = [centre, radius, region];
		region.units.push(unit);
		region.radius = math.max(region.radius, vec.magnitude(centre.sub(region.centre)) + radius);
		region.isShown = undefined;
	}

	private review(): void {
		const focus = (this.reviewedAt = this.focus() ?? this.reviewedAt) ?? NOWHERE;
		const { prefetched } = this;
		const extra = prefetched && prefetched.until > this.guest.server.clock.now ? prefetched.at : NOWHERE;
		const beyondRange = (point: Vec): number =>
			math.min(vec.magnitude(point.sub(focus)), vec.magnitude(point.sub(extra))) - this.radius;

		for (const unit of this.unplaced) this.place(unit);
		this.unplaced = [];
		for (const region of this.regions) {
			const studs = beyondRange(region.centre);
			const isShown = math.abs(studs) > region.radius ? studs < 0 : undefined;
			if (isShown !== undefined && isShown === region.isShown) continue;
			region.isShown = isShown;
			for (const unit of region.units) {
				if (beyondRange(unit.centre) <= unit.radius === unit.isShown || !unit.node.isInWorkspace()) continue;
				unit.isShown = !unit.isShown;
				(unit.isShown ? this.client.show : this.client.hide)(unit.node);
			}
		}
	}
}
