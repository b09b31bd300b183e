import { Janitor } from "@rbxts/janitor";
import { Players } from "@rbxts/services";
import { cleanup, derive, effect, root } from "@rbxts/vide";
import { notify } from "client/hud/notices";
import { type Pass, passOfDoor } from "optional/shared/passes/pass";
import { Tag } from "shared/course/tags";
import { text } from "shared/text";
import { livingBody } from "shared/util/body";
import { distanceTo, partsOf, watchMembers } from "shared/util/parts";
import { watchTagged } from "shared/util/watch-tagged";
import { buyPass, isSold, owns, passes } from "./owning";

const LOOK_SECONDS = 0.25;
const NEAR_STUDS = 2.5;

const offered = new Set<number>();

/** A body that stops against a solid part need not touch it. */
function isAt(door: Instance): boolean {
	const position = livingBody(Players.LocalPlayer)?.root.Position;
	return position !== undefined && partsOf(door).some((part) => distanceTo(part, position) < NEAR_STUDS);
}

/** Once a visit, and Roblox's own window opens only if the player asks for it. */
function offer({ id, name }: Pass): void {
	offered.add(id);
	notify({ message: text.passes.door(name), action: { label: text.passes.look, run: () => buyPass(id) } });
}

function openPart(part: BasePart, opened: Janitor): void {
	let isSolid = false;
	function open(): void {
		isSolid ||= part.CanCollide;
		part.CanCollide = false;
	}
	open();
	// The server may make it solid after it has arrived here.
	const changed = part.GetPropertyChangedSignal("CanCollide").Connect(open);
	opened.Add(() => {
		changed.Disconnect();
		part.CanCollide = isSolid;
	});
}

function setUp(door: Instance): void {
	const doorsPass = derive(() => passOfDoor(door, passes()));
	const isOpen = derive(() => doorsPass() !== undefined && owns(doorsPass()!));
	effect(() => {
		if (!isOpen()) return;
		const opened = new Janitor();
		cleanup(() => opened.Destroy());
		watchMembers(door, opened, (member) => member.IsA("BasePart") && openPart(member, opened));
	});
	const watching = task.spawn(() => {
		while (task.wait(LOOK_SECONDS) > 0) {
			const needed = isOpen() ? undefined : doorsPass();
			if (needed && isSold(needed) && !offered.has(needed.id) && isAt(door)) offer(needed);
		}
	});
	cleanup(() => task.cancel(watching));
}

/** @internal */
export function startDoors(): void {
	watchTagged(Tag.passDoor, (door, janitor) => {
		const [destroy] = root(() => setUp(door));
		janitor.Add(destroy);
	});
}
