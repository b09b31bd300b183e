import { BadgeService } from "@rbxts/services";
import { isFinish, stageOf } from "server/checkpoints/progress";
import { padChanged } from "server/checkpoints/signals";
import { currentCourse, tierAt } from "server/course";
import { asUser } from "server/players/as-user";
import { furthestEarlierOrderIn } from "server/runs/results";
import { join, saves } from "server/saves";
import { config } from "shared/config";
import { stageAt } from "shared/course/course";
import { isSameName } from "shared/settings/typed";
import { onPlayer } from "shared/util/lifecycle";

/** What each player has been tried for in this visit. A failure is caught up on their next. */
const tried = new Map<Player, Set<number>>();

/** The names of the tiers of the first so many stages, each once. */
function tiersUpTo(stages: number): string[] {
	const names = new Set<string>();
	for (const stage of $range(1, stages)) names.add(tierAt(stage)!.name);
	return [...names];
}

/** Worked out from the save, so it does not matter when or where the stage was reached. */
function earnedBy(player: Player): Set<number> {
	const { finish, tiers } = config.badges;
	const earlierOrder = furthestEarlierOrderIn(saves.read(player));
	const furthest = math.max(stageOf(player), stageAt(currentCourse(), earlierOrder));
	const hasFinishedBefore = earlierOrder !== undefined && isFinish(player, earlierOrder);
	const earned = new Set<number>();
	if (isFinish(player) || hasFinishedBefore) earned.add(finish);
	const reached = tiersUpTo(furthest);
	for (const [name, badgeId] of pairs(tiers)) if (reached.some((tier) => isSameName(tier, name))) earned.add(badgeId);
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

export function startBadges(): void {
	let isAnySet = config.badges.finish !== 0;
	for (const [, badgeId] of pairs(config.badges.tiers)) isAnySet ||= badgeId !== 0;
	if (!isAnySet) return;

	const inCourse = tiersUpTo(currentCourse().size());
	for (const [name, badgeId] of pairs(config.badges.tiers)) {
		if (badgeId === 0 || inCourse.some((tier) => isSameName(tier, name))) continue;
		warn(`config.badges.tiers.${name} can never be earned, as no pad has that Tier. Check its spelling.`);
	}

	onPlayer((player, janitor) => {
		tried.set(player, new Set());
		janitor.Add(() => tried.delete(player));
	});
	saves.loaded.connect(catchUp);
	padChanged.connect(catchUp);
}
