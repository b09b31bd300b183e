import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

const FLIGHT_MS = 600;
const FROM_ABOVE = new THREE.Vector3(0.55, 0.48, 0.8).normalize();

/** The canvas, the light and a camera that can fly. It draws only when something has changed. */
export class View {
	readonly scene = new THREE.Scene();
	readonly camera = new THREE.PerspectiveCamera(45, 1, 1, 40_000);
	beforeDraw = (): void => {};

	private readonly renderer = new THREE.WebGLRenderer({ antialias: true, alpha: true });
	private readonly controls = new OrbitControls(this.camera, this.renderer.domElement);
	private readonly sun = new THREE.DirectionalLight(0xfff4e0, 2);
	private readonly haze = new THREE.Fog(0xbfe3ff);
	private flight?: { from: THREE.Vector3[]; to: THREE.Vector3[]; startedAt: number };
	private isDrawDue = false;

	constructor(private readonly holder: HTMLElement) {
		this.renderer.shadowMap.enabled = this.sun.castShadow = true;
		this.renderer.setPixelRatio(devicePixelRatio);
		this.sun.shadow.mapSize.setScalar(2048);
		this.scene.add(this.sun, this.sun.target, new THREE.HemisphereLight(0xffffff, 0x8a93c4, 1.7));
		holder.append(this.renderer.domElement);
		this.controls.addEventListener("change", () => this.drawSoon());
		this.controls.addEventListener("start", () => (this.flight = undefined));
		new ResizeObserver(() => this.resize()).observe(holder);
	}

	flyTo(target: THREE.Vector3, distance: number): void {
		const to = [target, target.clone().addScaledVector(FROM_ABOVE, distance)];
		const isInstant = this.camera.position.length() === 0 || matchMedia("(prefers-reduced-motion)").matches;
		this.flight = {
			from: [this.controls.target.clone(), this.camera.position.clone()],
			to,
			startedAt: isInstant ? -Infinity : performance.now(),
		};
		this.drawSoon();
	}

	/** Keeps a moving thing in the middle, from whatever angle the user has chosen. */
	follow(target: THREE.Vector3): void {
		if (this.flight) return;
		this.camera.position.add(target.clone().sub(this.controls.target));
		this.controls.target.copy(target);
	}

	drawSoon(): void {
		if (!this.isDrawDue) requestAnimationFrame(() => this.draw());
		this.isDrawDue = true;
	}

	private resize(): void {
		const { clientWidth, clientHeight } = this.holder;
		this.renderer.setSize(clientWidth, clientHeight);
		this.camera.aspect = clientWidth / clientHeight;
		this.camera.updateProjectionMatrix();
		this.drawSoon();
	}

	private draw(): void {
		this.isDrawDue = false;
		const { flight, controls, camera, sun } = this;
		if (flight) {
			const share = THREE.MathUtils.smoothstep(performance.now() - flight.startedAt, 0, FLIGHT_MS);
			controls.target.lerpVectors(flight.from[0], flight.to[0], share);
			camera.position.lerpVectors(flight.from[1], flight.to[1], share);
			if (share === 1) this.flight = undefined;
			else this.drawSoon();
		}
		this.beforeDraw();
		controls.update();

		// Shadows are sharp only if their map covers little more than what is in sight.
		const reach = Math.max(60, camera.position.distanceTo(controls.target) * 0.7);
		sun.target.position.copy(controls.target);
		sun.position.set(-0.35, 1, 0.45).multiplyScalar(reach).add(controls.target);
		Object.assign(sun.shadow.camera, {
			left: -reach,
			right: reach,
			top: reach,
			bottom: -reach,
			far: reach * 4,
		}).updateProjectionMatrix();
		// The haze hides where a sea or a baseplate ends.
		this.scene.fog = Object.assign(this.haze, { near: reach * 2 + 200, far: reach * 2 + 1300 });
		sun.shadow.normalBias = reach / 500;
		this.renderer.render(this.scene, camera);
		this.holder.dataset.lookingAt = this.flight
			? ""
			: controls.target
					.toArray()
					.map((studs) => Math.round(studs + 0.01))
					.join();
	}
}
