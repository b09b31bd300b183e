import { Workspace } from "@rbxts/services";
import { isJudgedByClient } from "shared/obstacles/contact";
import { remotes } from "shared/remotes";
import { type Body, legLength } from "shared/util/body";
import { play } from "../sounds";
import type { Piece } from "./piece";

// Narrower than the arms, so that a graze is forgiven.
const HITBOX_SIZE = new Vector3(1.6, 5, 1.6);
/** A character hovers a little, and one that holds jump never quite lands. What harms gets no such benefit. */
export const BELOW_SOLES = { help: 0.4, harm: 0.1 };
const SECONDS_BETWEEN_REPORTS = 0.25;

const hitbox = new Instance("Part");
hitbox.Name = "ObstacleHitbox";
hitbox.Size = HITBOX_SIZE;
hitbox.Anchored = true;
hitbox.Transparency = 1;
hitbox.CanCollide = hitbox.CanTouch = hitbox.CanQuery = false;
hitbox.Parent = Workspace;

let reportedAt = -math.huge;
let boost: { readonly humanoid: Humanoid; readonly usual: number; speed: number; endsAt: number } | undefined;

/** Touched does not fire for a part that is moved by its CFrame, so the client looks for itself. */
export function partsTouching(body: Body, belowSoles: number): BasePart[] {
	const soles = legLength(body) + body.root.Size.Y / 2 + belowSoles;
	hitbox.CFrame = new CFrame(body.root.Position.add(new Vector3(0, HITBOX_SIZE.Y / 2 - soles, 0)));
	return Workspace.GetPartsInPart(hitbox);
}

function launch({ root, humanoid }: Body, speed: number): void {
	const { X, Y, Z } = root.AssemblyLinearVelocity;
	if (Y < speed / 2) play("jumpPad");
	// A humanoid that thinks it is standing would hold on to the floor.
	humanoid.ChangeState(Enum.HumanoidStateType.Freefall);
	root.AssemblyLinearVelocity = new Vector3(X, speed, Z);
}

function speedUp({ humanoid }: Body, speed: number, endsAt: number): void {
	const usual = boost?.humanoid === humanoid && humanoid.WalkSpeed === boost.speed ? boost.usual : humanoid.WalkSpeed;
	humanoid.WalkSpeed = speed;
	boost = { humanoid, usual, endsAt, speed: humanoid.WalkSpeed };
}

export function endSpentBoost(time: number): void {
	if (!boost || time < boost.endsAt) return;
	// If the server has set another speed meanwhile, that one stays.
	if (boost.humanoid.WalkSpeed === boost.speed) boost.humanoid.WalkSpeed = boost.usual;
	boost = undefined;
}

/** What a piece does to the local player in a frame that they touch it. */
export function meet(piece: Piece, body: Body, time: number): void {
	const { behaviour } = piece;
	if (!piece.isActive) return;
	piece.stepOn(time);
	if (behaviour.launchSpeed !== undefined) launch(body, behaviour.launchSpeed);
	if (behaviour.boost) speedUp(body, behaviour.boost.walkSpeed, time + behaviour.boost.seconds);
	const mayHarm =
		behaviour.harm !== undefined && isJudgedByClient(behaviour) && time - reportedAt >= SECONDS_BETWEEN_REPORTS;
	if (mayHarm && partsTouching(body, BELOW_SOLES.harm).includes(piece.part)) {
		reportedAt = time;
		remotes.hazardHit.send(piece.part);
	}
	behaviour.whileTouched?.(body);
}
