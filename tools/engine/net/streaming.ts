import { frameOf } from "../classes/parts";
import { Heap } from "../core/heap";
import type { Guest } from "../guest";
import type { Node } from "../instances/node";
import { toVector } from "../physics/vectors";

const REVIEW_SECONDS = 0.1;
const REVIEW_AFTER_STUDS = 24;
const PREFETCH_LASTS_SECONDS = 10;
const NEVER = 1e15;

/** What streams as one: an Atomic model, or a part outside one. */
interface Unit {
	readonly node: Node;
	place?: { readonly centre: Vec; readonly radius: number };
	isShown: boolean;
	dueAt?: number;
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
	/** Units by how far the player must have travelled before they need another look. */
	private readonly due = new Heap<Unit>();
	private travelled = 0;
	private reviewedExtra?: Vec;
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
		this.queue(unit, 0);
		[unit.isShown, unit.place] = [false, undefined];
		this.units.set(node, unit);
		this.reviewSoon();
		return true;
	}

	noteMove(part: Node): void {
		const unit = this.units.get(part);
		if (unit?.place) this.queue(unit, 0);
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
		const focus = root?.isInWorkspace() === true ? toVector(frameOf(root).Position) : undefined;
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

	private queue(unit: Unit, afterStuds: number): void {
		unit.dueAt = this.travelled + afterStuds;
		this.due.push(unit.dueAt, unit);
	}

	private review(): void {
		const focus = this.focus() ?? this.reviewedAt;
		this.travelled += focus && this.reviewedAt ? vec.magnitude(focus.sub(this.reviewedAt)) : 0;
		this.reviewedAt = focus;
		const extra =
			this.prefetched && this.prefetched.until > this.guest.server.clock.now ? this.prefetched.at : undefined;
		const isAllDue = extra !== this.reviewedExtra;
		this.reviewedExtra = extra;

		const units: Unit[] = [];
		while (this.due.lowest() <= (isAllDue ? NEVER : this.travelled)) {
			const [dueAt, unit] = [this.due.lowest(), this.due.pop()!];
			if (unit.dueAt !== dueAt) continue;
			unit.dueAt = undefined;
			units.push(unit);
		}
		for (const unit of units) {
			if (unit.node.isInWorkspace()) this.decide(unit, focus, extra);
			else this.units.delete(unit.node);
		}
	}

	private decide(unit: Unit, focus: Vec | undefined, extra: Vec | undefined): void {
		const { centre, radius } = (unit.place ??= placeOf(unit.node))!;
		const beyond = (point: Vec | undefined): number =>
			point ? vec.magnitude(point.sub(centre)) - this.radius - radius : math.huge;
		// It cannot cross the edge before the player has gone this far.
		this.queue(unit, focus ? math.min(math.abs(beyond(focus)), NEVER / 2) : 0);
		const isNear = beyond(focus) <= 0 || beyond(extra) <= 0;
		if (isNear === unit.isShown) return;
		unit.isShown = isNear;
		(isNear ? this.client.show : this.client.hide)(unit.node);
	}
}
