import type { Client } from "tools/engine/client";
import { frameAt } from "tools/util/clock";
import { currentOwner } from "tools/engine/core/owner";
import type { Observer } from "tools/engine/realm";
import type { Node } from "tools/engine/instances/node";
import { distanceToBounds } from "tools/physics/distance";
import { bounceOf } from "tools/physics/body";
import { solidOf } from "tools/physics/solid";
import type { Piece } from "tools/bot/piece";
import type { Terrain } from "tools/bot/terrain";
import { type Sighting, Timeline } from "tools/bot/timeline";

const WATCHED = new Set(["CFrame", "Size", "CanCollide", "CanTouch", "Velocity", "RotVelocity", "Transparency"]);
/** A server's change takes this long to reach the client. */
const LAG_FRAMES = 3;
const IN_SIGHT_STUDS = 150;
const RECENT_FRAMES = 600;
const SWEEP_SAMPLES = 36;

/** Watches what the maker's scripts do to the parts, and keeps the bot's picture of the course true. */
export class Lookout {
	readonly timelines = new Map<Piece, Timeline>();

	/** By the ids of their nodes. */
	private readonly pieces = new Map<number, Piece>();
	private readonly nodes = new Map<Piece, Node>();
	private readonly changed = new Set<Piece>();

	constructor(
		private readonly client: Client,
		private readonly terrain: Terrain,
	) {
		const { server } = client.guest;
		const workspace = server.service("Workspace");
		// Scripts have run before the player came.
		for (const part of workspace.subtree())
			if (part.isA("BasePart") && (!part.properties.isEmpty() || part.id > 0)) this.see(part);
		for (const [id, node] of server.shared)
			if (id < 0 && !node.isInWorkspace() && this.terrain.pieces.has(node.blueprint!.source)) this.see(node);
		server.observers.push(this.observer(() => true));
		client.observers.push(this.observer(() => currentOwner() !== undefined));
	}

	/** Missing for a part that is no piece of the course, such as a limb. */
	pieceFor(node: Node): Piece | undefined {
		return this.pieces.get(node.id) ?? (node.id < 0 ? this.terrain.pieces.get(node.blueprint!.source) : undefined);
	}

	/** Whether a script listens for touches of it, on either side. */
	isListenedTo(piece: Piece): boolean {
		const id = this.nodes.get(piece)?.id ?? this.client.guest.server.place.blueprint.idOf(piece.part) ?? 0;
		return [this.client, this.client.guest.server].some(
			({ shared }) => (shared.get(id)?.signals?.get("Touched")?.listenerCount() ?? 0) > 0,
		);
	}

	/** Whether something nearby keeps changing, in no way that it has made out yet. */
	isPuzzledAt(feet: Vec): boolean {
		const now = frameAt(this.client.clock.now);
		// At first, scripts have had no time to show what they do.
		return (
			now < RECENT_FRAMES / 2 ||
			[...this.timelines].some(
				([piece, timeline]) =>
					!piece.isTimed &&
					now - timeline.latest()!.frame < RECENT_FRAMES &&
					distanceToBounds(piece.bounds, feet) < IN_SIGHT_STUDS / 2,
			)
		);
	}

	/** Brings the terrain up to date, with the cycles of what lies near. Says whether anything has changed. */
	update(feet: Vec): boolean {
		const now = frameAt(this.client.clock.now);
		const due = [...this.changed].filter(
			(piece) =>
				this.timelines.get(piece)!.sightings.size() === 1 || distanceToBounds(piece.bounds, feet) < IN_SIGHT_STUDS,
		);
		for (const piece of due.sort((a, b) => this.nodes.get(a)!.id < this.nodes.get(b)!.id)) {
			this.see(this.nodes.get(piece)!);
			this.changed.delete(piece);
			this.revise(piece, this.timelines.get(piece)!, now);
			this.terrain.refile(piece);
		}
		return !due.isEmpty();
	}

	private observer(isScripts: () => boolean): Observer {
		return {
			changed: (node, property) => WATCHED.has(property) && node.isA("BasePart") && isScripts() && this.see(node),
			moved: (root) => isScripts() && root.subtree().forEach((node) => node.isA("BasePart") && this.see(node)),
		};
	}

	private see(node: Node): void {
		const isThere = node.isInWorkspace();
		if (node.className === "Terrain" || node.properties.has("_Offset") || node.properties.has("_Moves")) return;
		const isWorn = node.parent?.isA("Tool") === true || node.parent?.isA("Accoutrement") === true;
		const piece = this.pieceFor(node) ?? (isThere && !isWorn ? this.pieceOfNew(node) : undefined);
		// The game's own obstacles are known by their tags.
		if (!piece || this.terrain.acting.has(piece)) return;
		const timeline = this.timelines.get(piece) ?? this.timelines.set(piece, new Timeline()).get(piece)!;
		this.nodes.set(piece, node);
		this.changed.add(piece);
		// What keeps moving out of sight is looked at when the bot comes near.
		const feet = this.client.avatar.body?.feet;
		if (timeline.sightings.size() > 3 && feet && distanceToBounds(piece.bounds, feet) > IN_SIGHT_STUDS)
			return timeline.blink();
		timeline.add({
			frame: frameAt(this.client.clock.now) + (node.realm.isServer ? LAG_FRAMES : 0),
			solid: isThere ? solidOf(piece, node.className, (property) => node.get(property)) : undefined,
			isVisible: node.get<number>("Transparency") < 1,
		});
	}

	private pieceOfNew(node: Node): Piece {
		const part = new Instance("Part");
		[part.Name, part.CFrame, part.Size] = [node.name, node.get("CFrame"), node.get("Size")];
		return this.pieces.set(node.id, this.terrain.pieceOf(part)).get(node.id)!;
	}

	private revise(piece: Piece, timeline: Timeline, now: number): void {
		// What gives way under a player comes back.
		if (piece.fadesAfterFrames !== undefined) return;
		const [last, cycle] = [timeline.latest()!, timeline.cycle(now)];
		const seen =
			cycle === undefined
				? [last]
				: table.create(SWEEP_SAMPLES, 0).map((_, index) => timeline.at(last.frame - (cycle * index) / SWEEP_SAMPLES));
		const solids = seen.mapFiltered(({ solid }) => solid);
		const still = solids.find(({ canCollide }) => canCollide) ??
			solids[0] ?? { ...piece.still, canCollide: false, canTouch: false };
		if (bounceOf(piece.still) !== undefined || bounceOf(still) !== undefined)
			piece.launchSpeed = still.canCollide ? bounceOf(still) : undefined;
		[piece.still, piece.bounds, piece.isTimed, piece.at, piece.isGone] = [
			still,
			still,
			cycle !== undefined,
			undefined,
			undefined,
		];
		if (cycle === undefined) return;

		const foreseen = (frame: number): Sighting =>
			timeline.at(last.frame - cycle + 1 + ((frame - last.frame - 1) % cycle));
		piece.isGone = (frame) =>
			foreseen(frame).solid === undefined ||
			(still.canCollide && !foreseen(frame).solid!.canCollide && !piece.isDeadly);
		piece.looks = foreseen;
		if (
			solids.every(
				({ centre, axes, half }) =>
					centre === still.centre && axes[0] === still.axes[0] && axes[1] === still.axes[1] && half === still.half,
			)
		)
			return;
		piece.at = (frame) => foreseen(frame).solid ?? still;
		piece.bounds = solids.reduce(
			(all, { low, high }) => ({ low: vec.min(all.low, low), high: vec.max(all.high, high) }),
			piece.bounds,
		);
	}
}
