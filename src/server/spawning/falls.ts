import { config } from "shared/config";
import { padsAt } from "shared/course/course";
import { sceneryFor } from "shared/course/scenery";
import { behaviourOf } from "shared/obstacles/obstacle";
import { obstacles } from "shared/obstacles/watch";
import type { Body } from "shared/util/body";
import { partsOf } from "shared/util/parts";
import { progressOf } from "../checkpoints/progress";
import { gravityOn, isInFreeFall, trackBody, walked } from "../players/movement";

/** For lag, and for the arms that catch a ledge or a truss. */
const MARGIN_STUDS = 8;
/** The space below is searched in layers, each twice as deep as the last. */
const FIRST_LAYER_STUDS = 32;
const LONGEST_RAY_STUDS = 15_000;
const PATH_SAMPLES = 16;
const COMPASS = [Vector3.zero, Vector3.xAxis, Vector3.zAxis, Vector3.xAxis.mul(-1), Vector3.zAxis.mul(-1)];

function floorOfLeg(player: Player): number {
	const progress = progressOf(player);
	if (!progress.run) return progress.currentPad()?.part.Position.Y ?? -math.huge;
	const [{ stages }, stage] = [progress.run.course(), progress.currentStage()];
	const heights = [...padsAt(stages, stage), ...padsAt(stages, stage + 1)].map(({ part }) => part.Position.Y);
	return heights.isEmpty() ? -math.huge : math.min(...heights);
}

/** The server has a mover where it was built, so its whole path is looked at. */
function mayMeetMover(position: Vector3, reachAt: (depth: number) => number): boolean {
	function passesBelow(part: BasePart): boolean {
		const { frameAt, longestPeriodSeconds } = behaviourOf(part, obstacles)!;
		const [radius, path] = [part.Size.Magnitude / 2, new Array<Vector3>()];
		for (const sample of $range(0, PATH_SAMPLES))
			path.push(frameAt!((longestPeriodSeconds * sample) / PATH_SAMPLES).Position);
		return path.some((point, index) => {
			const { X, Y, Z } = position.sub(point);
			const slack = radius + point.sub(path[index - 1] ?? point).Magnitude;
			return Y + slack > 0 && math.sqrt(X * X + Z * Z) <= reachAt(Y + slack) + slack;
		});
	}
	for (const [instance, { pivot, traits }] of obstacles) {
		const travel = traits.reduce(
			(sum, { motion, lendsSpeed = 0 }) => sum + lendsSpeed * (motion?.periodSeconds ?? 0),
			0,
		);
		if (travel === 0) continue;
		const { X, Y, Z } = position.sub(pivot.Position);
		const isNear = Y + travel > 0 && math.sqrt(X * X + Z * Z) <= reachAt(Y + travel) + travel * 2;
		if (isNear && partsOf(instance).some(passesBelow)) return true;
	}
	return false;
}

/** Whether there is anything, solid or not, that they might yet steer to. */
function couldLand({ character, humanoid, root }: Body, gravity: number): boolean {
	const { Position: position, AssemblyLinearVelocity: velocity } = root;
	const speed = math.max(humanoid.WalkSpeed, velocity.mul(new Vector3(1, 0, 1)).Magnitude);
	const reachAt = (depth: number): number =>
		MARGIN_STUDS + (speed * (velocity.Y + math.sqrt(velocity.Y ** 2 + 2 * gravity * depth))) / gravity;

	const { partsIn, groundBelow, voidHeight } = sceneryFor(character, 1);
	const depthOfVoid = position.Y - voidHeight;
	for (
		let [top, bottom] = [-MARGIN_STUDS, FIRST_LAYER_STUDS];
		top < depthOfVoid;
		[top, bottom] = [bottom, bottom * 2]
	) {
		const depth = math.min(bottom, depthOfVoid);
		const [reach, layerTop] = [reachAt(math.max(depth, 0)), position.sub(new Vector3(0, top, 0))];
		const size = new Vector3(reach * 2, depth - top, reach * 2);
		if (!partsIn(layerTop.sub(new Vector3(0, size.Y / 2, 0)), size).isEmpty()) return true;
		// Terrain is no part.
		const studs = math.min(size.Y, LONGEST_RAY_STUDS);
		if (COMPASS.some((way) => groundBelow(layerTop.add(way.mul(reach)), studs) !== undefined)) return true;
	}
	return mayMeetMover(position, reachAt);
}

/** Ends a hopeless fall early. Roblox's own void is 500 studs down, which is a long wait between tries. */
function endHopelessFall(player: Player, body: Body, from: Vector3, to: Vector3): void {
	const isFalling = to.Y < from.Y && isInFreeFall(player) && to.Y < floorOfLeg(player) - config.spawning.fallStuds;
	// A client can send NaN as its velocity.
	if (
		isFalling &&
		body.root.AssemblyLinearVelocity.Magnitude < math.huge &&
		!couldLand(body, math.max(gravityOn(player), 1))
	)
		body.humanoid.Health = 0;
}

export function catchFalls(): void {
	walked.connect(endHopelessFall);
}

/** Every body that is tracked is watched for a fall. */
export const watchForFall = trackBody;
