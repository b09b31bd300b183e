import { Players } from "@rbxts/services";
import { actsOnClient, isJudgedByClient } from "shared/obstacles/contact";
import type { Fade } from "shared/obstacles/kind";
import { heightOver, ONE_WAY_STUDS } from "shared/obstacles/kinds/one-way-platform";
import type { Behaviour } from "shared/obstacles/obstacle";
import { livingBody, rootHeight } from "shared/util/body";
import type { Placed } from "../world/nearby";
import { Motion } from "./motion";
import { Countdown, secondsSet, secondsThere } from "./switches";
import { stringCable } from "./zipline";

/** What a player could reach before the next look at what is near. */
export const WITHIN_REACH_STUDS = 35;
/** Touched tells of meeting a still hazard, so the client looks only for a player who stays. */
const STAYING_STUDS = 6;
const GONE_TRANSPARENCY = 0.85;
const WARNING_SECONDS = 0.6;

/** When each step was first trodden on. The parts of a Model that sinks share one entry. */
const steppedOn = new WeakMap<Fade | Piece, number>();

/** One part of an obstacle, and whether it is there for this player. */
export class Piece implements Placed {
	readonly centre: Vector3;
	readonly radius: number;
	/** From how far off it is worth looking whether the player touches it. */
	readonly reachStuds: number;
	/** Whether it is a hazard that a body can lean on. A still one that kills outright is left to Touched. */
	readonly pushes: boolean;
	/** Whether it is there and switched on, as of the last `draw`. */
	isActive = true;
	/** When it was last reported to have hit the player. */
	reportedAt = -math.huge;

	private readonly motion: Motion;
	private readonly isSolid: boolean;
	private countdown?: Countdown;
	private readonly cable?: BasePart;
	private isPassable = false;
	private shown = 0;

	constructor(
		readonly part: BasePart,
		readonly behaviour: Behaviour,
	) {
		this.motion = new Motion(part, behaviour);
		this.isSolid = part.CanCollide;
		this.centre = this.motion.home.Position;
		this.radius = this.motion.travelStuds() + part.Size.Magnitude / 2;
		this.reachStuds = actsOnClient(behaviour, behaviour)
			? WITHIN_REACH_STUDS
			: behaviour.harm
				? STAYING_STUDS
				: -math.huge;
		this.pushes =
			this.isSolid &&
			behaviour.harm !== undefined &&
			(isJudgedByClient(behaviour) || behaviour.harm.damage < math.huge);
		// A still hazard needs only CanTouch of its maker. To go on biting, it must show in this client's queries too.
		if (behaviour.harm && !isJudgedByClient(behaviour)) part.CanQuery = true;
		this.cable = behaviour.zip && stringCable(part);
	}

	draw(time: number, mayBeRidden: boolean): void {
		const { harm, isTimed, fade, presses, isOneWay } = this.behaviour;
		if (presses) this.countDown(secondsSet(presses.group, time));
		if (isOneWay === true && mayBeRidden) this.letThrough();
		if (!isTimed && !fade) return;
		if (fade?.sunkAfter) {
			const since = this.secondsSinceStep(time);
			this.motion.sinkTo(since < fade.afterSeconds ? fade.sunkAfter(since) : 0);
		}
		this.motion.move(time, mayBeRidden);
		const secondsLeft = harm?.isOn?.(time) === false && !this.isSolid ? 0 : this.secondsLeft(time);
		this.isActive = secondsLeft > 0 && harm?.isOn?.(time) !== false;
		const fading = (1 - math.min(secondsLeft / WARNING_SECONDS, 1)) * 0.6;
		this.show(secondsLeft <= 0 ? GONE_TRANSPARENCY : this.isActive ? fading : 0.6);
	}

	/** Starts a fading step's countdown, for this player alone. */
	stepOn(time: number): void {
		const { fade } = this.behaviour;
		if (fade && this.secondsSinceStep(time) >= fade.afterSeconds + fade.backSeconds) steppedOn.set(this.step(), time);
	}

	/** Puts the part back as the maker left it. */
	restore(): void {
		this.show(0, false);
		this.motion.restore();
		this.countdown?.destroy();
		this.cable?.Destroy();
	}

	private step(): Fade | Piece {
		return this.behaviour.fade?.sunkAfter ? this.behaviour.fade : this;
	}

	private secondsSinceStep(time: number): number {
		return time - (steppedOn.get(this.step()) ?? -math.huge);
	}

	private secondsLeft(time: number): number {
		const { fade, secondsLeft, gate } = this.behaviour;
		const since = this.secondsSinceStep(time);
		const untilFaded = fade && since < fade.afterSeconds + fade.backSeconds ? fade.afterSeconds - since : math.huge;
		const untilSwitched = gate ? secondsThere(gate, time) : math.huge;
		return math.min(untilFaded, untilSwitched, secondsLeft?.(time) ?? math.huge);
	}

	private show(transparency: number, isPassable = this.isPassable): void {
		if (transparency === this.shown && isPassable === this.isPassable) return;
		this.shown = transparency;
		this.isPassable = isPassable;
		this.part.LocalTransparencyModifier = transparency;
		this.part.CanCollide = this.isSolid && !isPassable && transparency < GONE_TRANSPARENCY;
	}

	private countDown(seconds: number): void {
		if (seconds > 0) this.countdown ??= new Countdown(this.part);
		this.countdown?.show(seconds);
	}

	private letThrough(): void {
		const body = livingBody(Players.LocalPlayer);
		if (!body) return;
		const height = heightOver(this.part, body.root.Position.sub(Vector3.yAxis.mul(rootHeight(body))));
		this.show(this.shown, height < -(this.isPassable ? ONE_WAY_STUDS.turns : ONE_WAY_STUDS.stays));
	}
}
