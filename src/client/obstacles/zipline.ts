import { Players, Workspace } from "@rbxts/services";
import { Stamp } from "shared/course/stamps";
import { HANG, ZIP_REST_SECONDS, zipVelocity } from "shared/obstacles/kinds/zipline";
import { theme } from "shared/theme";
import { type Body, livingBody, rootHeight } from "shared/util/body";
import { play } from "../sounds";

/** A rider who gets this much further in a frame than the line could take them has been put somewhere else. */
const TAKEN_AWAY_STUDS = 6;
/** The jump that reached the handle must not also let go of it. */
const GRIP_SECONDS = 0.3;
const STUCK_SECONDS = 0.5;
const CABLE_STUDS = 0.2;

interface Ride {
	readonly root: BasePart;
	readonly speed: number;
	/** Where the root is going. */
	readonly to: Vector3;
	last: Vector3;
	nearest: number;
	nearerAt: number;
	readonly heldAt: number;
	isJumpHeld: boolean;
}

let ride: Ride | undefined;
let restsUntil = -math.huge;

function endOf(handle: BasePart): Vector3 | undefined {
	return handle.GetAttribute(Stamp.zipEnd) as Vector3 | undefined;
}

export function takeHold(body: Body, handle: BasePart, speed: number, time: number): void {
	const feet = endOf(handle);
	if (ride || !feet || time < restsUntil) return;
	const to = feet.add(Vector3.yAxis.mul(rootHeight(body)));
	ride = {
		root: body.root,
		speed,
		to,
		last: body.root.Position,
		nearest: math.huge,
		nearerAt: time,
		heldAt: time,
		isJumpHeld: true,
	};
	play("jumpPad");
}

/** Says whether the ride goes on. */
function carry(along: Ride, { root, humanoid }: Body, time: number, seconds: number): boolean {
	const way = along.to.sub(root.Position);
	const studs = way.Magnitude;
	const letsGo = humanoid.Jump && !along.isJumpHeld && time - along.heldAt > GRIP_SECONDS;
	const isTakenAway = root.Position.sub(along.last).Magnitude > along.speed * seconds + TAKEN_AWAY_STUDS;
	along.isJumpHeld = humanoid.Jump;
	along.last = root.Position;
	if (studs < along.nearest - 0.05) {
		along.nearest = studs;
		along.nearerAt = time;
	}
	if (letsGo || isTakenAway || time - along.nearerAt > STUCK_SECONDS) return false;
	const velocity = zipVelocity(way, along.speed, Workspace.Gravity, seconds);
	humanoid.ChangeState(Enum.HumanoidStateType.Freefall);
	root.AssemblyLinearVelocity = velocity ?? Vector3.zero;
	return velocity !== undefined;
}

export function rideOn(time: number, seconds: number): void {
	if (!ride) return;
	const body = livingBody(Players.LocalPlayer);
	if (body?.root === ride.root && carry(ride, body, time, seconds)) return;
	ride = undefined;
	restsUntil = time + ZIP_REST_SECONDS;
}

/** It is drawn here, so that it follows wherever the maker has put the ends. */
export function stringCable(handle: BasePart): BasePart | undefined {
	const [from, to] = [handle.Position, endOf(handle)?.add(HANG)];
	if (!to || to === from) return undefined;
	const cable = new Instance("Part");
	cable.Name = "ZiplineCable";
	cable.Anchored = true;
	cable.Color = theme.colors.outline;
	cable.CanCollide = cable.CanTouch = cable.CanQuery = false;
	cable.Size = new Vector3(CABLE_STUDS, CABLE_STUDS, to.sub(from).Magnitude);
	cable.CFrame = CFrame.lookAt(from.Lerp(to, 0.5), to);
	cable.Parent = Workspace;
	return cable;
}
