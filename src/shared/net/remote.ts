import { Players, ReplicatedStorage, RunService } from "@rbxts/services";
import { t } from "@rbxts/t";
import { type RateLimit, TokenBucket } from "./rate-limit";

const FOLDER = "ObbyRemotes";

/** The server makes the instance, and a client waits for it. */
function share<Class extends "Folder" | "RemoteEvent">(
	className: Class,
	name: string,
	parent: Instance,
): CreatableInstances[Class] {
	if (!RunService.IsServer()) return parent.WaitForChild(name) as CreatableInstances[Class];
	const instance = new Instance(className);
	instance.Name = name;
	instance.Parent = parent;
	return instance;
}

let folder: Folder | undefined;

function remoteNamed(name: string): RemoteEvent {
	folder ??= share("Folder", FOLDER, ReplicatedStorage);
	return share("RemoteEvent", name, folder);
}

export class ToClient<T> {
	private readonly event: RemoteEvent;

	constructor(
		name: string,
		private readonly guard: t.check<T>,
	) {
		this.event = remoteNamed(name);
	}

	send(player: Player, message: T): void {
		this.event.FireClient(player, message);
	}

	listen(onMessage: (message: T) => void): RBXScriptConnection {
		return this.event.OnClientEvent.Connect((message: unknown) => {
			if (this.guard(message)) onMessage(message);
		});
	}
}

export class ToServer<T> {
	private readonly event: RemoteEvent;

	constructor(
		name: string,
		private readonly guard: t.check<T>,
		private readonly limit: RateLimit,
	) {
		this.event = remoteNamed(name);
	}

	/** `shown` is the price or the reward that the player saw as they pressed. */
	send(message: T, shown?: number | object): void {
		if (shown === undefined) this.event.FireServer(message);
		else this.event.FireServer(message, shown);
	}

	listen(onMessage: (player: Player, message: T) => void): void {
		this.listenWithShown(t.any, (player, message) => onMessage(player, message));
	}

	/** For a request that may say what its button showed. */
	listenWithShown<Shown>(
		isShown: t.check<Shown>,
		onMessage: (player: Player, message: T, shown?: Shown) => void,
	): void {
		const buckets = new Map<Player, TokenBucket>();
		Players.ChildRemoved.Connect((player) => buckets.delete(player as Player));
		this.event.OnServerEvent.Connect((player, message, shown) => {
			if (player.Parent !== Players) return;
			const bucket = buckets.get(player) ?? new TokenBucket(this.limit);
			buckets.set(player, bucket);
			if (!bucket.take(os.clock()) || !this.guard(message)) return;
			if (shown === undefined || isShown(shown)) onMessage(player, message, shown);
		});
	}
}
