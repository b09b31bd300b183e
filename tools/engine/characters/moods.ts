import type { Client } from "../client";
import type { Node } from "../instances/node";
import type { Body, Input } from "tools/physics/body";

const { Climbing, Freefall, Jumping, Landed, Running } = Enum.HumanoidStateType;

/** A Humanoid's state, and the events that tell of it on both sides. */
export class Moods {
	state: Enum.HumanoidStateType = Running;
	private speed = 0;

	constructor(private readonly client: Client) {}

	/** After each step of the body. */
	follow(humanoid: Node, { floor, ladder }: Body, { move, jump }: Input, walkSpeed: number): void {
		const before = this.state;
		const wasOnFloor = before === Running || before === Landed;
		const isMoving = move !== vec.zero;
		if (floor) this.state = wasOnFloor ? Running : Landed;
		else if (ladder) this.state = Climbing;
		else this.state = wasOnFloor && jump ? Jumping : Freefall;
		const speed = this.state === Running && isMoving ? walkSpeed : 0;
		if (this.state === Running && (before !== Running || speed !== this.speed)) this.tell(humanoid, "Running", speed);
		this.speed = speed;
		if (this.state === before) return;
		this.tell(humanoid, "StateChanged", before, this.state);
		if (this.state === Climbing) this.tell(humanoid, "Climbing", walkSpeed);
		if (this.state === Jumping || before === Jumping) this.tell(humanoid, "Jumping", this.state === Jumping);
		if (this.state === Freefall || before === Freefall) this.tell(humanoid, "FreeFalling", this.state === Freefall);
	}

	private tell(humanoid: Node, event: string, ...args: unknown[]): void {
		const { guest } = this.client;
		const original = guest.server.shared.get(humanoid.id);
		humanoid.fire(event, ...args);
		if (original?.signals?.has(event) === true) guest.sendUp(() => original.fire(event, ...args));
	}
}
