import { fireTouch, type Rig } from "./characters/rig";
import { loadCharacter, removeCharacter } from "./characters/spawning";
import { Client } from "./client";
import { FRAME_SECONDS } from "tools/util/clock";
import type { Screen } from "./gui/screens";
import type { Node } from "./instances/node";
import { nodeOf } from "./instances/proxy";
import { Link } from "./net/link";
import { Replicator } from "./net/replicator";
import type { Server } from "./server";

/** How a body differs from the engine's estimates. */
export interface Physique {
	/** As shares of the estimate. */
	readonly acceleration?: number;
	readonly jumpHeight?: number;
	/** From a script's asking for a jump to the jump. A body that has left the floor by then does not jump. */
	readonly jumpDelaySeconds?: number;
}

export interface GuestOptions {
	readonly physique?: Physique;
	/** In frames a second. Frames take these rates in turn. They pace RunService and the body, but not `task.wait`. */
	readonly frameRates?: ReadonlyArray<number>;
	readonly hiddenViewport?: boolean;
	/** CreateVirtualInput gives nil. */
	readonly lacksVirtualInput?: boolean;
	/** How long LoadCharacterAsync goes on yielding after the body is in the world. */
	readonly slowLoadSeconds?: number;
	readonly rig?: Rig;
	/** One way. */
	readonly latencySeconds?: number;
	/** No client runs: the test itself says where the player is and what they touch. Far quicker. */
	readonly withoutClient?: boolean;
	/** The character is in Workspace already when CharacterAdded fires. */
	readonly parentFirst?: boolean;
	/** The new Backpack comes after CharacterAdded. The reference gives no order. */
	readonly backpackLast?: boolean;
	/** An animation keeps the feet off the floor, which they then never touch. */
	readonly hovers?: boolean;
	/** Where the first body is put, as by Test Here in Studio. */
	readonly testHere?: Vector3;
	/** By default the smallest phone. */
	readonly screen?: Screen;
	readonly gamepad?: boolean;
	/** The camera goes along with the body, which takes time in every frame. Otherwise only scripts move it. */
	readonly movesCamera?: boolean;
	readonly reducedMotion?: boolean;
	readonly largerText?: boolean;
	/** Their language, such as "es-es". */
	readonly locale?: string;
	readonly onClient?: (client: Client) => void;
	readonly streamRadius?: number;
	/** How long parts take to stream in when nobody asked for them. */
	readonly streamSeconds?: number;
	/** RequestStreamAroundAsync never returns. */
	readonly prefetchHangs?: boolean;
}

const LATENCY_SECONDS = 0.03;

/** One visit of a player to a server, and the connection between the two. */
export class Guest {
	readonly node: Node;
	/** As the server sees them. */
	readonly player: Player;
	/** Missing until the first replication has arrived. */
	client?: Client;
	isHere = true;
	leftAt?: number;
	kickMessage?: string;

	private readonly latency: number;
	private readonly up: Link;
	private readonly changes: Link;
	private readonly events: Link;
	private replicator?: Replicator;

	constructor(
		readonly server: Server,
		readonly userId: number,
		readonly options: GuestOptions,
	) {
		const name = `Player${math.abs(userId)}`;
		this.node = server.add("Player", name, undefined, { UserId: userId, DisplayName: name });
		this.node.state = this;
		this.player = this.node.instance();
		server.add("PlayerGui", "PlayerGui", this.node);
		server.add("Backpack", "Backpack", this.node);
		server.add("StarterGear", "StarterGear", this.node);

		// Roblox promises no order between a property's change and a remote's call, so each visit draws one.
		this.latency = options.latencySeconds ?? LATENCY_SECONDS;
		this.up = new Link(server.clock, this.latency);
		this.changes = new Link(server.clock, this.latency + FRAME_SECONDS);
		this.events = new Link(server.clock, this.latency + (server.dice.chance(0.5) ? 0 : 2 * FRAME_SECONDS));
	}

	arrive(): void {
		const { server, node } = this;
		const players = server.service("Players");
		node.setParent(players);
		if (this.options.withoutClient !== true) this.connectClient();
		players.fire("PlayerAdded", this.player);
		server.world.cloud.market.deliverOpen(this);
		server.clock.afterFrames(0, () => {
			if (players.get("CharacterAutoLoads") === true) server.scheduler.spawn(() => pcall(loadCharacter, this));
		});
	}

	leave(): void {
		if (!this.isHere) return;
		this.disconnect();
		const { server } = this;
		server.allowance.settle();
		server.guests.remove(server.guests.indexOf(this));
		const characterFirst = server.dice.chance(0.5);
		if (characterFirst) removeCharacter(this);
		server.service("Players").fire("PlayerRemoving", this.player, Enum.PlayerExitReason.Unknown);
		removeCharacter(this);
		this.node.setParent(undefined);
	}

	/** Ends the client and its connection. The server's scripts hear nothing of it. */
	disconnect(): void {
		this.isHere = false;
		this.leftAt ??= this.server.clock.now;
		if (this.client) this.client.scheduler.stopped = true;
		if (this.replicator) this.server.observers.remove(this.server.observers.indexOf(this.replicator));
		this.replicator = undefined;
	}

	kick(message: string): void {
		this.kickMessage ??= message;
		this.server.clock.after(this.latency, () => this.leave());
	}

	/** A line of chat, as far as commands go. */
	chat(line: string): void {
		const source = this.server.add("TextSource", this.node.name, undefined, { UserId: this.userId });
		this.sendUp(() => this.node.fire("Chatted", line));
		const alias = line.split(" ")[0];
		const command = this.server
			.service("TextChatService")
			.subtree()
			.find((node) => node.className === "TextChatCommand" && node.get("PrimaryAlias") === alias);
		this.sendUp(() => command?.fire("Triggered", source.instance(), line));
	}

	rootPart(): Node | undefined {
		return this.node.get<Node | undefined>("Character")?.child("HumanoidRootPart");
	}

	/** What a client's report of its position does. An honest one sends the truth. */
	moveTo(to: Vector3 | CFrame, velocity = Vector3.zero): void {
		const frame = typeIs(to, "CFrame") ? to : new CFrame(to);
		const root = this.rootPart();
		if (!root || root.get("Anchored") === true) return;
		root.store("CFrame", frame);
		root.store("Velocity", velocity);
		this.replicator?.streaming.followFocus();
		const workspace = this.server.service("Workspace");
		if (
			!(frame.Position.Y < workspace.get<number>("FallenPartsDestroyHeight")) ||
			workspace.get("FallHeightEnabled") === false
		)
			return;
		const character = root.parent!;
		character.child("Humanoid")?.set("Health", 0);
		for (const part of character.subtree()) if (part.isA("BasePart")) part.setParent(undefined);
	}

	/** What a client's report of a touch does, whether or not it happened. */
	touch(
		part: BasePart,
		limbNames: ReadonlyArray<string> = ["Head"],
		event: "Touched" | "TouchEnded" = "Touched",
	): void {
		const target = nodeOf(part);
		if (!target.isInWorkspace() || target.get("CanTouch") === false) return;
		const body = this.node.get<Node | undefined>("Character")?.subtree() ?? [];
		fireTouch(
			target,
			event,
			body.filter(({ name }) => limbNames.includes(name)),
		);
	}

	prefetch(position: Vector3): void {
		if (this.options.prefetchHangs === true) return this.server.scheduler.suspend(() => {});
		this.replicator?.streaming.prefetch(position);
		this.server.scheduler.sleep(2 * this.latency + FRAME_SECONDS);
	}

	/** Holds up both directions for a while. Nothing is lost. */
	lagSpike(seconds: number): void {
		for (const link of [this.up, this.changes, this.events]) link.stall(seconds);
	}

	sendUp(arrive: () => void): void {
		this.up.send(() => this.isHere && arrive());
	}

	sendChange(arrive: (client: Client) => void): void {
		this.changes.send(() => this.isHere && arrive(this.client!));
	}

	sendEvent(arrive: (client: Client) => void): void {
		if (!this.replicator) return;
		// Until the client has loaded, events wait behind its first replication.
		(this.client ? this.events : this.changes).send(() => this.isHere && arrive(this.client!));
	}

	private connectClient(): void {
		this.replicator = new Replicator(this);
		this.server.observers.push(this.replicator);
		const services = this.replicator.firstSnapshots();
		this.events.stall(this.latency + 3 * FRAME_SECONDS);
		this.sendChange(() => {
			this.client = new Client(this, services);
			this.client.startScripts();
			this.options.onClient?.(this.client);
		});
	}
}
