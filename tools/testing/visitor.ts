import { localized } from "tools/engine/gui/localized";
import { hasText } from "tools/engine/gui/text";
import { nodeOf } from "tools/engine/instances/proxy";
import type { Client } from "tools/engine/client";
import type { Guest } from "tools/engine/guest";
import type { Node } from "tools/engine/instances/node";
import type { World } from "tools/engine/world";

const SPAWN_SECONDS = 20;

/** A player in a scenario. It moves the real character on its client, and reads what the player would see. */
export class Visitor {
	readonly player: Player;
	private readonly world: World;

	constructor(readonly guest: Guest) {
		this.player = guest.player;
		this.world = guest.server.world;
	}

	client(): Client {
		return this.guest.client!;
	}

	stage(): number {
		return this.player.GetAttribute("Stage") as number;
	}

	coins(): number {
		return this.player.GetAttribute("Coins") as number;
	}

	saveStatus(): string {
		return this.player.GetAttribute("SaveStatus") as string;
	}

	humanoid(): Humanoid {
		return this.player.Character!.FindFirstChildOfClass("Humanoid")!;
	}

	/** Something in the server's Workspace. */
	find<T extends Instance = BasePart>(name: string): T {
		return (this.guest.server.game.GetService("Workspace").FindFirstChild(name, true) ?? error(`No ${name}`)) as T;
	}

	/** The same, as this player's client has it. */
	sees<T extends Instance = BasePart>(name: string): T | undefined {
		return this.client().game.GetService("Workspace").FindFirstChild(name, true) as T | undefined;
	}

	/** A part of the HUD, by the names that lead to it. */
	hud<T extends Instance = TextLabel>(...names: string[]): T {
		const start: Instance = this.client().localPlayer().childOfClass("PlayerGui")!.instance();
		return names.reduce(
			(parent, name) => parent.FindFirstChild(name, true) ?? error(`No ${name} in the HUD`),
			start,
		) as T;
	}

	/** The words on a part of the HUD and inside it, in the player's language, one label to a line. Icons are left out. */
	reads(...names: string[]): string {
		const labels = nodeOf(this.hud(...names))
			.subtree()
			.filter((node) => hasText(node) && node.name !== "Icon" && node.get("Text") !== "");
		return labels
			.sort((a, b) => a.id < b.id)
			.map((node) => localized(node, node.get("Text")))
			.join("\n");
	}

	/** The notice that is showing, or "". */
	notice(): string {
		return this.hud("Notice", "Message").Text;
	}

	/** Presses buttons of the HUD, one after another. */
	press(...names: string[]): this {
		for (const name of names) {
			this.client().hands.press(name);
			this.world.run(0.5);
		}
		return this;
	}

	key(keyCode: Enum.KeyCode): this {
		this.client().hands.key(keyCode);
		this.world.run(0.5);
		return this;
	}

	/** Whether a part of the HUD is on the screen. */
	isShown(name: string): boolean {
		return this.client()
			.hands.look()
			.some(({ node }) => node.name === name);
	}

	/** A remote as the client has it, for what an exploiter could send. */
	remote(name: string): RemoteEvent {
		return this.client().service("ReplicatedStorage").child("ObbyRemotes")!.child(name)!.instance();
	}

	feet(): Vec {
		return this.client().avatar.body!.feet;
	}

	standsOn(): string | undefined {
		const { avatar } = this.client();
		return avatar.isReady() ? (avatar.body!.floor!.owner as Node).name : undefined;
	}

	waitUntilStanding(): this {
		assert(
			this.world.runUntil(() => this.guest.client?.avatar.isReady() === true, SPAWN_SECONDS),
			"The player never stood",
		);
		// Roblox places the body first, and then the game does.
		this.world.run(0.6);
		assert(
			this.world.runUntil(() => this.client().avatar.isReady(), SPAWN_SECONDS),
			"The player never stood",
		);
		return this;
	}

	/** Falls onto a part from just above it. */
	dropOn(name: string, seconds = 0.6): this {
		const { Position, Size } = this.find(name);
		this.client().avatar.teleport(vec.create(Position.X, Position.Y + Size.Y / 2 + 0.5, Position.Z));
		this.world.run(seconds);
		return this;
	}

	/** Steps on "Pad<from>" and each pad after it. */
	climb(from: number, to: number): this {
		for (const order of $range(from, to)) this.dropOn(`Pad${order}`);
		return this;
	}

	/** Holds a direction down. */
	walk([x, z]: number[], seconds: number, jump = false): this {
		const { avatar } = this.client();
		avatar.input = { move: vec.create(x, 0, z), jump };
		this.world.run(seconds);
		avatar.input = { move: vec.zero, jump: false };
		return this;
	}

	/** Counts the deaths from now on. */
	countDeaths(): () => number {
		let deaths = 0;
		const watch = (character: Model) =>
			nodeOf(character)
				.child("Humanoid")!
				.signal("Died")
				.connect(() => (deaths += 1));
		if (this.player.Character) watch(this.player.Character);
		this.guest.node.signal("CharacterAdded").connect(watch);
		return () => deaths;
	}

	dieAndRespawn(): this {
		this.humanoid().Health = 0;
		this.world.run(0.5);
		return this.waitUntilStanding();
	}

	leave(seconds = 1): void {
		this.guest.leave();
		this.world.run(seconds);
	}
}
