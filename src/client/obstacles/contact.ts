import { Workspace } from "@rbxts/services";
import { BODY } from "shared/course/standing";
import { strongestOf } from "shared/obstacles/kinds/wind-zone";
import { remotes } from "shared/remotes";
import { type Body, bodyHeight, rootHeight } from "shared/util/body";
import { play } from "../sounds";
import { boost, boostJump } from "./boosts";
import type { Piece } from "./piece";
import { press } from "./switches";
import { takeHold } from "./zipline";

export { endSpentBoost } from "./boosts";

const SECONDS_BETWEEN_REPORTS = 0.1;
/** A longer step could carry a body through a wall. */
const LONGEST_GUST_SECONDS = 1 / 20;
/** A body may be scaled at any time. */
const REFIT_SECONDS = 0.5;

/** A character hovers a little, and one that holds jump never quite lands. What harms gets no such benefit. */
export const BELOW_SOLES = { help: 0.4, harm: 0.1 };

/** A box around the body: how much wider than the torso it is, and how far it reaches past the soles and the head. */
interface Hitbox {
	readonly part: Part;
	readonly wider: number;
	readonly below: number;
	readonly above: number;
	/** From the root. */
	offset: CFrame;
	fittedAt: number;
}

function makeHitbox(wider: number, below: number, above: number): Hitbox {
	const part = new Instance("Part");
	part.Name = "ObstacleHitbox";
	part.Anchored = true;
	part.Transparency = 1;
	part.CanCollide = part.CanTouch = part.CanQuery = false;
	part.Parent = Workspace;
	return { part, wider, below, above, offset: CFrame.identity, fittedAt: -math.huge };
}

// All are narrower than the arms, so that a graze is forgiven.
export const hitboxes = {
	help: makeHitbox(0, BELOW_SOLES.help, 0),
	harm: makeHitbox(-0.4, BELOW_SOLES.harm, 0),
	/** A solid hazard pushes a body without ever overlapping it. */
	push: makeHitbox(0.4, -0.5, 0.2),
};

/** Touched does not fire for a part that is moved by its CFrame, nor for a body that stands still. */
export function partsTouching(body: Body, hitbox: Hitbox): BasePart[] {
	const { part, wider, below, above } = hitbox;
	if (os.clock() - hitbox.fittedAt >= REFIT_SECONDS) {
		const height = bodyHeight(body) + below + above;
		part.Size = new Vector3(BODY.width + wider, height, BODY.width + wider);
		hitbox.offset = new CFrame(0, height / 2 - below - rootHeight(body), 0);
		hitbox.fittedAt = os.clock();
	}
	part.CFrame = hitbox.offset.add(body.root.Position);
	return Workspace.GetPartsInPart(part);
}

export function reportHit(piece: Piece, time: number): void {
	if (!piece.isActive || !piece.behaviour.harm || time - piece.reportedAt < SECONDS_BETWEEN_REPORTS) return;
	piece.reportedAt = time;
	remotes.hazardHit.send(piece.part);
}

function launch({ root, humanoid }: Body, speed: number): void {
	const { X, Y, Z } = root.AssemblyLinearVelocity;
	if (Y < speed / 2) play("jumpPad");
	// A humanoid that thinks it is standing would hold on to the floor.
	humanoid.ChangeState(Enum.HumanoidStateType.Freefall);
	root.AssemblyLinearVelocity = new Vector3(X, speed, Z);
}

/** What a piece does to the local player in a frame that they touch it. */
export function meet(piece: Piece, body: Body, time: number): void {
	const { behaviour } = piece;
	if (!piece.isActive) return;
	piece.stepOn(time);
	if (behaviour.launchSpeed !== undefined) launch(body, behaviour.launchSpeed);
	if (behaviour.boost) boost(body, "WalkSpeed", behaviour.boost.walkSpeed, time + behaviour.boost.seconds);
	if (behaviour.jumpBoost) boostJump(body, behaviour.jumpBoost.height, time + behaviour.jumpBoost.seconds);
	if (behaviour.presses) press(behaviour.presses, time);
	if (behaviour.zip) takeHold(body, piece.part, behaviour.zip.speed, time);
	if (behaviour.harm && partsTouching(body, hitboxes.harm).includes(piece.part)) reportHit(piece, time);
	behaviour.whileTouched?.(body);
}

/** A Humanoid would brake against a velocity, so it is moved instead. */
export function blow(touched: ReadonlyArray<Piece>, { root }: Body, seconds: number): void {
	const winds = touched.mapFiltered(({ isActive, behaviour }) => (isActive ? behaviour.wind : undefined));
	const wind = strongestOf(winds, ({ Magnitude }) => Magnitude);
	if (wind && wind !== Vector3.zero && !root.Anchored)
		root.CFrame = root.CFrame.add(wind.mul(math.min(seconds, LONGEST_GUST_SECONDS)));
}
