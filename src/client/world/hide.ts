import type { Janitor } from "@rbxts/janitor";
import { watchMembers } from "shared/util/parts";

const EFFECTS = ["Light", "ParticleEmitter", "Sparkles", "Trail", "LayerCollector"] as const;

function override<T extends Instance, Key extends keyof T>(member: T, key: Key, value: T[Key], janitor: Janitor): void {
	const original = member[key];
	member[key] = value;
	janitor.Add(() => (member[key] = original));
}

/** Hides a Part or Model on this client until the janitor is cleaned, along with whatever streams into it. */
export function hide(instance: Instance, janitor: Janitor): void {
	watchMembers(instance, janitor, (member) => {
		if (member.IsA("BasePart")) {
			override(member, "LocalTransparencyModifier", 1, janitor);
			override(member, "CanCollide", false, janitor);
		} else if (member.IsA("Decal")) {
			override(member, "LocalTransparencyModifier", 1, janitor);
		} else if (member.IsA("Humanoid")) {
			override(member, "DisplayDistanceType", Enum.HumanoidDisplayDistanceType.None, janitor);
		} else if (EFFECTS.some((className) => member.IsA(className))) {
			override(member as Light, "Enabled", false, janitor);
		}
	});
}
