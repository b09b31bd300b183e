import type { Janitor } from "@rbxts/janitor";
import { watchMembers } from "shared/util/parts";

const EFFECTS = ["Light", "ParticleEmitter", "Sparkles", "Trail", "LayerCollector"] as const;

type Undo = () => void;

function override<T extends Instance, Key extends keyof T>(member: T, key: Key, value: T[Key]): Undo {
	const original = member[key];
	member[key] = value;
	return () => (member[key] = original);
}

function hideMember(member: Instance): Undo[] {
	if (member.IsA("BasePart"))
		return [override(member, "LocalTransparencyModifier", 1), override(member, "CanCollide", false)];
	if (member.IsA("Decal")) return [override(member, "LocalTransparencyModifier", 1)];
	if (member.IsA("Humanoid")) return [override(member, "DisplayDistanceType", Enum.HumanoidDisplayDistanceType.None)];
	if (EFFECTS.some((className) => member.IsA(className))) return [override(member as Light, "Enabled", false)];
	return [];
}

/** Hides a Part or Model on this client until the janitor is cleaned, along with whatever streams into it. */
export function hide(instance: Instance, janitor: Janitor): void {
	const hidden = new Map<Instance, Undo[]>();
	function show(member: Instance): void {
		for (const undo of hidden.get(member) ?? []) undo();
		hidden.delete(member);
	}
	watchMembers(instance, janitor, (member) => {
		if (!hidden.has(member)) hidden.set(member, hideMember(member));
	});
	// What leaves, such as a dropped tool, must not stay unseen.
	janitor.Add(instance.DescendantRemoving.Connect(show));
	janitor.Add(() => hidden.forEach((_, member) => show(member)));
}
