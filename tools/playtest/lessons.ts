import { deepEqual, Tag } from "shared/for-tools";
import type { Client } from "tools/engine/client";
import { frameAt } from "tools/util/clock";
import type { Node } from "tools/engine/instances/node";
import { distanceToBounds } from "tools/physics/distance";
import { sourceOf } from "tools/util/source";
import { handlesOf } from "./handles";
import { Lookout } from "./lookout";
import type { Piece } from "tools/bot/piece";
import type { Handle } from "tools/bot/puppet";
import type { Router } from "tools/bot/router";

/** What a script does this soon after a touch was done by it. */
const SOON_FRAMES = 30;
const FADE_FRAMES = 5 * 60;
const TELEPORT_STUDS = 10;
const CURIOUS_STUDS = 150;
const BOOST_FRAMES = 90;

/** What the bot finds out by playing, of a course whose scripts it cannot read. */
export class Lessons {
	/** Grows with each thing that it learns the hard way. */
	count = 0;
	readonly lookout: Lookout;

	private readonly touchedAt = new Map<Piece, number>();
	private readonly firstTouchedAt = new Map<Piece, number>();
	/** Pads and coins. */
	private readonly harmless: Set<Piece>;
	private health = 0;
	private lastFeet?: Vec;
	private lastRise = 0;
	private walkSpeed = 0;
	private isStale = false;

	constructor(
		private readonly client: Client,
		private readonly router: Router,
	) {
		const { terrain } = router;
		this.lookout = new Lookout(client, terrain);
		this.harmless = new Set(
			terrain.piecesOfAll([...terrain.survey.tagged(Tag.checkpoint), ...terrain.survey.tagged(Tag.coin)]),
		);
		client.avatar.onTouch = (part) => this.onTouch(part);
	}

	/** Before each search. Says whether there is news. */
	catchUp(): boolean {
		const { avatar } = this.client;
		const { terrain } = this.router;
		// A player who is hastened for a while counts on no more than before.
		const { walkSpeed, jumpSpeed, gravity } = avatar.abilities ?? terrain.abilities;
		const isBoosted = terrain.filed.some(
			(piece) => piece.boost && this.framesSince(piece) < piece.boost.frames + SOON_FRAMES * 4,
		);
		const abilities = {
			walkSpeed: isBoosted || walkSpeed <= 0 ? terrain.abilities.walkSpeed : walkSpeed,
			jumpSpeed,
			gravity,
		};
		const isOther = !deepEqual(abilities, terrain.abilities) && gravity > 0;
		if (isOther) terrain.abilities = abilities;
		const isNews = this.lookout.update(avatar.body!.feet) || this.isStale || isOther;
		if (isNews) this.router.forget();
		this.isStale = false;
		return isNews;
	}

	/** Parts with a script on them that it has not touched yet, the nearest first. One may open the way. */
	curiosities(): Piece[] {
		const { feet } = this.client.avatar.body!;
		const studs = (piece: Piece): number => distanceToBounds(piece.bounds, feet);
		return this.withScripts()
			.filter((piece) => !this.touchedAt.has(piece) && !piece.isDeadly && studs(piece) < CURIOUS_STUDS)
			.sort((a, b) => studs(a) < studs(b));
	}

	/** What it could click or trigger, the nearest first. */
	handles(): Handle[] {
		const studs = ({ feet }: Handle): number => vec.magnitude(feet.sub(this.client.avatar.body!.feet));
		return handlesOf(this.client)
			.filter((handle) => studs(handle) < CURIOUS_STUDS)
			.sort((a, b) => studs(a) < studs(b));
	}

	/** Each frame. */
	observe(): void {
		const { avatar } = this.client;
		const [health, body] = [avatar.humanoid()?.get<number>("Health") ?? 0, avatar.body];
		const [cause, lastFeet, lastRise, walkSpeed] = [this.suspect(), this.lastFeet, this.lastRise, this.walkSpeed];
		const isHurt = health < this.health;
		[this.health, this.lastFeet, this.lastRise] = [
			health,
			avatar.isAlive() ? body?.feet : undefined,
			body?.velocity.y ?? 0,
		];
		this.walkSpeed = avatar.abilities?.walkSpeed ?? 0;
		this.lookForFading();
		if (!cause || !body) return;
		if (isHurt) this.avoid(cause);
		else if (!lastFeet || !this.lastFeet) return;
		else if (vec.magnitude(body.feet.sub(lastFeet)) > TELEPORT_STUDS) this.learn(cause, "teleportsTo", body.feet);
		else if (body.velocity.y > lastRise + 1 && body.velocity.y > this.router.terrain.abilities.jumpSpeed + 1)
			this.learn(cause, "launchSpeed", body.velocity.y);
		else if (this.walkSpeed > walkSpeed && walkSpeed > 0)
			this.learn(cause, "boost", { walkSpeed: this.walkSpeed, frames: BOOST_FRAMES });
	}

	private onTouch(part: Node): void {
		const [piece, now] = [this.lookout.pieceFor(part), frameAt(this.client.clock.now)];
		if (!piece) return;
		if (this.framesSince(piece) > SOON_FRAMES && this.isScripted(piece)) this.firstTouchedAt.set(piece, now);
		this.touchedAt.set(piece, now);
	}

	private framesSince(piece: Piece): number {
		return frameAt(this.client.clock.now) - (this.touchedAt.get(piece) ?? -math.huge);
	}

	private isScripted(piece: Piece): boolean {
		return (
			!this.harmless.has(piece) &&
			!piece.isPortal &&
			!this.router.terrain.acting.has(piece) &&
			this.lookout.isListenedTo(piece)
		);
	}

	private withScripts(): Piece[] {
		return this.router.terrain.all.filter((piece) => this.isScripted(piece));
	}

	/** The part with a script that it has touched last, if that was just now. */
	private suspect(): Piece | undefined {
		let found: Piece | undefined;
		for (const [piece, at] of this.firstTouchedAt) {
			if (this.framesSince(piece) <= SOON_FRAMES && (!found || at > this.firstTouchedAt.get(found)!)) found = piece;
		}
		return found;
	}

	private lookForFading(): void {
		for (const [piece, at] of this.firstTouchedAt) {
			const last = this.lookout.timelines.get(piece)?.latest();
			if (this.framesSince(piece) > FADE_FRAMES) this.firstTouchedAt.delete(piece);
			else if (piece.fadesAfterFrames !== undefined) continue;
			else if (
				last &&
				last.frame >= at &&
				piece.still.canCollide &&
				last.solid?.canCollide !== true &&
				!piece.isTimed
			) {
				for (const twin of this.twinsOf(piece)) this.learn(twin, "fadesAfterFrames", last.frame - at);
			}
		}
	}

	private learn<Key extends "teleportsTo" | "launchSpeed" | "boost" | "fadesAfterFrames" | "isDeadly">(
		piece: Piece,
		key: Key,
		value: Piece[Key],
	): void {
		if (piece[key] !== undefined) return;
		piece[key] = value;
		this.router.terrain.refile(piece);
		[this.isStale, this.count] = [true, this.count + 1];
	}

	/** Those that look the same, and hold the same scripts. */
	private twinsOf(piece: Piece): Piece[] {
		const looksOf = ({ part }: Piece): string => {
			const scripts = part.GetChildren().filter((child) => child.IsA("BaseScript"));
			const code = scripts.map((source) => sourceOf(source as LuaSourceContainer)).join();
			return code === "" ? `${part.Name} ${part.Color} ${part.Material} ${part.GetTags().join()}` : code;
		};
		const looks = looksOf(piece);
		return this.withScripts().filter((other) => looksOf(other) === looks);
	}

	private avoid(killer: Piece): void {
		if (killer.isDeadly) return;
		const wasVisible = this.lookout.timelines.get(killer)?.at(this.touchedAt.get(killer)!).isVisible;
		for (const piece of this.twinsOf(killer)) {
			piece.harmsArms = true;
			// What comes and goes is taken to harm only as it looked then.
			this.learn(piece, "isDeadly", (frame) => {
				const seen = piece.isTimed ? piece.looks?.(frame) : undefined;
				return !seen || (seen.solid?.canTouch === true && (seen.isVisible || wasVisible === false));
			});
		}
	}
}
