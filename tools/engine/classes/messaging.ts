import { Bucket } from "../cloud/allowance";
import { decodeJson, encodeJson } from "../cloud/json";
import { breach, need } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { serverOf } from "../instances/sides";

const MAX_MESSAGE_BYTES = 1024;

function checkUse(service: Node, topic: string): void {
	need(topic, "string", "A topic");
	if (topic === "" || topic.size() > 80) breach("A topic must have 1 to 80 characters");
	const { studio } = serverOf(service).options;
	if (studio === "unpublished" || studio === "apiOff") error("MessagingService: Service disconnected.", 0);
}

function subscriptions(service: Node): number {
	let count = 0;
	service.signals?.forEach((signal) => (count += signal.listenerCount()));
	return count;
}

define("MessagingService", {
	serverOnly: ["PublishAsync", "SubscribeAsync"],
	methods: {
		PublishAsync: (service, topic, message) => {
			checkUse(service, topic);
			const json = encodeJson(message);
			if (json.size() > MAX_MESSAGE_BYTES) breach("A message must be at most 1 kB");
			const server = serverOf(service);
			const { cloud, clock, servers } = server.world;
			const sends = (service.state ??= new Bucket(clock, () => 600 + 240 * server.guests.size())) as Bucket;
			if (!sends.take()) error("MessagingService: Rate of publish requests exceeds limit.", 0);

			const Sent = math.floor(clock.unixSeconds());
			const sentAt = clock.now;
			if (cloud.perform({ server, method: "PublishAsync", target: "MessagingService", key: topic }).isLost === true)
				return;
			clock.at(sentAt + cloud.messageSeconds, () => {
				for (const { root } of servers.filter((other) => cloud.hears(other)))
					root.childOfClass("MessagingService")?.fire(topic, { Data: decodeJson(json), Sent });
			});
		},
		SubscribeAsync: (service, topic, callback) => {
			checkUse(service, topic);
			const server = serverOf(service);
			server.world.cloud.perform({ server, method: "SubscribeAsync", target: "MessagingService", key: topic });
			if (subscriptions(service) >= 20 + 8 * server.guests.size())
				error("MessagingService: Too many subscriptions.", 0);
			return service.signal(topic).connect(callback);
		},
	},
});
