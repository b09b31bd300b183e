import { breach, need, notModelled } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { clientOf, serverOf } from "../instances/sides";
import { checkId } from "./marketplace";

const DECIDING_SECONDS = 1;

/** A call that takes its time and may fail. A client may make it too. */
function call(node: Node, method: string, target: string): void {
	const { cloud } = node.realm.world;
	const trouble = cloud.begin({ server: serverOf(node), method, target });
	node.realm.scheduler.sleep(trouble.seconds ?? cloud.requestSeconds);
	if (trouble.error !== undefined) error(trouble.error, 0);
}

/** Each server and each client keeps the first answer that it got about a player and a group. */
const cacheKey = (groupId: number): string => `_InGroup${groupId}`;
const userIdOf = (player: Node): number => player.get<number>("UserId");

define("Player", {
	methods: {
		IsInGroupAsync: (player, groupId) => {
			need(groupId, "number", "A group's id");
			if (player.get(cacheKey(groupId)) === undefined) {
				call(player, "IsInGroupAsync", "GroupService");
				player.store(cacheKey(groupId), player.realm.world.cloud.social.members.has(`${userIdOf(player)} ${groupId}`));
			}
			return player.get<boolean>(cacheKey(groupId));
		},
	},
});

define("GroupService", {
	clientOnly: ["PromptJoinAsync"],
	methods: {
		// The reference tells of a cache for every other way to ask, and of none for this one.
		GetGroupsAsync: (service, userId) => {
			need(userId, "number", "A user id");
			call(service, "GetGroupsAsync", "GroupService");
			const ids = [...service.realm.world.cloud.social.members].mapFiltered((member) =>
				tonumber(member.match(`^${userId} (%d+)$`)[0]),
			);
			const unknown = { __index: (_: unknown, name: unknown) => notModelled(`A group's ${name}`) };
			return ids.sort().map((Id) => setmetatable({ Id, Name: `Group${Id}`, IsPrimary: false }, unknown)) as never;
		},
		PromptJoinAsync: (service, groupId) => {
			checkId(groupId, "A group's id");
			call(service, "PromptJoinAsync", "GroupService");
			const { social } = service.realm.world.cloud;
			const player = clientOf(service).localPlayer();
			const member = `${userIdOf(player)} ${groupId}`;
			social.joinPrompts.push(groupId);
			service.realm.scheduler.sleep(DECIDING_SECONDS);
			if (social.members.has(member)) return Enum.GroupMembershipStatus.AlreadyMember;
			if (social.answer === "declines") return Enum.GroupMembershipStatus.None;
			if (social.answer === "waits") return Enum.GroupMembershipStatus.JoinRequestPending;
			social.members.add(member);
			player.store(cacheKey(groupId), undefined);
			return Enum.GroupMembershipStatus.Joined;
		},
	},
});

define("SocialService", {
	events: ["GameInvitePromptClosed"],
	methods: {
		CanSendGameInviteAsync: (service, player) => {
			need(player, "Instance", "The player who would invite");
			call(service, "CanSendGameInviteAsync", "SocialService");
			return service.realm.world.cloud.social.inviters.has(userIdOf(nodeOf(player)));
		},
		PromptGameInvite: (service, player, options) => {
			need(player, "Instance", "The player who invites");
			if (options) notModelled("The options of an invite");
			const { social } = service.realm.world.cloud;
			const userId = userIdOf(nodeOf(player));
			if (!social.inviters.has(userId))
				breach("PromptGameInvite is only for a player whom CanSendGameInviteAsync allows");
			social.invitePrompts.push(userId);
			serverOf(service).clock.after(DECIDING_SECONDS, () => service.fire("GameInvitePromptClosed", player, []));
		},
	},
});
