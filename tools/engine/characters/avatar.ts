import type { Client } from "../client";
import { FRAME_SECONDS, frameAt } from "tools/util/clock";
import type { Node } from "../instances/node";
import {
	type Abilities,
	ACCELERATION,
	type Body,
	bodyAt,
	type Input,
	launchSpeedOf,
	STAND_STILL,
	step,
} from "tools/physics/body";
import { BODY_MASS, motorsIn, pushOf } from "../motion/motors";
import { meetsArm, meetsBody } from "tools/physics/outline";
import { type Solid, TOUCH_MARGIN } from "tools/physics/solid";
import { flat, toPose, toVector, toVector3, withHeight } from "tools/physics/vectors";
import { Moods } from "./moods";
import { fireTouch, ROOT_HEIGHT, touchingParts } from "./rig";

const CONTROLS_PRIORITY = 100;
const NUDGE_STUDS = 2;
const FRAMES_PER_REPORT = 3;
const FRAMES_PER_FOOTFALL = 20;
const ROOT_OFFSET = vec.create(0, ROOT_HEIGHT, 0);

function touches(solid: Solid, feet: Vec, facing: Vec): boolean {
	return meetsBody(solid, feet, facing, TOUCH_MARGIN) || meetsArm(solid, feet, facing);
}

function frameOfRoot({ feet, facing }: Body): CFrame {
	const { x, y, z } = feet.add(ROOT_OFFSET);
	return new CFrame(x, y, z, -facing.z, 0, -facing.x, 0, 1, 0, facing.x, 0, -facing.z);
}

/** The local player's character. As in Roblox, the client moves it and tells the server where it is and what it touched. */
export class Avatar {
	/** Missing until a character has arrived. */
	body?: Body;
	input: Input = STAND_STILL;
	/** As they were in the last frame. */
	abilities?: Abilities;
	/** Runs each frame, just before the body moves. */
	steer?: () => void;
	/** From Humanoid:Move. The default controls overwrite it in the next frame. */
	askedMove?: Vec;
	onTouch?: (part: Node) => void;
	readonly moods: Moods;

	private root?: Node;
	private ownHumanoid?: Node;
	private reported?: Vec;
	/** Missing while they must be looked for again. */
	private motors?: Node[];
	private wasJumping = false;
	private askedJump?: "onFloor" | "anywhere";
	/** Only those whose TouchEnded is listened to. */
	private readonly touching = new Set<Node>();

	constructor(private readonly client: Client) {
		client.frames.simulate(() => this.onFrame());
		client.frames.bind("ControlScriptRenderstep", CONTROLS_PRIORITY, () => (this.askedMove = undefined));
		this.moods = new Moods(client);
		client.observers.push({
			moved: () => (this.motors = undefined),
			changed: (node, property) => {
				if (node !== this.root || !this.body) return;
				if (property === "CFrame") {
					const moved = { ...this.bodyOf(node), velocity: this.body.velocity };
					// A Humanoid that is only nudged goes on running.
					const isNudge =
						vec.magnitude(moved.feet.sub(this.body.feet)) < NUDGE_STUDS &&
						moved.velocity.y === 0 &&
						math.abs(moved.feet.y - this.body.feet.y) < 0.01;
					this.body = isNudge
						? { ...this.body, facing: moved.facing, feet: withHeight(moved.feet, this.body.feet.y) }
						: moved;
				}
				if (property === "Velocity")
					[this.body.velocity, this.body.floor] = [toVector(node.get("Velocity")), undefined];
			},
		});
	}

	humanoid(): Node | undefined {
		return this.root?.isInWorkspace() === true
			? (this.ownHumanoid ??= this.root.parent?.childOfClass("Humanoid"))
			: undefined;
	}

	isAlive(): boolean {
		const humanoid = this.humanoid();
		return humanoid !== undefined && humanoid.get<number>("Health") > 0 && humanoid.state !== "dead";
	}

	/** Alive, on the ground and not held by a script. */
	isReady(): boolean {
		return this.isAlive() && this.body?.floor !== undefined && this.root!.get("Anchored") !== true;
	}

	/** Puts the feet somewhere, as a script on the client could. It touches nothing by that. */
	teleport(feet: Vec): void {
		this.root?.set("CFrame", new CFrame(toVector3(feet.add(ROOT_OFFSET))));
		this.root?.set("Velocity", Vector3.zero);
	}

	/** As a script makes it jump. */
	jump(isInAirToo: boolean): void {
		const ask = (): void => {
			this.askedJump = isInAirToo ? "anywhere" : "onFloor";
		};
		const delay = this.client.guest.options.physique?.jumpDelaySeconds;
		// A little sooner, so that it comes before the step of that moment.
		if (delay !== undefined) this.client.clock.after(delay - 0.001, ask);
		else ask();
	}

	private bodyOf(root: Node): Body {
		const { centre, axes } = toPose(root.get("CFrame"));
		const back = flat(axes[2]);
		return bodyAt(centre.sub(ROOT_OFFSET), vec.magnitude(back) > 0.1 ? vec.normalize(back).mul(-1) : undefined);
	}

	private onFrame(): void {
		const root = this.client.localPlayer().get<Node | undefined>("Character")?.child("HumanoidRootPart");
		if (root !== this.root) [this.root, this.ownHumanoid, this.body] = [root, undefined, root && this.bodyOf(root)];
		this.steer?.();
		const { body } = this;
		const humanoid = this.humanoid();
		if (!root || !body || !humanoid || root.get("Anchored") === true) return;
		if (humanoid.get("Sit") === true) {
			if (humanoid.get("SeatPart") !== undefined) return;
			// With no seat it has only tripped, and a jump gets it up.
			if (this.input.jump) humanoid.set("Sit", false);
		}

		const gravity = this.client.service("Workspace").get<number>("Gravity");
		const usesPower = humanoid.get<boolean>("UseJumpPower");
		const launch = launchSpeedOf(gravity, usesPower, humanoid.get("JumpPower"), humanoid.get("JumpHeight"));
		const { acceleration = 1, jumpHeight = 1 } = this.client.guest.options.physique ?? {};
		const abilities = {
			gravity,
			walkSpeed: humanoid.get<number>("WalkSpeed"),
			jumpSpeed: launch * math.sqrt(jumpHeight),
			acceleration: { ground: ACCELERATION.ground * acceleration, air: ACCELERATION.air * acceleration },
		};
		this.abilities = abilities;
		const [from, velocity, facing] = [body.feet, body.velocity, body.facing];
		const isInControl = this.isAlive() && humanoid.get("Sit") !== true && humanoid.get("PlatformStand") !== true;
		const asked = { move: this.askedMove ?? this.input.move, jump: this.input.jump || this.askedJump === "onFloor" };
		const input = isInControl ? asked : STAND_STILL;
		// As Roblox's controls keep it, for as long as the button is held.
		if (input.jump !== this.wasJumping) humanoid.store("Jump", (this.wasJumping = input.jump));
		this.push(body, abilities);
		const nearby = this.client.space().near(body);
		step(body, input, abilities, nearby, this.client.frames.stepSeconds, humanoid.get("AutoRotate") !== false);
		this.moods.follow(humanoid, body, input, abilities.walkSpeed);

		const frame = frameAt(this.client.clock.now);
		if (body.velocity !== velocity) root.store("Velocity", toVector3(body.velocity));
		if (body.feet !== from) {
			root.store("CFrame", frameOfRoot(body));
			for (const solid of nearby) {
				if (!solid.canTouch || !touches(solid, body.feet, body.facing)) continue;
				if (frame % FRAMES_PER_FOOTFALL === 0 || !touches(solid, from, facing)) this.touch(solid, body);
			}
		}
		for (const part of this.touching) {
			if (nearby.some((solid) => solid.owner === part && touches(solid, body.feet, body.facing))) continue;
			this.touching.delete(part);
			this.tell(part, "TouchEnded", touchingParts(root.parent!, false));
		}
		if (frame % FRAMES_PER_REPORT === 0) this.reportPosition(root, body);
	}

	/** What scripts do to its velocity in this frame. */
	private push(body: Body, { gravity, jumpSpeed: speed }: Abilities): void {
		const before = body.velocity;
		if (this.askedJump === "anywhere") body.velocity = withHeight(before, speed);
		this.askedJump = undefined;
		const { stepSeconds } = this.client.frames;
		for (const motor of (this.motors ??= motorsIn(this.root!.parent!))) {
			const driven = { position: body.feet.add(ROOT_OFFSET), velocity: body.velocity, mass: BODY_MASS, gravity };
			body.velocity = body.velocity.add(pushOf(motor, driven).mul(stepSeconds / FRAME_SECONDS));
		}
		if (body.velocity.y - before.y > gravity * stepSeconds) body.floor = undefined;
	}

	private reportPosition(root: Node, body: Body): void {
		if (body.feet === this.reported) return;
		this.reported = body.feet;
		const { guest } = this.client;
		const [frame, moves, { velocity }] = [root.get<CFrame>("CFrame"), root.get<number>("_Moves"), body];
		guest.sendUp(() => {
			const original = guest.rootPart();
			if (original?.id === root.id && original.get("_Moves") === moves) guest.moveTo(frame, toVector3(velocity));
		});
	}

	private touch(solid: Solid, body: Body): void {
		const { guest } = this.client;
		const part = solid.owner as Node;
		const isUnderfoot = solid.high.y <= body.feet.y + TOUCH_MARGIN * 2;
		if (isUnderfoot && guest.options.hovers === true) return;
		this.onTouch?.(part);
		if ((part.signals?.get("TouchEnded") ?? guest.server.shared.get(part.id)?.signals?.get("TouchEnded")) !== undefined)
			this.touching.add(part);
		this.tell(part, "Touched", touchingParts(this.root!.parent!, isUnderfoot));
	}

	private tell(part: Node, event: "Touched" | "TouchEnded", limbs: Node[]): void {
		const { guest, shared } = this.client;
		fireTouch(part, event, limbs);
		if (!shared.has(part.id)) return;
		guest.sendUp(() => {
			const original = guest.server.shared.get(part.id);
			if (original)
				guest.touch(
					original.instance(),
					limbs.map((limb) => limb.name),
					event,
				);
		});
	}
}
