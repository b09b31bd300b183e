import { type Call, LOST_REPLY, OUTAGE, type Trouble } from "tools/engine/cloud/cloud";
import type { Dice } from "tools/util/dice";
import type { Server } from "tools/engine/server";
import type { Log } from "./log";

interface Spell {
	readonly kind: "outage" | "throttle";
	/** Missing means every server. */
	readonly server?: Server;
	readonly until: number;
}

/** The longest that a server waits for a request. */
export const TIMEOUT_SECONDS = 160;

const THROTTLED: Trouble = { error: "StandardWriteExperienceThrottled" };

/** All that goes wrong between the servers and Roblox's services. */
export class Weather {
	isCalm = false;
	/** Nothing fails, but many requests take 4 to 6 s. */
	isOnlySlow = false;

	private readonly spells: Spell[] = [];
	/** When each server's calls were in trouble. */
	private readonly troubled = new Map<Server, Array<[from: number, to: number]>>();
	/** Each run has a climate of its own, from fair to foul. */
	private readonly badLuck: number;

	constructor(
		private readonly dice: Dice,
		private readonly log: Log,
	) {
		this.badLuck = dice.pick([0, 0.03, 0.1, 0.3]);
	}

	startSpell(spell: Spell): void {
		this.spells.push(spell);
		this.log.note(`${spell.kind} for ${spell.server?.name ?? "all"} until ${"%.1f".format(spell.until)}`);
	}

	/** The longest stretch within a span in which nothing went wrong for a server. */
	longestCalm(server: Server, from: number, to: number): number {
		let longest = 0;
		for (const [start, finish] of [...(this.troubled.get(server) ?? []), [to, to]]) {
			longest = math.max(longest, math.min(start, to) - from);
			from = math.max(from, finish);
		}
		return longest;
	}

	readonly trouble = (call: Call): Trouble | undefined => {
		const [event, trouble] = this.isCalm ? [] : this.choose(call);
		if (event === undefined || !trouble) return undefined;
		this.log.event(event, `${call.server.name} ${call.method} ${call.key}`);
		if (call.target !== "MessagingService") {
			const { now } = call.server.clock;
			const spans = this.troubled.get(call.server) ?? [];
			spans.push([
				now,
				now + (event === "hang" ? TIMEOUT_SECONDS : (trouble.seconds ?? 0)) + (trouble.landsAfter ?? 0) + 0.2,
			]);
			this.troubled.set(call.server, spans);
		}
		return trouble;
	};

	private choose({ server, target }: Call): [string?, Trouble?] {
		const { dice } = this;
		if (this.isOnlySlow) {
			return target !== "MessagingService" && dice.chance(0.4) ? ["slowHop", { seconds: dice.between(4, 6) }] : [];
		}
		const spell = this.spells.find((other) => other.until > server.clock.now && (other.server ?? server) === server);
		if (spell?.kind === "outage") return ["outage", OUTAGE];
		if (target === "MessagingService") {
			const troubles = [{ isLost: true }, OUTAGE, { seconds: math.huge }];
			return dice.chance(this.badLuck * 2) ? ["lostMessage", dice.pick<Trouble>(troubles)] : [];
		}
		if (spell) return ["throttle", THROTTLED];
		if (!dice.chance(this.badLuck)) return [];
		if (dice.chance(0.1))
			return [
				"hang",
				dice.pick<Trouble>([{ seconds: math.huge }, { isUnanswered: true }, { seconds: dice.between(21, 60) }]),
			];
		return dice.pick<[string, Trouble]>([
			["forbidden", { error: "403: Forbidden" }],
			["lostReply", LOST_REPLY],
			["lateWrite", { ...LOST_REPLY, landsAfter: dice.between(0.1, 20) }],
			["slowWrite", { seconds: dice.between(1, 14) }],
		]);
	}
}
