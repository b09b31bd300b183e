import { FRAME_SECONDS } from "tools/util/clock";
import type { Node } from "../instances/node";
import { toVector } from "tools/physics/vectors";

export const MOTORS = new Set(["BodyVelocity", "BodyForce", "BodyPosition", "LinearVelocity", "VectorForce"]);
/** Of plastic. */
export const DENSITY = 0.7;
/** An estimate: bodies differ. */
export const BODY_MASS = 14;

export interface Driven {
	readonly position: Vec;
	readonly velocity: Vec;
	readonly mass: number;
	readonly gravity: number;
}

function turned(motor: Node, direction: Vector3): Vec {
	const { Name } = motor.get<EnumItem>("RelativeTo");
	const space = Name === "World" ? undefined : motor.get<Node | undefined>(Name)?.instance<Attachment>().WorldCFrame;
	return toVector(space ? space.VectorToWorldSpace(direction) : direction);
}

/** The change of velocity that one motor gives in a frame. Gravity comes after it. */
export function pushOf(motor: Node, { position, velocity, mass, gravity }: Driven): Vec {
	const perForce = FRAME_SECONDS / mass;
	const vector = (property: string): Vec => toVector(motor.get(property));
	function towards(wanted: Vec, maxForce: Vec): Vec {
		const most = vec.abs(maxForce).mul(perForce);
		return vec.min(vec.max(wanted.sub(velocity).add(vec.create(0, gravity * FRAME_SECONDS, 0)), most.mul(-1)), most);
	}
	if (motor.className === "BodyForce") return vector("Force").mul(perForce);
	if (motor.className === "BodyVelocity") return towards(vector("Velocity"), vector("MaxForce"));
	if (motor.className === "BodyPosition") {
		const eagerness = math.min(motor.get<number>("P") / math.max(motor.get<number>("D"), 1), 0.5 / FRAME_SECONDS);
		return towards(vector("Position").sub(position).mul(eagerness), vector("MaxForce"));
	}
	if (motor.get("Enabled") === false || motor.get("Attachment0") === undefined) return vec.zero;
	if (motor.className === "VectorForce") return turned(motor, motor.get("Force")).mul(perForce);
	const isPerAxis = motor.get<EnumItem>("ForceLimitMode").Name === "PerAxis";
	const limit = isPerAxis ? vector("MaxAxesForce") : vec.one.mul(motor.get<number>("MaxForce"));
	return towards(
		turned(motor, motor.get("VectorVelocity")),
		motor.get("ForceLimitsEnabled") === false ? vec.one.mul(math.huge) : limit,
	);
}

export function motorsIn(node: Node): Node[] {
	return node.subtree().filter(({ className }) => MOTORS.has(className));
}
