import { assemblyRoot, frameOf } from "../instances/assembly";
import { FRAME_SECONDS } from "tools/util/clock";
import { currentOwner } from "../core/owner";
import type { Realm } from "../realm";
import type { Node } from "../instances/node";
import { boundsBetween } from "tools/physics/grid";
import { DENSITY, motorsIn, pushOf } from "./motors";
import { firstHit } from "tools/physics/ray";
import { solidOf } from "tools/physics/solid";
import { flat, toVector3 } from "tools/physics/vectors";

const isJoint = (node: Node): boolean => node.isA("JointInstance") || node.className === "WeldConstraint";

/** Both parts, or none. Files hold a WeldConstraint's under other names. */
function endsOf(joint: Node): Node[] {
	const ends = ["Part0", "Part1"].mapFiltered(
		(name) => joint.get<Node | undefined>(name) ?? joint.get<Node | undefined>(`${name}Internal`),
	);
	return ends.size() === 2 ? ends : [];
}

function isOfBody(part: Node): boolean {
	let holder: Node | undefined = part;
	while (holder && holder.child("HumanoidRootPart")?.properties.has("_Moves") !== true) holder = holder.parent;
	return holder !== undefined || assemblyRoot(part) !== part;
}

/**
 * Welds, and parts that a script has let loose. Those fall, are pushed and come to rest, but never turn or slide.
 * What lies loose in the file stays where it is until a script disturbs it.
 */
export class Mechanics {
	private readonly joints = new Map<Node, Set<Node>>();
	private readonly loose = new Set<Node>();
	private isTicking = false;

	constructor(private readonly realm: Realm) {
		for (const node of realm.root.subtree()) if (isJoint(node)) this.file(node);
		realm.observers.push({ moved: (root) => root.subtree().forEach((node) => isJoint(node) && this.file(node)) });
	}

	jointsOf(part: Node): Node[] {
		const isHolding = (joint: Node): boolean =>
			joint.parent !== undefined && joint.get("Enabled") !== false && endsOf(joint).includes(part);
		return this.joints.has(part) ? [...this.joints.get(part)!].filter(isHolding) : [];
	}

	/** A joint has changed. A Weld pulls its free part into place, and whatever is welded to a body goes with that. */
	join(joint: Node): void {
		this.file(joint);
		const [first, second] = endsOf(joint);
		if (!first || !second || !joint.parent || !currentOwner()) return;
		const isWeld = joint.isA("JointInstance");
		const offset = isWeld
			? joint.get<CFrame>("C0").mul(joint.get<CFrame>("C1").Inverse())
			: frameOf(first).ToObjectSpace(frameOf(second));
		const isFixed = (part: Node): boolean =>
			part.get("Anchored") === true || assemblyRoot(part).get("_Moves") !== undefined;
		const [base, free, relative] =
			isFixed(second) && !isFixed(first) ? [second, first, offset.Inverse()] : [first, second, offset];
		if (free.get("Anchored") === true || free.get("_Moves") !== undefined) return;
		const [root, frame] = [assemblyRoot(base), frameOf(base).mul(relative)];
		if (root.get("_Moves") === undefined) return free.set("CFrame", frame);
		free.set("_Offset", frameOf(root).ToObjectSpace(frame));
		free.set("_Root", root);
	}

	/** Moves what is welded to a part that is about to get a new place. */
	carryAlong(part: Node, frame: CFrame): void {
		if (!this.joints.has(part) || assemblyRoot(part).get("_Moves") !== undefined) return;
		const shift = frame.mul(frameOf(part).Inverse());
		for (const other of this.assemblyOf(part)) {
			if (other !== part && other.get("Anchored") !== true) other.set("CFrame", shift.mul(frameOf(other)));
		}
	}

	release(part: Node): void {
		if (part.get("Anchored") === true || (!this.realm.isServer && this.realm.shared.has(part.id))) return;
		this.loose.add(part);
		if (!this.isTicking) this.realm.clock.afterFrames(0, this.tick);
		this.isTicking = true;
	}

	private file(joint: Node): void {
		for (const part of endsOf(joint)) this.joints.set(part, (this.joints.get(part) ?? new Set<Node>()).add(joint));
	}

	private assemblyOf(part: Node): Node[] {
		const [members, seen] = [[part], new Set([part])];
		for (const member of members) {
			for (const joint of this.jointsOf(member)) {
				for (const other of endsOf(joint)) if (!seen.has(other) && seen.add(other)) members.push(other);
			}
		}
		return members;
	}

	private readonly tick = (): void => {
		for (const part of [...this.loose].sort((a, b) => a.id < b.id)) {
			if (!this.loose.has(part)) continue;
			const members = this.assemblyOf(part);
			for (const member of members) this.loose.delete(member);
			const isFree =
				part.isInWorkspace() &&
				!isOfBody(part) &&
				members.every((member) => member.get("Anchored") !== true && !isOfBody(member));
			if (isFree && this.step(part, members)) this.loose.add(part);
		}
		this.isTicking = !this.loose.isEmpty() && !this.realm.scheduler.stopped;
		if (this.isTicking) this.realm.clock.afterFrames(0, this.tick);
	};

	/** Says whether it is still on the move. */
	private step(part: Node, members: Node[]): boolean {
		const workspace = this.realm.service("Workspace");
		const solids = members.map((member) => solidOf(member, member.className, (property) => member.get(property)));
		const mass = solids.reduce((sum, { half }) => sum + half.x * half.y * half.z * 8 * DENSITY, 0);
		const [gravity, position] = [workspace.get<number>("Gravity"), solids[0].centre];
		let { velocity } = solids[0];
		for (const member of members)
			for (const motor of motorsIn(member))
				velocity = velocity.add(pushOf(motor, { position, velocity, mass, gravity }));
		velocity = velocity.sub(vec.create(0, gravity * FRAME_SECONDS, 0));

		const lowest = solids.reduce((low, solid) => (solid.low.y < low.low.y ? solid : low));
		const height = lowest.centre.y - lowest.low.y;
		const way = vec.create(0, velocity.y * FRAME_SECONDS - height, 0);
		const below =
			velocity.y < 0 && lowest.canCollide
				? this.realm.space().within(boundsBetween(lowest.centre, lowest.centre.add(way)))
				: [];
		const hit = firstHit(
			below.filter(({ canCollide, owner }) => canCollide && !members.includes(owner as Node)),
			lowest.centre,
			way,
		);
		const isDriven = members.some((member) => !motorsIn(member).isEmpty());
		const travel = hit
			? flat(velocity)
					.mul(isDriven ? FRAME_SECONDS : 0)
					.add(vec.create(0, hit.position.y - lowest.low.y, 0))
			: velocity.mul(FRAME_SECONDS);
		if (hit) velocity = isDriven ? flat(velocity) : vec.zero;
		for (const member of members) {
			member.set("CFrame", frameOf(member).add(toVector3(travel)));
			member.set("Velocity", toVector3(velocity));
		}
		if (hit && travel.y < -0.01) {
			(lowest.owner as Node).fire("Touched", (hit.solid.owner as Node).instance());
			(hit.solid.owner as Node).fire("Touched", (lowest.owner as Node).instance());
		}
		if (position.y < workspace.get<number>("FallenPartsDestroyHeight")) for (const member of members) member.destroy();
		return !part.isDestroyed && (isDriven || !hit);
	}
}
