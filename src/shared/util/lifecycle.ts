import { Janitor } from "@rbxts/janitor";
import { Players } from "@rbxts/services";

type SetUp = (player: Player, janitor: Janitor) => void;

const setUps: SetUp[] = [];
const present = new Map<Player, Janitor[]>();

function runSetUp(setUp: SetUp, player: Player, janitors: Janitor[]): void {
	const janitor = new Janitor();
	janitors.push(janitor);
	task.spawn(setUp, player, janitor);
}

function onJoined(player: Player): void {
	if (present.has(player) || player.Parent !== Players) return;
	const janitors: Janitor[] = [];
	present.set(player, janitors);
	for (const setUp of setUps) runSetUp(setUp, player, janitors);
}

function onLeaving(player: Player): void {
	const janitors = present.get(player) ?? [];
	present.delete(player);
	while (!janitors.isEmpty()) {
		const janitor = janitors.pop()!;
		task.spawn(() => janitor.Destroy());
	}
}

Players.PlayerAdded.Connect(onJoined);
Players.PlayerRemoving.Connect(onLeaving);
Players.GetPlayers().forEach(onJoined);

/**
 * Calls `setUp` for every player, now and later, and cleans its janitor when they leave.
 * Features set up in the order that they started and clean up in reverse, which Roblox's own signals do not promise.
 */
export function onPlayer(setUp: SetUp): void {
	setUps.push(setUp);
	for (const [player, janitors] of present) runSetUp(setUp, player, janitors);
}

export function isPresent(player: Player): boolean {
	return present.has(player);
}
