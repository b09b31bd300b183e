import { type Body, jumpPowerFor } from "shared/util/body";
import { override } from "shared/util/override";

type Ability = "WalkSpeed" | "JumpHeight" | "JumpPower";

/** It tells a boost from the same figure when the server sets that, as the gravity coil does. */
const HAIR = 0.001;

const boosts = new Map<Ability, { readonly undo: () => void; readonly endsAt: number }>();

export function boost({ humanoid }: Body, ability: Ability, value: number, endsAt: number): void {
	const last = boosts.get(ability);
	const isInForce = last !== undefined && math.abs(humanoid[ability] - value) < HAIR / 2;
	if (!isInForce) last?.undo();
	boosts.set(ability, { endsAt, undo: isInForce ? last.undo : override(humanoid, ability, value) });
}

export function boostJump(body: Body, height: number, endsAt: number): void {
	if (body.humanoid.UseJumpPower) boost(body, "JumpPower", jumpPowerFor(height), endsAt);
	else boost(body, "JumpHeight", height + HAIR, endsAt);
}

export function endSpentBoost(time: number): void {
	for (const [ability, { undo, endsAt }] of boosts) {
		if (time < endsAt) continue;
		undo();
		boosts.delete(ability);
	}
}
