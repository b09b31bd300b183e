// Plays one move of a route as a person would: a little early or late, and a little off.
import { breath } from "tools/util/breath";
import { FRAME_SECONDS } from "tools/util/clock";
import { type Body, type Input, STAND_STILL } from "tools/physics/body";
import { nearestPoint } from "tools/physics/distance";
import { TOUCH_MARGIN } from "tools/physics/solid";
import { flat, toLocal, withHeight } from "tools/physics/vectors";
import { advance, type Moment, Surroundings } from "./forecast";
import { type Move, Pilot } from "./move";
import { type Piece, solidAt } from "./piece";
import { positionOf } from "./spots";
import type { Terrain } from "./terrain";

export interface Slip {
	/** Before the move begins. */
	readonly hesitationFrames: number;
	/** By which each jump is late, or below 0 early. */
	readonly lateFrames: number;
	/** By which they steer to one side. */
	readonly radians: number;
	/** From the spot that they mean to land on, to the one that they steer for. */
	readonly misjudged: Vec;
}

/** How the bot made the move. */
export interface Model {
	/** The frames in which it jumped, from the start of the move. */
	readonly jumps: ReadonlyArray<number>;
	readonly flies: boolean;
}

const NO_GOALS = new Set<Piece>();
const FLIGHT_FRAMES = 8;
/** A player who lands this near to the spot has made the jump, and sorts out the rest. */
const NEAR = { studs: 3.5, below: 1 };

function turned({ x, z }: Vec, radians: number): Vec {
	const [sin, cos] = [math.sin(radians), math.cos(radians)];
	return vec.create(x * cos - z * sin, 0, x * sin + z * cos);
}

function shifted(move: Move, by: Vec): Move {
	const { target } = move;
	const solid = solidAt(target.piece, 0);
	const point = target.point.add(toLocal(solid, solid.centre.add(by)));
	const around = move.around?.map((bend) => bend.add(by));
	return { ...move, around, target: { ...target, home: target.home.add(by), point } };
}

/** A jump that is due before its move has begun comes from further back, as far as the floor allows. */
function stepBack(body: Body, towards: Vec, studs: number): void {
	const way = flat(towards.sub(body.feet));
	if (studs <= 0 || !body.floor || way === vec.zero) return;
	const wanted = body.feet.sub(vec.normalize(way).mul(studs));
	body.feet = withHeight(nearestPoint(body.floor, wanted), body.feet.y);
}

export class Replay {
	private readonly terrain: Terrain;
	private readonly surroundings: Surroundings;

	constructor(terrain: Terrain) {
		// The bot's own caution is no part of what kills.
		this.terrain = terrain.forPlayer({ hazardMargin: TOUCH_MARGIN });
		this.surroundings = new Surroundings(terrain);
	}

	modelOf(terrain: Terrain, start: Moment, move: Move): Model {
		const moment = { ...start, body: { ...start.body } };
		const pilot = new Pilot(terrain, move, moment);
		const jumps: number[] = [];
		let airFrames = 0;
		while (moment.isDead !== true) {
			const solids = this.surroundings.of(moment);
			const input = pilot.decide(moment, solids);
			if (typeIs(input, "string")) break;
			if (input.jump) jumps.push(moment.frame - start.frame);
			advance(terrain, moment, input, solids, NO_GOALS);
			if (!moment.body.floor && !moment.body.ladder) airFrames += 1;
		}
		return { jumps, flies: airFrames >= FLIGHT_FRAMES };
	}

	/** Whether they live, and do not fall. Someone who is only stopped by a wall tries again. */
	survives(start: Moment, planned: Move, { jumps, flies }: Model, slip: Slip): boolean {
		const { terrain, surroundings } = this;
		breath.take();
		const moment = { ...start, body: { ...start.body } };
		const play = (input: Input): void => advance(terrain, moment, input, surroundings.of(moment), NO_GOALS);
		for (const _ of $range(1, slip.hesitationFrames)) play(STAND_STILL);

		const earlyFrames = jumps.isEmpty() ? 0 : -(jumps[0] + slip.lateFrames);
		stepBack(
			moment.body,
			positionOf(planned.target, moment.frame),
			earlyFrames * FRAME_SECONDS * terrain.abilities.walkSpeed,
		);

		const move = flies && !planned.target.piece.teleportsTo ? shifted(planned, slip.misjudged) : planned;
		const [pilot, firstFrame] = [new Pilot(terrain, move, moment), moment.frame];
		let [jumped, airFrames] = [0, 0];
		while (moment.isDead !== true) {
			const { body, frame } = moment;
			const offset = positionOf(planned.target, frame).sub(body.feet);
			const hasLanded = body.floor !== undefined && airFrames >= FLIGHT_FRAMES && jumped >= jumps.size();
			if (hasLanded && vec.magnitude(flat(offset)) < NEAR.studs && offset.y < NEAR.below) return true;

			const input = pilot.decide(moment, surroundings.of(moment));
			if (input === "arrived") return true;
			if (input === "failed") return math.min(offset.y, start.body.feet.y - body.feet.y) < NEAR.below;
			const isDue = jumped < jumps.size() && frame - firstFrame >= jumps[jumped] + slip.lateFrames;
			const canJump = body.floor !== undefined || (body.lateJumpSeconds ?? 0) > 0;
			if (isDue && canJump) jumped += 1;
			const isAtWall = input.jump && body.wall !== undefined;
			play({ move: turned(input.move, slip.radians), jump: (isDue && canJump) || isAtWall });
			if (!moment.body.floor) airFrames += 1;
		}
		return false;
	}
}
