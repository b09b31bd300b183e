import { type Pad, type Problem, problemWith } from "shared/for-tools";
import type { Moment } from "tools/bot/forecast";
import type { Piece } from "tools/bot/piece";
import type { Step } from "tools/bot/planner";
import { Router, type Search } from "tools/bot/router";
import { EXPERT, EXPERT_SPEED } from "tools/bot/scout/skill";
import type { Terrain } from "tools/bot/terrain";
import { type Difficulty, rateRoute } from "./difficulty";
import { Doubts } from "./doubts";
import { describeWay, findGap, nameOf } from "./gap";
import { markOfLeg, testedAs } from "./tested";

/** A tight squeeze is looked for with this share of the usual budget. */
const SIDLING_EFFORT = 0.5;
const CAREFUL = { fromDifficulty: 0.05, player: { hazardMargin: 1, daring: 0.75 } };
const TIMING_MATTERS_STUDS = 12;

export interface Verdict {
	/** A plain player's way, if there is one. */
	readonly route?: Step[];
	/** Of that way. */
	readonly difficulty?: Difficulty;
	/** Missing if there is a way, or the maker has tested it. */
	readonly problem?: Problem;
	/** With a problem: the text that Tested takes for the leg as it is. */
	readonly mark?: string;
	/** With no way: what a player gets to. */
	readonly reached?: ReadonlySet<Piece>;
}

export type JudgeLeg = (from: Pad, to: ReadonlyArray<Pad>) => Verdict;

interface Leg {
	readonly from: Pad;
	readonly to: Pad;
	readonly start: Moment;
	readonly goals: ReadonlyArray<Piece>;
}

/** Whether the best of players could get there. If they could not, `doubt` is what may help them all the same. */
interface Outlook {
	readonly outcome: "open" | "shut" | "unknown";
	readonly doubt?: string;
}

const OPEN: Outlook = { outcome: "open" };

function centreOf(terrain: Terrain, { part }: Pad): Vec {
	return terrain.pieces.get(part)!.still.centre;
}

/** A sentence for a pad that may have the wrong order, or "". */
export function orderHint(terrain: Terrain, from: Pad, to: Pad): string {
	const goal = centreOf(terrain, to);
	const near = vec.magnitude(centreOf(terrain, from).sub(goal)) / 2;
	const { stages } = terrain.survey.courseOf(from);
	const isCloser = (other: Pad): boolean => vec.magnitude(centreOf(terrain, other).sub(goal)) < near;
	if (!stages.some(([other]) => other.order < from.order && isCloser(other))) return "";
	return `Is each Order right? This one is ${to.order} and follows ${from.order}, but an earlier pad lies far closer. `;
}

function isSameWay(one: ReadonlyArray<Step>, other: ReadonlyArray<Step>): boolean {
	const endsAlike = (step: Step, index: number): boolean =>
		step.end.frame === other[index].end.frame && step.end.body.feet === other[index].end.body.feet;
	return one.size() === other.size() && one.every(endsAlike);
}

class Judge {
	private readonly terrain: Terrain;
	private readonly expert: Router;
	private readonly sidler: Router;
	private readonly careful: Router;
	private doubts?: Doubts;

	constructor(
		private readonly router: Router,
		private readonly scripts: ReadonlyArray<LuaSourceContainer>,
	) {
		const terrain = (this.terrain = router.terrain);
		const { abilities } = terrain;
		this.expert = new Router(
			terrain.forPlayer({ abilities: { ...abilities, walkSpeed: abilities.walkSpeed * EXPERT_SPEED } }),
		);
		this.careful = new Router(terrain.forPlayer(CAREFUL.player));
		this.sidler = new Router(terrain.forPlayer({ hasArms: false }), SIDLING_EFFORT);
	}

	judge(from: Pad, pads: ReadonlyArray<Pad>): Verdict {
		const { router, terrain } = this;
		const { survey } = terrain;
		const start = { ...router.standingOn(from), avoids: router.startsOfOthers(survey.courseOf(from)) };
		const goals = terrain.piecesOfAll(pads.map(({ instance }) => instance));
		const leg = { from, to: pads[0], start, goals };
		const tested = testedAs(pads, survey.report);
		const plain = router.search(start, goals);
		if (plain.route) return this.easiestWay(leg, plain.route);

		const reached = new Set([
			terrain.pieces.get(from.part)!,
			...plain.reached(),
			...(plain.scouting?.reached ?? new Set<never>()),
		]);
		const [code, rest] = this.faultOf(leg, plain, reached);
		const mark = markOfLeg(terrain, from, leg.to);
		const problem = (name: string, words: string, severity?: "error"): Verdict => ({
			problem: problemWith(leg.to.instance, name, words, severity),
			mark,
			reached,
		});
		if (tested === undefined) {
			const advice = `${orderHint(terrain, from, leg.to)}If you have made it yourself, give this pad a Tested attribute with the text "${mark}".`;
			return problem(code, `${rest} ${advice}`, code === "unreachable" ? "error" : undefined);
		}
		// The mark of this very leg shows that it was crossed as it stands, whatever the tools think.
		if (tested === mark || (tested === true && code !== "unreachable")) return { reached };
		const why = tested === true ? "but no way to it can be seen" : "but the way to it has changed since";
		return problem(
			"stale-test",
			`is marked as Tested, ${why}. It ${rest} If you have made it as it is now, set Tested to the text "${mark}".`,
		);
	}

	/** The bot's first way may be a daring short cut, which says nothing of the leg. */
	private easiestWay({ start, goals }: Leg, route: Step[]): Verdict {
		const difficulty = rateRoute(this.terrain, start, route);
		const careful = difficulty.overall > CAREFUL.fromDifficulty ? this.careful.glanceAfresh(start, goals) : undefined;
		const ofCareful = careful && !isSameWay(careful, route) && rateRoute(this.careful.terrain, start, careful);
		return ofCareful && ofCareful.overall < difficulty.overall
			? { route: careful, difficulty: ofCareful }
			: { route, difficulty };
	}

	private faultOf(leg: Leg, plain: Search, reached: ReadonlySet<Piece>): [code: string, rest: string] {
		const { terrain } = this;
		const origin = `from ${terrain.survey.describePad(leg.from)}`;
		const { text, fix, isBlocked } = findGap(terrain, reached, terrain.pieces.get(leg.to.part)!);
		const gap = `${text}.${this.exitHint(leg, plain)}`;
		const notProven = (why: string): [string, string] => [
			"not-proven",
			`is not proven to be reachable ${origin}: ${why} try it in Studio.`,
		];

		const { outcome, doubt } = plain.scouting?.outcome === "open" ? OPEN : this.outlookOf(leg);
		if (doubt !== undefined) return notProven(`${gap} But ${doubt}, so`);
		if (outcome === "shut") return ["unreachable", `cannot be reached ${origin}: ${gap} ${fix}`];
		if (outcome === "unknown")
			return notProven(`the search ran out before it had tried every way. Where it got to, ${gap} So`);

		if (plain.outcome !== "ruledOut" && this.isTightSqueeze(leg, reached)) {
			const why = "only by a way between hazards that is narrower than a player's arms, which span 4 studs. Widen it.";
			return ["tight-squeeze", `can be reached ${origin}, ${why}`];
		}
		const { hitch } = plain;
		const timed = hitch && (this.timedAt(hitch.to) ?? this.timedAt(hitch.from));
		if (timed) return notProven(`the bot finds no moment at which it gets past ${nameOf(timed, terrain)}, so`);
		const where = hitch && `the bot fails on the way ${describeWay(terrain, hitch.from, hitch.to)}.`;
		const trick = !hitch && isBlocked ? " It takes a trick, such as a wall hop, if it can be done at all." : "";
		const advice = `Most players will fail there. ${hitch ? "Make that jump easier." : fix}`;
		return ["hard-jump", `needs a good player to get there ${origin}: ${where ?? gap}${trick} ${advice}`];
	}

	private outlookOf({ start, goals }: Leg): Outlook {
		const { router, expert } = this;
		const outcome = expert.rulesOut(start, goals) ? "shut" : router.scout(start, goals, EXPERT).outcome;
		if (outcome === "open") return OPEN;
		return { outcome, doubt: (this.doubts ??= new Doubts(this.terrain, this.scripts)).onLeg(router, start, goals) };
	}

	private isTightSqueeze({ start, goals }: Leg, reached: ReadonlySet<Piece>): boolean {
		const isByHazard = ({ bounds }: Piece): boolean =>
			this.terrain.grid
				.within({ low: bounds.low.sub(vec.one.mul(3)), high: bounds.high.add(vec.one.mul(5)) })
				.some(({ harmsArms }) => harmsArms === true);
		return [...reached].some(isByHazard) && this.sidler.search(start, goals).route !== undefined;
	}

	private timedAt(piece: Piece): Piece | undefined {
		if (piece.isTimed || (piece.gate ?? piece.fadesAfterFrames ?? piece.launchSpeed) !== undefined) return piece;
		const near = vec.one.mul(TIMING_MATTERS_STUDS);
		return this.terrain.timed.within({ low: piece.bounds.low.sub(near), high: piece.bounds.high.add(near) })[0];
	}

	private exitHint({ from, to, start }: Leg, plain: Search): string {
		const [first, last] = [centreOf(this.terrain, from), centreOf(this.terrain, to)];
		const near = this.terrain.around(first.add(last).div(2), vec.magnitude(last.sub(first)) / 2);
		const exit = near.find((piece) => piece.isPortal ?? start.avoids!.has(piece));
		if (!exit || plain.outcome === "ruledOut") return "";
		return ` The way must keep clear of ${exit.part.GetFullName()}, which leads out of the course.`;
	}
}

/** It plays a leg in the bot's mind, with the place's own gravity and jump. Where that fails, it asks whether anyone could. */
export function legJudge(router: Router, foreignScripts: ReadonlyArray<LuaSourceContainer>): JudgeLeg {
	const judge = new Judge(router, foreignScripts);
	return (from, to) => judge.judge(from, to);
}
