import { GroupService } from "@rbxts/services";
import { t } from "@rbxts/t";
import { payOnce, usableReward } from "optional/libraries/server/rewards";
import { isFilledIn, markOf, type Outcome } from "optional/shared/group";
import { join, saves } from "server/saves";
import { config } from "shared/config";
import { remotes } from "shared/remotes";
import { isPresent } from "shared/util/lifecycle";
import { deepEqual } from "shared/util/tables";

const underWay = new Set<Player>();

/** Missing if Roblox does not answer. `IsInGroupAsync` would repeat its first "no" to someone who has joined since. */
function isMember(player: Player, groupId: number): boolean | undefined {
	const [isAnswered, groups] = pcall(() => GroupService.GetGroupsAsync(player.UserId));
	return isAnswered ? groups.some(({ Id }) => Id === groupId) : undefined;
}

function claim(player: Player, shown?: object): Outcome {
	const { id, grants } = config.group;
	const mark = markOf(config.group);
	const isClaimed = (): boolean => saves.read(player).ObbyClaimed.has(mark);
	if (isClaimed()) return "Claimed";
	if (shown && !deepEqual(shown, grants)) return "Changed";
	const reward = usableReward(grants, "The group reward");
	const isInGroup = reward && isMember(player, id);
	if (!reward || isInGroup === undefined) return "Unavailable";
	if (!isInGroup) return "NotMember";

	const isPaid = payOnce(player, reward, {
		kind: Enum.AnalyticsEconomyTransactionType.Gameplay,
		item: "group",
		mark: ({ ObbyClaimed }) => (ObbyClaimed.has(mark) ? undefined : [join("ObbyClaimed", mark)]),
	});
	return isPaid || isClaimed() ? "Claimed" : "Unavailable";
}

export function startGroup(): void {
	remotes.claimGroupReward.listenWithShown(t.table, (player, _, shown) => {
		if (!isFilledIn(config.group) || underWay.has(player)) return;
		underWay.add(player);
		const outcome = claim(player, shown);
		underWay.delete(player);
		if (isPresent(player)) remotes.groupAnswered.send(player, outcome);
	});
}
