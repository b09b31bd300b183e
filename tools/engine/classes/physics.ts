import { breach, notModelled } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { clientOf } from "../sides";

function groupsOf(service: Node): Map<string, Set<string>> {
	return (service.state ??= new Map([["Default", new Set()]])) as Map<string, Set<string>>;
}

/** For tests: the engine's characters never collide with one another, whatever their groups. */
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

define("WorldRoot", {
	methods: {
		GetPartsInPart: (workspace, part, params) => {
			if (workspace.realm.isServer || params) notModelled("GetPartsInPart on a server or with OverlapParams");
			const probe = nodeOf(part);
			if (!probe.isInWorkspace()) breach("GetPartsInPart takes a part that is in Workspace");

			return clientOf(workspace)
				.space.overlapping(probe)
				.filter((other) => other.canCollide || (other.owner as Node).get("CanQuery") === true)
				.map((other) => (other.owner as Node).instance());
		},
	},
});

define("Humanoid", {
	clientOnly: ["ChangeState"],
	methods: {
		// A body here leaves the floor as soon as it has upward speed, so this one state needs nothing.
		ChangeState: (_, state) => state === Enum.HumanoidStateType.Freefall || notModelled(`The humanoid state ${state}`),
	},
});
