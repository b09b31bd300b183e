import { findCourse, LOBBY, type NamedCourse, type Pad, quote } from "shared/for-tools";
import type { Bot } from "tools/bot/bot";
import type { Piece } from "tools/bot/piece";
import type { Router } from "tools/bot/router";

/** How long the server may take to answer, and then to put the body in its place. */
const ANSWER_SECONDS = 3;
const PLACING_SECONDS = 1;

/** A place that the menu leads to: the lobby, or a course that the bot has played. */
interface Origin {
	readonly name: string;
	readonly pad: Pad;
	/** It takes stage select to get back to that pad. */
	readonly isGoingBack?: boolean;
}

/** Takes one bot through every course of a place, each after the one that it requires. */
export class Tour {
	/** The courses to which it found no way. */
	readonly carriedInto: NamedCourse[] = [];
	readonly failures: string[] = [];

	private readonly played: NamedCourse[] = [];
	/** The ways that it has looked for, so that it looks for none twice. */
	private readonly tried = new Set<string>();

	constructor(
		private readonly router: Router,
		private readonly chooseInMenu: (choice: "EnterCourse" | "SelectStage", value: string | number) => void,
	) {}

	/** It runs on the bot's own thread. */
	lead(bot: Bot): undefined {
		const { survey } = this.router.terrain;
		// The server may still be putting a newcomer in their place.
		if (survey.hasChoice()) this.settle(bot);
		for (let open = this.openCourses(bot); !open.isEmpty(); open = this.openCourses(bot)) {
			const course =
				open.find(({ name }) => bot.isIn(name)) ?? open.find((other) => this.walkInto(bot, other)) ?? open[0];
			this.played.push(course);
			const failure = this.carryInto(bot, course) ?? this.play(bot, course);
			if (failure !== undefined) this.failures.push(failure);
		}
		for (const { name, requires } of survey.courses.filter((course) => !this.played.includes(course))) {
			const cause = findCourse(survey.courses, requires!) ? "which the bot has not finished" : "which this place lacks";
			this.failures.push(`The course ${quote(name)} stayed locked, as it requires ${quote(requires)}, ${cause}.`);
		}
	}

	/** Those that are not locked, and have yet to be played. */
	private openCourses(bot: Bot): NamedCourse[] {
		const { courses } = this.router.terrain.survey;
		function isUnlocked({ name, requires }: NamedCourse): boolean {
			if (requires === undefined || bot.isIn(name)) return true;
			const required = findCourse(courses, requires);
			return required !== undefined && bot.runs.get(required)?.stage === required.stages.size();
		}
		return courses.filter((course) => !this.played.includes(course) && isUnlocked(course));
	}

	private play(bot: Bot, course: NamedCourse): string | undefined {
		const failure = bot.play(course, () => this.goTo(bot, course.name));
		// A portal or a script at the finish may take it elsewhere.
		if (this.router.terrain.survey.hasChoice()) this.settle(bot);
		return failure;
	}

	/** The lobby first, then the courses that it has played, the latest first, and at last their starts. */
	private origins(bot: Bot): Origin[] {
		const origins: Origin[] = [];
		for (const course of this.played) {
			const run = bot.runs.get(course);
			// The menu leads to a tower's first pad, but the bot may still stand at its top.
			const isAtStart = course.isTower && !bot.isIn(course.name);
			if (run)
				origins.unshift({ name: course.name, pad: course.stages[isAtStart ? 0 : math.max(run.stage - 1, 0)][0] });
			if (run && !course.isTower) origins.push({ name: course.name, pad: course.stages[0][0], isGoingBack: true });
		}
		const [spawn] = this.router.terrain.survey.lobby;
		if (spawn !== undefined) origins.unshift({ name: LOBBY, pad: spawn });
		return origins;
	}

	/** Its portals, and its first pad. */
	private entrancesOf({ name, stages }: NamedCourse): Piece[][] {
		const { terrain } = this.router;
		const portals = terrain.piecesOfAll(terrain.survey.portalsTo(name)).filter(({ isPortal }) => isPortal === true);
		return [portals, terrain.piecesOfAll(stages[0].map(({ instance }) => instance))];
	}

	/** Says whether it got in. */
	private walkInto(bot: Bot, course: NamedCourse): boolean {
		const { router, tried } = this;
		for (const { name, pad, isGoingBack } of this.origins(bot)) {
			const way = `${name}\n${isGoingBack}\n${course.name}`;
			if (tried.has(way)) continue;
			tried.add(way);
			for (const goals of this.entrancesOf(course)) {
				if (!router.mayReach([pad], goals)) continue;
				if (!router.search(router.standingOn(pad), goals).route || !this.goTo(bot, name)) continue;
				if (isGoingBack === true) this.goBackToStart(bot);
				if (!bot.walkTo(goals, () => bot.isIn(course.name))) continue;
				this.settle(bot);
				return true;
			}
		}
		return false;
	}

	/** Unless it is there already. Gives the reason if that fails too. */
	private carryInto(bot: Bot, course: NamedCourse): string | undefined {
		if (bot.isIn(course.name)) return undefined;
		const [pad] = course.stages[0];
		bot.dropOn(pad);
		if (!bot.waitUntil(() => bot.isIn(course.name), ANSWER_SECONDS))
			return `${this.router.terrain.survey.describePad(pad)}, did not let the bot into its course, though it was put right on it.`;
		this.carriedInto.push(course);
		this.settle(bot);
	}

	/** By the menu. Says whether it got there. */
	private goTo(bot: Bot, name: string): boolean {
		if (bot.isIn(name)) return true;
		bot.waitToStand();
		this.chooseInMenu("EnterCourse", name);
		const isThere = bot.waitUntil(() => bot.isIn(name), ANSWER_SECONDS);
		this.settle(bot);
		return isThere;
	}

	private goBackToStart(bot: Bot): void {
		this.chooseInMenu("SelectStage", 1);
		this.settle(bot);
	}

	private settle(bot: Bot): void {
		bot.waitUntil(() => false, PLACING_SECONDS);
		bot.waitToStand();
	}
}
