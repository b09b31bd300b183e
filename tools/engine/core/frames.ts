import { FRAME_SECONDS } from "tools/util/clock";
import type { Realm } from "../realm";
import { EngineSignal } from "./signal";

const BEFORE_PHYSICS = ["PreRender", "RenderStepped", "PreAnimation", "PreSimulation", "Stepped"] as const;
const AFTER_PHYSICS = ["PostSimulation", "Heartbeat"] as const;

export const FRAME_EVENTS = [...BEFORE_PHYSICS, ...AFTER_PHYSICS];

/** Runs 60 frames a second, but only while something listens. */
export class Frames {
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
		this.realm.clock.afterFrames(0, this.tick);
	}

	private readonly tick = (): void => {
		this.ticking = false;
		if (this.realm.scheduler.stopped) return;
		for (const { run } of this.steps) run();
		for (const name of this.before) this.fire(name);
		if (this.physics) {
			this.keepTicking();
			this.physics();
			this.realm.clock.drain();
		}
		for (const name of this.after) this.fire(name);
	};

	private fire(name: string): void {
		const signal = this.signal(name);
		if (signal.listenerCount() === 0) return;
		this.keepTicking();
		if (name === "Stepped") signal.fire(this.realm.clock.now, FRAME_SECONDS);
		else signal.fire(FRAME_SECONDS);
		this.realm.clock.drain();
	}
}
