import { currentOwner } from "../core/owner";
import type { Realm } from "../realm";
import { breach, need, opaque } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { type Bounds, boundsBetween } from "tools/physics/grid";
import { firstHit } from "tools/physics/ray";
import { intersects, shapeSolid, type Solid, solidOf } from "tools/physics/solid";
import { limited, toPose, toVector, toVector3 } from "tools/physics/vectors";
import { serverOf } from "../instances/sides";
import { frameOf } from "../instances/assembly";

function groupsOf(service: Node): Map<string, Set<string>> {
	return (service.state ??= new Map([["Default", new Set()]])) as Map<string, Set<string>>;
}

/** For queries. The engine's characters never collide with one another, whatever their groups. */
export function areCollidable(service: Node, first: string, second: string): boolean {
	return groupsOf(service).get(first)?.has(second) !== true;
}

define("PhysicsService", {
	serverOnly: ["RegisterCollisionGroup", "CollisionGroupSetCollidable"],
	methods: {
		IsCollisionGroupRegistered: (service, name) => groupsOf(service).has(name),
		RegisterCollisionGroup: (service, name) => groupsOf(service).set(name, new Set()),
		CollisionGroupSetCollidable: (service, first, second, isCollidable) => {
			for (const [one, other] of [
				[first, second],
				[second, first],
			]) {
				const passesThrough = groupsOf(service).get(one) ?? breach(`The collision group ${one} is not registered`);
				if (isCollidable) passesThrough.delete(other);
				else passesThrough.add(other);
			}
		},
	},
});

const LONGEST_RAY_STUDS = 15_000;

type Takes = (part: Node, canCollide: boolean) => boolean;

/** Which parts a query takes in. */
function filterOf(world: Node, params: RaycastParams | OverlapParams | undefined): Takes {
	const listed = new Set(params?.FilterDescendantsInstances.map(nodeOf) ?? []);
	const isListed = (node: Node | undefined): boolean =>
		node !== undefined && (listed.has(node) || isListed(node.parent));
	const [includes, onlySolid] = [
		params?.FilterType.Value === Enum.RaycastFilterType.Include.Value,
		params?.RespectCanCollide === true,
	];
	const ignored = groupsOf(serverOf(world).service("PhysicsService")).get(params?.CollisionGroup ?? "Default");
	return (part, canCollide) =>
		ignored?.has(part.get("CollisionGroup")) !== true &&
		(canCollide || (!onlySolid && part.get("CanQuery") === true)) &&
		(listed.isEmpty() ? !includes : isListed(part) === includes);
}

/** What may lie within the bounds, bodies included. */
function solidsWithin(realm: Realm, bounds: Bounds, takes: Takes = () => true): Solid[] {
	const solids = realm
		.space()
		.within(bounds)
		.filter(({ owner, canCollide }) => takes(owner as Node, canCollide));
	for (const player of realm.service("Players").children) {
		const character = player.get<Node | undefined>("Character");
		// For speed, the game's own queries take or leave a body whole.
		const root = character?.child("HumanoidRootPart");
		if (!root || !root.isInWorkspace() || (!currentOwner() && !takes(root, true))) continue;
		for (const limb of character!.children)
			if (limb.isA("BasePart") && takes(limb, limb.get("CanCollide"))) solids.push(solidNow(limb));
	}
	return solids;
}

function solidNow(part: Node): Solid {
	return solidOf(
		part,
		part.className,
		(property) => (property === "CFrame" ? frameOf(part) : part.get(property)) as never,
	);
}

function overlapping(part: Node): Solid[] {
	const probe = solidNow(part);
	return solidsWithin(part.realm, probe).filter((other) => other.owner !== part && intersects(probe, other));
}

define("BasePart", {
	methods: {
		GetTouchingParts: (part) => {
			const takesAll = (part.signals?.get("Touched")?.listenerCount() ?? 0) > 0;
			const solids = takesAll || part.get("CanCollide") === true ? overlapping(part) : [];
			return solids.filter(({ canCollide }) => canCollide || takesAll).map(({ owner }) => (owner as Node).instance());
		},
	},
});

function partsFound(solids: Solid[], params: OverlapParams | undefined): BasePart[] {
	const most = params && params.MaxParts > 0 ? params.MaxParts : math.huge;
	return solids.filter((_, index) => index < most).map(({ owner }) => (owner as Node).instance());
}

define("WorldRoot", {
	methods: {
		GetPartsInPart: (world, part, params) => {
			const probe = nodeOf(part);
			if (!probe.isInWorkspace()) breach("GetPartsInPart takes a part that is in Workspace");
			const [solids, takes] = [
				currentOwner() ? overlapping(probe) : world.realm.space().overlapping(probe),
				filterOf(world, params),
			];
			return partsFound(
				solids.filter(({ owner, canCollide }) => takes(owner as Node, canCollide)),
				params,
			);
		},
		GetPartBoundsInBox: (world, frame, size, params) => {
			need(frame, "CFrame", "The place of a box");
			const box = shapeSolid(undefined, "Block", toPose(frame), toVector(size).div(2));
			const meets = (solid: Solid): boolean => intersects(box, shapeSolid(undefined, "Block", solid, solid.half));
			return partsFound(solidsWithin(world.realm, box, filterOf(world, params)).filter(meets), params);
		},
		Raycast: (world, origin, direction, params) => {
			need(origin, "Vector3", "The origin of a ray");
			const [from, way] = [toVector(origin), limited(toVector(direction), LONGEST_RAY_STUDS)];
			const solids = solidsWithin(world.realm, boundsBetween(from, from.add(way)), filterOf(world, params));
			const hit = firstHit(solids, from, way);
			const part = (hit?.solid.owner as Node | undefined)?.instance<BasePart>();
			return (
				hit &&
				opaque<RaycastResult>("RaycastResult", {
					Instance: part,
					Material: part!.Material,
					Position: toVector3(hit.position),
					Normal: toVector3(hit.normal),
					Distance: hit.share * vec.magnitude(way),
				})
			);
		},
	},
});
