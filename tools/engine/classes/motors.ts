import { notModelled } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { MOTORS } from "../motion/motors";

// Of all that pushes and joins parts, the engine has these. A script that makes or changes another is stopped.
define("BodyMover", { isInert: true });
define("Constraint", { isInert: true });

function wake(motor: Node): void {
	const holder = motor.isA("Constraint") ? motor.get<Node | undefined>("Attachment0")?.parent : motor.parent;
	if (holder?.isA("BasePart") === true) motor.realm.mechanics().release(holder);
}

define("LinearVelocity", {
	set: {
		VelocityConstraintMode: (motor, mode) =>
			mode.Name === "Vector"
				? motor.set("VelocityConstraintMode", mode)
				: notModelled(`A LinearVelocity along a ${mode.Name}`),
	},
});

for (const className of MOTORS) {
	const react = { Parent: wake, Velocity: wake, Position: wake, Force: wake, Attachment0: wake };
	define(className as "BodyVelocity", { isInert: false, react });
}

const join = (joint: Node): void => joint.realm.mechanics().join(joint);
define("JointInstance", { react: { Parent: join, Part0: join, Part1: join, C0: join, C1: join } });
define("WeldConstraint", { react: { Parent: join, Part0: join, Part1: join } });
