import { FRAME_SECONDS } from "tools/util/clock";
import type { Realm } from "../realm";
import { EngineSignal } from "./signal";

const BEFORE_PHYSICS = ["PreRender", "RenderStepped", "PreAnimation", "PreSimulation", "Stepped"] as const;
const OF_RENDERING = new Set(["PreRender", "RenderStepped"]);
const AFTER_PHYSICS = ["PostSimulation", "Heartbeat"] as const;

export const FRAME_EVENTS = [...BEFORE_PHYSICS, ...AFTER_PHYSICS];

/** Runs 60 frames a second unless it is told otherwise, but only while something listens. */
export class Frames {
	/** In frames a second. Frames take these rates in turn. */
	rates: ReadonlyArray<number> = [60];
	/** Projects report that nothing of rendering runs while Studio's viewport is hidden. */
	isHidden = false;
	/** How long this frame is. */
	seconds = FRAME_SECONDS;
	/** A slow frame holds several steps of physics. */
	stepSeconds = FRAME_SECONDS;

	private count = 0;
	private stepsLeft = 0;
	private readonly signals = new Map<string, EngineSignal>();
	/** The events that anything has ever listened to. */
	private before: string[] = [];
	private after: string[] = [];
	/** What runs before all else in a frame, in the order of its priority. */
	private steps: Array<{ readonly name: string; readonly priority: number; readonly run: () => void }> = [];
	private physics?: () => void;
	private ticking = false;

	constructor(private readonly realm: Realm) {
		const heard = new Set<string>();
		for (const name of FRAME_EVENTS) {
			const signal = new EngineSignal(realm);
			signal.onConnect = () => {
				heard.add(name);
				this.before = BEFORE_PHYSICS.filter((other) => heard.has(other));
				this.after = AFTER_PHYSICS.filter((other) => heard.has(other));
				this.keepTicking();
			};
			this.signals.set(name, signal);
		}
	}

	signal(name: string): EngineSignal {
		return this.signals.get(name)!;
	}

	bind(name: string, priority: number, run: () => void): void {
		const [earlier, later] = [true, false].map((side) =>
			this.steps.filter((step) => step.priority < priority === side),
		);
		this.steps = [...earlier, { name, priority, run }, ...later];
	}

	unbind(name: string): void {
		this.steps = this.steps.filter((step) => step.name !== name);
	}

	simulate(physics: () => void): void {
		this.physics = physics;
		this.keepTicking();
	}

	private keepTicking(): void {
		if (this.ticking || this.realm.scheduler.stopped) return;
		this.ticking = true;
		if (this.stepSeconds < FRAME_SECONDS) this.realm.clock.after(this.stepSeconds, this.tick);
		else this.realm.clock.afterFrames(0, this.tick);
	}

	private beginFrame(): void {
		const rate = this.rates[this.count++ % this.rates.size()];
		this.stepSeconds = math.min(1 / rate, FRAME_SECONDS);
		this.stepsLeft = math.round(1 / rate / this.stepSeconds);
		this.seconds = this.stepsLeft * this.stepSeconds;
		if (!this.isHidden) for (const { run } of this.steps) run();
		for (const name of this.before) if (!this.isHidden || !OF_RENDERING.has(name)) this.fire(name);
	}

	private readonly tick = (): void => {
		this.ticking = false;
		if (this.realm.scheduler.stopped) return;
		if (this.stepsLeft === 0) this.beginFrame();
		this.stepsLeft -= 1;
		if (this.physics) {
			this.keepTicking();
			this.physics();
			this.realm.clock.drain();
		}
		if (this.stepsLeft === 0) for (const name of this.after) this.fire(name);
	};

	private fire(name: string): void {
		const signal = this.signal(name);
		if (signal.listenerCount() === 0) return;
		this.keepTicking();
		if (name === "Stepped") signal.fire(this.realm.clock.now, this.seconds);
		else signal.fire(this.seconds);
		this.realm.clock.drain();
	}
}
