import { currentOwner } from "../core/owner";
import { mistake, need } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { boundsAround } from "tools/physics/grid";
import { meetsBox } from "tools/physics/solid";
import { toVector } from "tools/physics/vectors";
import { assemblyRoot, frameOf } from "../instances/assembly";
import { breakJoints, setFrame } from "./parts";

function partsIn(node: Node): Node[] {
	return node.subtree().filter((member) => member.isA("BasePart"));
}

/** The middle and the size of a box around the parts, along the axes of `space`. */
function boxAround(parts: Node[], space = CFrame.identity): LuaTuple<[CFrame, Vector3]> {
	let [low, high] = [Vector3.one.mul(math.huge), Vector3.one.mul(-math.huge)];
	for (const part of parts) {
		const [frame, size] = [space.ToObjectSpace(frameOf(part)), part.get<Vector3>("Size")];
		const reach = frame.XVector.Abs()
			.mul(size.X)
			.add(frame.YVector.Abs().mul(size.Y))
			.add(frame.ZVector.Abs().mul(size.Z));
		[low, high] = [low.Min(frame.Position.sub(reach.div(2))), high.Max(frame.Position.add(reach.div(2)))];
	}
	if (parts.isEmpty()) return $tuple(space, Vector3.zero);
	return $tuple(space.mul(new CFrame(low.Lerp(high, 0.5))), high.sub(low));
}

function pivotOf(node: Node): CFrame {
	if (node.isA("BasePart")) return frameOf(node).mul(node.get<CFrame>("PivotOffset"));
	const primary = node.get<Node | undefined>("PrimaryPart");
	return primary ? pivotOf(primary) : (node.get<CFrame | undefined>("WorldPivotData") ?? boxAround(partsIn(node))[0]);
}

function pivotTo(node: Node, target: CFrame, from = pivotOf(node)): void {
	need(target, "CFrame", "The place to move to");
	const shift = target.mul(from.Inverse());
	const roots = partsIn(node).filter((part) => assemblyRoot(part) === part);
	// All are worked out first, since one may carry another along.
	const frames = roots.map((part) => shift.mul(frameOf(part)));
	if (node.isA("Model")) node.store("WorldPivotData", shift.mul(pivotOf(node)));
	roots.forEach((part, index) => setFrame(part, frames[index]));
}

function primaryOf(model: Node): Node {
	return model.get<Node | undefined>("PrimaryPart") ?? mistake(`${model.fullName()} has no PrimaryPart`);
}

/** It goes upwards until nothing is in the way. */
function moveTo(model: Node, position: Vector3): void {
	need(position, "Vector3", "The argument of MoveTo");
	const [parts, pivot] = [partsIn(model), pivotOf(model)];
	const [box, size] = boxAround(parts);
	const half = toVector(size).div(2).sub(vec.one.mul(0.01));
	let shift = position.sub(pivot.Position);
	while (model.isInWorkspace()) {
		const middle = toVector(box.Position.add(shift));
		const obstacle = model.realm
			.space()
			.within(boundsAround(middle, half))
			.find((solid) => solid.canCollide && !(solid.owner as Node).isUnder(model) && meetsBox(solid, middle, half));
		if (!obstacle) break;
		shift = shift.add(new Vector3(0, obstacle.high.y - (middle.y - half.y) + 0.02, 0));
	}
	pivotTo(model, pivot.add(shift));
}

define("PVInstance", { methods: { GetPivot: pivotOf, PivotTo: (node, target) => pivotTo(node, target) } });

define("Model", {
	deprecated: ["SetPrimaryPartCFrame", "GetPrimaryPartCFrame", "BreakJoints", "MakeJoints"],
	get: { WorldPivot: pivotOf },
	set: {
		WorldPivot: (model, pivot) => model.store("WorldPivotData", pivot),
		PrimaryPart: (node, part) => {
			if (part && !nodeOf(part).isA("BasePart")) mistake("A PrimaryPart must be a BasePart");
			node.set("PrimaryPart", part && nodeOf(part));
		},
	},
	react: {
		Parent: (model) =>
			currentOwner() &&
			model.isInWorkspace() &&
			partsIn(model).forEach((part) => model.realm.mechanics().release(part)),
	},
	methods: {
		MoveTo: moveTo,
		TranslateBy: (model, shift) => pivotTo(model, pivotOf(model).add(shift)),
		GetBoundingBox: (model) => boxAround(partsIn(model), pivotOf(model)),
		GetExtentsSize: (model) => boxAround(partsIn(model), pivotOf(model))[1],
		GetPrimaryPartCFrame: (model) => frameOf(primaryOf(model)),
		SetPrimaryPartCFrame: (model, target) => pivotTo(model, target, frameOf(primaryOf(model))),
		BreakJoints: (model) => partsIn(model).forEach(breakJoints),
		MakeJoints: () => {},
	},
});

function worldFrameOf(attachment: Node): CFrame {
	const { parent } = attachment;
	return (parent?.isA("BasePart") === true ? frameOf(parent) : CFrame.identity).mul(attachment.get<CFrame>("CFrame"));
}

define("Attachment", {
	get: {
		Position: (attachment) => attachment.get<CFrame>("CFrame").Position,
		WorldCFrame: worldFrameOf,
		WorldPosition: (attachment) => worldFrameOf(attachment).Position,
	},
	set: {
		Position: (attachment, position) =>
			attachment.set("CFrame", attachment.get<CFrame>("CFrame").Rotation.add(position)),
	},
});
