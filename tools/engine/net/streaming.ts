import { frameOf } from "../classes/parts";
import type { Guest } from "../guest";
import type { Node } from "../instances/node";
import { toVector } from "../physics/vectors";

const REVIEW_SECONDS = 0.1;
const REVIEW_AFTER_STUDS = 24;
const PREFETCH_LASTS_SECONDS = 10;

/** What streams as one: an Atomic model, or a part outside one. */
interface Unit {
	readonly node: Node;
	place?: { readonly centre: Vec; readonly radius: number };
	isShown: boolean;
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

function placeOf(node: Node): Unit["place"] {
	const part = node.subtree().find((member) => member.isA("BasePart"));
	if (!part) return { centre: vec.zero, radius: math.huge };
	return { centre: toVector(frameOf(part).Position), radius: part.get<Vector3>("Size").Magnitude / 2 };
}

/** Decides which parts of Workspace one client has. */
export class Streaming {
	private readonly isOn: boolean;
	private readonly radius: number;
	private readonly units = new Map<Node, Unit>();
	private ordered: Unit[] = [];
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
		const unit = this.units.get(node) ?? { node, isShown: false };
		if (!this.units.has(node)) this.ordered.push(unit);
		[unit.isShown, unit.place] = [false, undefined];
		this.units.set(node, unit);
		this.reviewSoon();
		return true;
	}

	noteMove(part: Node): void {
		const unit = this.units.get(part);
		if (unit) unit.place = undefined;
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
		const root = this.guest.rootPart();
		return root?.isInWorkspace() === true ? toVector(frameOf(root).Position) : undefined;
	}

	private reviewSoon(): void {
		if (this.isReviewDue || !this.isOn) return;
		this.isReviewDue = true;
		this.guest.server.clock.after(this.guest.options.streamSeconds ?? REVIEW_SECONDS, () => {
			this.isReviewDue = false;
			this.review();
		});
	}

	private review(): void {
		const focus = this.focus() ?? this.reviewedAt;
		const extra =
			this.prefetched && this.prefetched.until > this.guest.server.clock.now ? this.prefetched.at : undefined;
		this.reviewedAt = focus;
		const units = this.ordered;
		this.ordered = [];
		for (const unit of units) {
			if (!unit.node.isInWorkspace()) {
				this.units.delete(unit.node);
				continue;
			}
			this.ordered.push(unit);
			const { centre, radius } = (unit.place ??= placeOf(unit.node))!;
			const reach = this.radius + radius;
			const isNear =
				(focus !== undefined && vec.magnitude(focus.sub(centre)) <= reach) ||
				(extra !== undefined && vec.magnitude(extra.sub(centre)) <= reach);
			if (isNear === unit.isShown) continue;
			unit.isShown = isNear;
			(isNear ? this.client.show : this.client.hide)(unit.node);
		}
	}
}
