import * as THREE from "three";
import type { Parts } from "./parts";
import type { ReplayStep } from "./scene";

export const STEPS_PER_SECOND = 10;
/** A longer step is a respawn, a teleport or a carry, and gets no line. */
const LONGEST_STRIDE_STUDS = 14;

function mix(from: number[], to: number[], share: number): number[] {
	return from.map((value, index) => value + (to[index] - value) * share);
}

/** The bot's run: a figure, its trail, and the moving parts around it. */
export class Replay {
	readonly figure = new THREE.Mesh(
		new THREE.CapsuleGeometry(1, 3).translate(0, 2.5, 0),
		new THREE.MeshLambertMaterial({ color: 0xff2d95 }),
	);
	readonly trail: THREE.LineSegments;
	readonly seconds: number;

	constructor(
		private readonly steps: ReplayStep[],
		private readonly parts: Parts,
	) {
		this.seconds = Math.max(0, steps.length - 1) / STEPS_PER_SECOND;
		const points = steps.map(({ feet: [x, y, z] }) => new THREE.Vector3(x, y + 0.3, z));
		const strides = points
			.slice(1)
			.flatMap((to, index) => [to.distanceTo(points[index]) < LONGEST_STRIDE_STUDS ? points[index] : to, to]);
		this.trail = new THREE.LineSegments(
			new THREE.BufferGeometry().setFromPoints(strides),
			new THREE.LineBasicMaterial({ color: 0xff2d95 }),
		);
		[this.figure.visible, this.figure.castShadow, this.trail.frustumCulled] = [steps.length > 0, true, false];
		this.show(0);
	}

	show(seconds: number): void {
		const index = Math.min(Math.floor(seconds * STEPS_PER_SECOND), this.steps.length - 1);
		if (index < 0) return;
		const [from, to = from] = this.steps.slice(index, index + 2);
		const share = seconds * STEPS_PER_SECOND - index;
		this.figure.position.fromArray(mix(from.feet, to.feet, share));
		this.trail.geometry.setDrawRange(0, index * 2);
		for (const moved of from.moved) {
			const later = to.moved.find(([part]) => part === moved[0]) ?? moved;
			this.parts.place(moved[0], mix(moved, later, share).slice(1));
		}
	}
}
