import { Bucket } from "../cloud/allowance";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { serverOf } from "../instances/sides";
import { checkId } from "./marketplace";

function callBadges(service: Node, method: string, badgeId: number): void {
	checkId(badgeId, "A badge's id");
	const server = serverOf(service);
	const buckets = (service.state ??= new Map()) as Map<string, Bucket>;
	if (!buckets.has(method)) buckets.set(method, new Bucket(server.clock, () => 50 + 35 * server.guests.size()));
	if (!buckets.get(method)!.take()) error("BadgeService: Too many requests", 0);
	server.world.cloud.perform({ server, method, target: "BadgeService" });
}

define("BadgeService", {
	serverOnly: ["AwardBadgeAsync", "UserHasBadgeAsync"],
	methods: {
		UserHasBadgeAsync: (service, userId, badgeId) => {
			callBadges(service, "UserHasBadgeAsync", badgeId);
			return service.realm.world.cloud.badges.has(`${userId} ${badgeId}`);
		},
		AwardBadgeAsync: (service, userId, badgeId) => {
			callBadges(service, "AwardBadgeAsync", badgeId);
			const { badges } = service.realm.world.cloud;
			const isAwarded =
				!badges.has(`${userId} ${badgeId}`) &&
				serverOf(service).guests.some((guest) => guest.userId === (userId as unknown));
			if (isAwarded) badges.add(`${userId} ${badgeId}`);
			return isAwarded;
		},
	},
});
