import { BadgeService } from "@rbxts/services";
import { progressOf } from "server/checkpoints/progress";
import { padChanged } from "server/checkpoints/signals";
import { allCourses, mainCourses } from "server/course";
import { asUser } from "server/players/as-user";
import { courseSaveIn } from "server/runs/course-save";
import { runFinished } from "server/runs/finish";
import { hasFinished } from "server/runs/results";
import { join, saves } from "server/saves";
import { config } from "shared/config";
import { stageAt } from "shared/course/course";
import type { NamedCourse } from "shared/course/courses";
import { isSameName } from "shared/settings/typed";
import { onPlayer } from "shared/util/lifecycle";

type BadgeIds = Record<string, number | undefined>;

/** What each player has been tried for in this visit. A failure is caught up on their next. */
const tried = new Map<Player, Set<number>>();

/** The names of the tiers, each once, of the first so many stages of every course. */
function tiersUpTo(stagesOf: (course: NamedCourse) => number): string[] {
	const names = new Set<string>();
	for (const course of allCourses())
		for (const stage of $range(1, stagesOf(course))) names.add(course.tiers[stage - 1].name);
	return [...names];
}

function namesOf(courses: ReadonlyArray<NamedCourse>): string[] {
	return courses.map(({ name }) => name);
}

/** Worked out from the save, so it does not matter when or where the stage was reached. */
function earnedBy(player: Player): Set<number> {
	const data = saves.read(player);
	const furthestIn = ({ name, stages }: NamedCourse): number =>
		math.max(progressOf(player).runIn(name).stage(), stageAt(stages, courseSaveIn(data, name).Furthest));
	const earned = new Set<number>();
	function earn(badgeIds: BadgeIds, names: string[]): void {
		for (const [name, badgeId] of pairs(badgeIds))
			if (names.some((other) => isSameName(other, name))) earned.add(badgeId);
	}

	const finished = allCourses().filter(({ name }) => hasFinished(data, name));
	if (!finished.isEmpty() && mainCourses().every((course) => finished.includes(course)))
		earned.add(config.badges.finish);
	earn(config.courseBadges.finish, namesOf(finished));
	earn(config.badges.tiers, tiersUpTo(furthestIn));
	earned.delete(0);
	return earned;
}

function award(player: Player, badgeId: number): void {
	const { UserId } = player;
	const [isAnswered, hasIt] = pcall(
		() => BadgeService.UserHasBadgeAsync(UserId, badgeId) || BadgeService.AwardBadgeAsync(asUser(UserId), badgeId),
	);
	if (isAnswered && hasIt) saves.change(player, join("Badges", "%d".format(badgeId)));
}

function catchUp(player: Player): void {
	const attempts = tried.get(player);
	if (!attempts || !saves.isLoaded(player)) return;
	for (const badgeId of earnedBy(player)) {
		if (attempts.has(badgeId) || saves.read(player).Badges.has("%d".format(badgeId))) continue;
		attempts.add(badgeId);
		task.spawn(award, player, badgeId);
	}
}

function isAnySet(badgeIds: BadgeIds): boolean {
	for (const [, badgeId] of pairs(badgeIds)) if (badgeId !== 0) return true;
	return false;
}

function warnOfUnknown(setting: string, badgeIds: BadgeIds, attribute: string, known: string[]): void {
	for (const [name, badgeId] of pairs(badgeIds)) {
		if (badgeId === 0 || known.some((other) => isSameName(other, name))) continue;
		warn(`config.${setting}.${name} can never be earned, as no pad has that ${attribute}. Check its spelling.`);
	}
}

export function startBadges(): void {
	const { finish, tiers } = config.badges;
	const courses = config.courseBadges.finish;
	if (finish === 0 && !isAnySet(tiers) && !isAnySet(courses)) return;
	warnOfUnknown(
		"badges.tiers",
		tiers,
		"Tier",
		tiersUpTo(({ stages }) => stages.size()),
	);
	warnOfUnknown("courseBadges.finish", courses, "Course", namesOf(allCourses()));

	onPlayer((player, janitor) => {
		tried.set(player, new Set());
		janitor.Add(() => tried.delete(player));
	});
	saves.loaded.connect(catchUp);
	padChanged.connect(catchUp);
	runFinished.connect(({ player }) => catchUp(player));
}
