import { actsOnClient } from "shared/obstacles/contact";
import type { Behaviour } from "shared/obstacles/obstacle";
import type { Placed } from "../world/nearby";

const GONE_TRANSPARENCY = 0.85;
const WARNING_SECONDS = 0.6;
const VELOCITY_STEP_SECONDS = 1 / 60;
const REACH_SAMPLES = 8;

/** One part of an obstacle, as this player's client shows it. */
export class Piece implements Placed {
	readonly centre: Vector3;
	readonly radius: number;
	readonly actsOnContact: boolean;
	/** Whether it is there and switched on, as of the last `draw`. */
	isActive = true;

	private readonly home: CFrame;
	private readonly isSolid: boolean;
	private steppedOnAt = -math.huge;
	private shown = 0;

	constructor(
		readonly part: BasePart,
		readonly behaviour: Behaviour,
	) {
		this.home = part.CFrame;
		this.isSolid = part.CanCollide;
		this.centre = this.home.Position;
		this.actsOnContact = actsOnClient(behaviour, behaviour);
		const { frameAt, longestPeriodSeconds } = behaviour;
		let travel = 0;
		for (const sample of $range(1, frameAt ? REACH_SAMPLES : 0)) {
			travel = math.max(
				travel,
				frameAt!((longestPeriodSeconds * sample) / REACH_SAMPLES).Position.sub(this.centre).Magnitude,
			);
		}
		this.radius = travel + part.Size.Magnitude / 2;
	}

	draw(time: number, mayBeRidden: boolean): void {
		const { frameAt, harm, isTimed, fade } = this.behaviour;
		if (!isTimed && !fade) return;
		if (frameAt) this.move(frameAt, time, mayBeRidden);
		const secondsLeft = harm?.isOn?.(time) === false && !this.isSolid ? 0 : this.secondsLeft(time);
		this.isActive = secondsLeft > 0 && harm?.isOn?.(time) !== false;
		const fading = (1 - math.min(secondsLeft / WARNING_SECONDS, 1)) * 0.6;
		this.show(secondsLeft <= 0 ? GONE_TRANSPARENCY : this.isActive ? fading : 0.6);
	}

	/** Starts a fading step's countdown, for this player alone. */
	stepOn(time: number): void {
		const { fade } = this.behaviour;
		if (fade && time - this.steppedOnAt >= fade.afterSeconds + fade.backSeconds) this.steppedOnAt = time;
	}

	/** Puts the part back as the maker left it. */
	restore(): void {
		this.show(0);
		if (!this.behaviour.frameAt) return;
		this.part.CFrame = this.home;
		this.part.AssemblyLinearVelocity = this.behaviour.beltVelocity ?? Vector3.zero;
		this.part.AssemblyAngularVelocity = Vector3.zero;
	}

	private secondsLeft(time: number): number {
		const { fade, secondsLeft } = this.behaviour;
		const since = time - this.steppedOnAt;
		const untilFaded = fade && since < fade.afterSeconds + fade.backSeconds ? fade.afterSeconds - since : math.huge;
		return math.min(untilFaded, secondsLeft?.(time) ?? math.huge);
	}

	private show(transparency: number): void {
		if (transparency === this.shown) return;
		this.shown = transparency;
		this.part.LocalTransparencyModifier = transparency;
		this.part.CanCollide = this.isSolid && transparency < GONE_TRANSPARENCY;
	}

	private move(frameAt: (time: number) => CFrame, time: number, mayBeRidden: boolean): void {
		const { part } = this;
		const now = frameAt(time);
		part.CFrame = now;
		if (!this.isSolid || !mayBeRidden) return;
		// A floor whose CFrame changes slides away under its rider. Only its velocity carries them along.
		const soon = frameAt(time + VELOCITY_STEP_SECONDS);
		const turn = now.XVector.Cross(soon.XVector)
			.add(now.YVector.Cross(soon.YVector))
			.add(now.ZVector.Cross(soon.ZVector));
		part.AssemblyLinearVelocity = soon.Position.sub(now.Position)
			.div(VELOCITY_STEP_SECONDS)
			.add(this.behaviour.beltVelocity ?? Vector3.zero);
		part.AssemblyAngularVelocity = turn.div(2 * VELOCITY_STEP_SECONDS);
	}
}
