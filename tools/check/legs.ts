import { type Pad, type Problem, problemWith, readAttribute, type Report, yesOrNo } from "shared/for-tools";
import type { Step } from "tools/bot/planner";
import { Router } from "tools/bot/router";
import type { Piece } from "tools/bot/piece";
import { jumpHeight, type Terrain } from "tools/bot/terrain";
import { jumpSpeed } from "tools/physics/body";
import { Doubts } from "./doubts";
import { findGap } from "./gap";

const DOUBT_MARGIN_STUDS = 20;
/** No mesh, loose part or quicker walk makes up for this much. */
const VAST_STUDS = 60;
/** Good players jump late and catch ledges with their legs. At the usual settings that makes 13 studs across, or 9 up. */
const EXPERT = { speed: 1.15, higherStuds: 2.7, effort: 0.5 };

function expertIn(terrain: Terrain): Router {
	const { gravity, walkSpeed } = terrain.abilities;
	const height = jumpHeight(terrain.abilities) + EXPERT.higherStuds;
	const abilities = { gravity, walkSpeed: walkSpeed * EXPERT.speed, jumpSpeed: jumpSpeed(gravity, height) };
	return new Router(terrain.forPlayer({ abilities, hasArms: false }), EXPERT.effort);
}

export interface Verdict {
	/** A plain player's way, if there is one. */
	readonly route?: Step[];
	/** Missing if there is a way, or the maker has tested it. */
	readonly problem?: Problem;
	/** With no way: what a player gets to. */
	readonly reached?: ReadonlySet<Piece>;
}

/** Whether the maker answers for the way to these pads. */
export function isTested(pads: ReadonlyArray<Pad>, report: Report): boolean {
	return pads.some(({ instance }) => readAttribute(instance, "Tested", yesOrNo, report) === true);
}

export type JudgeLeg = (from: Pad, to: ReadonlyArray<Pad>) => Verdict;

/** It plays a leg in the bot's mind, with the place's own gravity and jump, and where that fails, as an expert would. */
export function legJudge(router: Router, foreignScripts: ReadonlyArray<LuaSourceContainer>): JudgeLeg {
	const { terrain } = router;
	const { survey } = terrain;
	const { report } = survey;
	const expert = expertIn(terrain);
	const sidler = new Router(terrain.forPlayer({ abilities: terrain.abilities, hasArms: false }), EXPERT.effort);
	let doubts: Doubts | undefined;

	function apart(a: Pad, b: Pad): number {
		return vec.magnitude(terrain.pieces.get(a.part)!.still.centre.sub(terrain.pieces.get(b.part)!.still.centre));
	}

	function advice(from: Pad, to: Pad): string {
		const half = apart(from, to) / 2;
		const isOutOfTurn = survey
			.courseOf(from)
			.stages.some(([other]) => other.order < from.order && apart(other, to) < half);
		const hint = `Is each Order right? This one is ${to.order} and follows ${from.order}, but an earlier pad lies far closer. `;
		return `${isOutOfTurn ? hint : ""}If you have made it yourself, give this pad a true Tested attribute.`;
	}

	return (from, pads) => {
		if (isTested(pads, report)) return {};
		const avoids = router.startsOfOthers(survey.courseOf(from));
		const start = { ...router.standingOn(from), avoids };
		const goals = terrain.piecesOfAll(pads.map(({ instance }) => instance));
		const plain = router.search(start, goals);
		if (plain.route) return { route: plain.route };

		const [first, goal] = [terrain.pieces.get(from.part)!, terrain.pieces.get(pads[0].part)!];
		const reached = new Set([first, ...plain.reached()]);
		const gap = findGap(terrain, reached, goal);
		const origin = `from ${survey.describePad(from)}`;
		const halfway = goal.still.centre.sub(first.still.centre).div(2);
		const middle = first.still.centre.add(halfway);
		const exit = terrain.around(middle, vec.magnitude(halfway)).find((piece) => piece.isPortal ?? avoids.has(piece));
		const isBlocked = exit !== undefined && plain.outcome !== "ruledOut";
		const ofExit = isBlocked
			? `The way must keep clear of ${exit.part.GetFullName()}, which leads out of the course. `
			: "";
		const verdict = (code: string, rest: string, severity?: "error"): Verdict => ({
			problem: problemWith(pads[0].instance, code, `${rest} ${ofExit}${advice(from, pads[0])}`, severity),
			reached,
		});

		const skilled = expert.search(start, goals);
		const hasHazards = plain.outcome !== "ruledOut" && terrain.filed.some(({ harmsArms }) => harmsArms === true);
		if (skilled.route && hasHazards && sidler.search(start, goals).route) {
			const why = `only by a way between hazards that is narrower than a player's arms, which span 4 studs. Widen it.`;
			return verdict("tight-squeeze", `can be reached ${origin}, ${why}`);
		}
		if (skilled.route && (plain.outcome !== "gaveUp" || gap.shortfall > 0))
			return verdict("hard-jump", `needs a good player to get there ${origin}: ${gap.text}. Most will fall short.`);

		const doubt = (doubts ??= new Doubts(terrain, foreignScripts)).around(
			middle,
			vec.magnitude(halfway) + DOUBT_MARGIN_STUDS,
			skilled.outcome === "ruledOut" && gap.shortfall > VAST_STUDS,
		);
		const isSure = skilled.outcome === "ruledOut" || skilled.outcome === "exhausted";
		if (isSure && doubt === undefined)
			return verdict("unreachable", `cannot be reached ${origin}: ${gap.text}. Close the gap.`, "error");
		const why = isSure
			? `${gap.text}. But ${doubt}, so`
			: `the search ran out before it had tried every way. Where it got to, ${gap.text}. So`;
		return verdict("not-proven", `is not proven to be reachable ${origin}: ${why} try it in Studio.`);
	};
}
