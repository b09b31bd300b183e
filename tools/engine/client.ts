import { Avatar } from "./characters/avatar";
import { giveCameraTo, moveCameraWithBody } from "./characters/camera";
import { addBodySounds } from "./characters/sounds";
import { clone } from "./instances/clone";
import { Realm } from "./realm";
import type { Guest } from "./guest";
import { PlayersHands } from "./gui/players-hands";
import { type Screen, SCREENS } from "./gui/screens";
import type { Node } from "./instances/node";
import { restore, type Snapshot } from "./net/snapshot";
import { Runtime } from "./runtime";

const LATE_LIMB_SECONDS = 0.05;

/** One player's machine. */
export class Client extends Realm {
	readonly isServer = false;
	readonly hands = new PlayersHands(this);
	readonly screen: Screen;
	readonly avatar: Avatar;
	readonly runtime: Runtime;

	constructor(
		readonly guest: Guest,
		services: Snapshot[],
	) {
		super(guest.server.world, `${guest.node.name}'s client`, guest.server.deferredSignals, guest.server.inStudio);
		this.screen = guest.options.screen ?? SCREENS[0];
		this.frames.rates = guest.options.frameRates ?? this.frames.rates;
		this.frames.isHidden = guest.options.hiddenViewport === true;
		for (const service of services) restore(this, service).setParent(this.root);
		this.service("Players").store("LocalPlayer", this.localPlayer());
		this.localPlayer()
			.signal("CharacterAdded")
			.connect(() => this.resetGuis());
		const workspace = this.service("Workspace");
		const camera = workspace.childOfClass("Camera") ?? this.add("Camera", "Camera", workspace);
		camera.store("ViewportSize", new Vector2(this.screen.width, this.screen.height));
		workspace.store("CurrentCamera", camera);
		this.avatar = new Avatar(this);
		if (guest.options.movesCamera === true) moveCameraWithBody(this);
		this.runtime = new Runtime(this);
	}

	localPlayer(): Node {
		return this.shared.get(this.guest.node.id)!;
	}

	startScripts(): void {
		const { beforeClient } = this.guest.server.options;
		if (beforeClient) this.scheduler.spawn(beforeClient, this);
		const folder = this.add("PlayerScripts", "PlayerScripts", this.localPlayer());
		const starters = this.service("StarterPlayer").childOfClass("StarterPlayerScripts")?.children ?? [];
		for (const starter of starters) {
			const copy = clone(starter);
			copy.setParent(folder);
			if (this.guest.server.place.isOurs(starter)) this.runtime.startAll(copy, "LocalScript");
		}
		this.runtime.startTheirs();
	}

	/** Puts a node from the server into the tree. A character comes empty, and then part by part. */
	receive(node: Node, parentId: number | undefined): void {
		const late = node.childOfClass("Humanoid") ? [...node.children] : [];
		for (const child of late) child.setParent(undefined);
		node.setParent(parentId === undefined ? this.root : this.shared.get(parentId));
		if (node.className === "Player") this.service("Players").fire("PlayerAdded", node.instance());

		// A reference to a character can come before the character does.
		for (const player of late.isEmpty() ? [] : this.service("Players").children) {
			if (player.get("Character") === node) player.react("Character");
		}
		for (const child of late) this.clock.after(LATE_LIMB_SECONDS, () => child.isDestroyed || child.setParent(node));
		if (!late.isEmpty()) this.clock.after(LATE_LIMB_SECONDS, () => this.setUpBody(node));
	}

	lose(node: Node, isDestroyed: boolean): void {
		if (node.className === "Player") this.service("Players").fire("PlayerRemoving", node.instance());
		if (isDestroyed) node.destroy();
		else node.setParent(undefined);
	}

	/** What Roblox's own scripts do once a player's body is whole. */
	private setUpBody(character: Node): void {
		const player = this.service("Players").children.find((other) => other.get("Character") === character);
		const humanoid = character.childOfClass("Humanoid");
		const root = character.child("HumanoidRootPart");
		if (!player || !humanoid || !root) return;
		addBodySounds(root, humanoid);
		if (player === this.localPlayer()) giveCameraTo(this, humanoid);
	}

	private resetGuis(): void {
		for (const gui of [...this.localPlayer().childOfClass("PlayerGui")!.children]) {
			// The server resets those that it has put there.
			if (gui.get("ResetOnSpawn") !== false && !this.shared.has(gui.id)) gui.destroy();
		}
	}
}
