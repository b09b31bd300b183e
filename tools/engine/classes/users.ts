import { currentOwner } from "../core/owner";
import { breach, need, notModelled } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { serverOf } from "../instances/sides";

function call(players: Node, method: string): void {
	const server = serverOf(players);
	server.world.cloud.perform({ server, method, target: "Players" });
}

/** Says whether it counts: what is done in Studio never reaches the live game. */
function callBans(players: Node, method: string): boolean {
	if (players.get("BanningEnabled") !== true) error(`${method} is disabled. Turn on Players.BanningEnabled.`, 0);
	call(players, method);
	return !players.realm.inStudio;
}

define("Players", {
	serverOnly: ["BanAsync", "UnbanAsync"],
	methods: {
		// Every user here is called "Player" and their id.
		GetNameFromUserIdAsync: (players, userId) => {
			need(userId, "number", "A user id");
			call(players, "GetNameFromUserIdAsync");
			return `Player${userId}`;
		},
		GetUserIdFromNameAsync: (players, name) => {
			call(players, "GetUserIdFromNameAsync");
			const userId = tonumber(name.match("^Player(%d+)$")[0]);
			if (userId === undefined && currentOwner()) notModelled(`The user ${name}`);
			return userId ?? error("Players:GetUserIdFromNameAsync() failed: Unknown user", 0);
		},
		BanAsync: (players, { UserIds, Duration, DisplayReason, PrivateReason }) => {
			need(PrivateReason, "string", "A ban's PrivateReason");
			if (DisplayReason.size() > 400 || Duration % 1 !== 0 || (Duration <= 0 && Duration !== -1))
				breach("A ban needs whole seconds or -1, and a reason of at most 400 characters");
			if (!callBans(players, "BanAsync")) return;
			const { cloud, servers, clock } = players.realm.world;
			for (const userId of UserIds) cloud.bannedUntil.set(userId, Duration === -1 ? math.huge : clock.now + Duration);
			for (const { guests } of servers)
				for (const guest of guests) if (UserIds.includes(guest.userId)) guest.kick(DisplayReason);
		},
		UnbanAsync: (players, { UserIds }) => {
			for (const userId of callBans(players, "UnbanAsync") ? UserIds : [])
				players.realm.world.cloud.bannedUntil.delete(userId);
		},
	},
});

define("UserService", {
	serverOnly: ["GetUserFromGlobalUserIdAsync"],
	methods: {
		GetUserFromGlobalUserIdAsync: (service, userId) => {
			need(userId, "number", "A user id");
			const server = serverOf(service);
			const { cloud } = server.world;
			cloud.perform({ server, method: "GetUserFromGlobalUserIdAsync", target: "UserService" });
			// The reference does not say what an id that is not global gives, so it gets the worse case.
			if (userId <= 0 || [...cloud.scopedIds].some(([, scoped]) => scoped === userId)) error("Unknown user", 0);
			const Id = cloud.scopedIds.get(userId) ?? userId;
			return setmetatable({ Id }, { __index: (_, name) => notModelled(`User.${name}`) }) as never;
		},
	},
});

define("TextChatCommand", { events: ["Triggered"] });
