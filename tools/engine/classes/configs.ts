import { deepCopy, deepEqual } from "shared/for-tools";
import { type ConfigValues, LONGEST_KEY } from "../cloud/configs";
import { EngineSignal } from "../core/signal";
import { breach, mistake, need, opaque } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { serverOf } from "../instances/sides";
import type { Server } from "../server";

const RECONNECT_SECONDS = 15;

function checkKey(key: string): void {
	need(key, "string", "A config's key");
	if (key === "" || key.size() > LONGEST_KEY) breach(`A config's key must have 1 to ${LONGEST_KEY} characters`);
}

/** What one server knows of the configs. Tests can fail its updates by the method "ConfigUpdate". */
class Feed {
	/** Missing until a load has succeeded. */
	loaded?: ConfigValues;
	readonly testingValues = new Map<string, unknown>();
	/** One for each snapshot. */
	readonly listeners: Array<() => void> = [];
	private isSubscribed = false;

	constructor(readonly server: Server) {}

	latest(): ConfigValues {
		return new Map([...(this.loaded ?? new Map<string, unknown>()), ...this.testingValues]);
	}

	load(method: string): void {
		const { server } = this;
		const { cloud } = server.world;
		if (server.options.studio === "unpublished") error("ConfigService: The place is not published.", 0);
		const trouble = cloud.begin({ server, method, target: "ConfigService" });
		server.scheduler.sleep(trouble.seconds ?? cloud.requestSeconds);
		if (trouble.error === undefined) this.take();
		else if (!this.loaded && !cloud.configs.failsQuietly) error(trouble.error, 0);

		if (!this.isSubscribed) cloud.configs.subscribers.push(() => this.updateIn(cloud.configs.arrivalSeconds));
		this.isSubscribed = true;
		if (trouble.error !== undefined) this.updateIn(RECONNECT_SECONDS);
	}

	announce(): void {
		for (const listener of [...this.listeners]) listener();
	}

	private take(): void {
		const { values } = this.server.world.cloud.configs;
		if (values === this.loaded) return;
		this.loaded = values;
		this.announce();
	}

	private updateIn(seconds: number): void {
		const { server } = this;
		server.clock.after(seconds, () => {
			if (server.stoppedAt !== undefined) return;
			const trouble = server.world.cloud.begin({ server, method: "ConfigUpdate", target: "ConfigService" });
			if (trouble.error !== undefined || trouble.seconds === math.huge) this.updateIn(RECONNECT_SECONDS);
			else this.take();
		});
	}
}

function feedOf(service: Node): Feed {
	return (service.state ??= new Feed(serverOf(service))) as Feed;
}

function snapshotOf(feed: Feed): ConfigSnapshot {
	const { server } = feed;
	const updateAvailable = new EngineSignal(server);
	const valueChanged = new Map<string, EngineSignal>();
	const errorState = (): Enum.ConfigSnapshotErrorState =>
		Enum.ConfigSnapshotErrorState[feed.loaded ? "None" : "LoadFailed"];
	let values = feed.latest();

	const members = {
		Error: errorState(),
		Outdated: false,
		UpdateAvailable: updateAvailable.forScripts(),
		GetValue(key: string): unknown {
			checkKey(key);
			if (members.Error !== Enum.ConfigSnapshotErrorState.None) breach("Read a snapshot's Error before its values");
			server.calls += 1;
			return deepCopy(values.get(key));
		},
		GetValueChangedSignal(key: string): RBXScriptSignal {
			checkKey(key);
			if (!valueChanged.has(key)) valueChanged.set(key, new EngineSignal(server));
			return valueChanged.get(key)!.forScripts();
		},
		Refresh(): void {
			const before = values;
			values = feed.latest();
			members.Error = errorState();
			members.Outdated = false;
			for (const [key, signal] of [...valueChanged])
				if (!deepEqual(before.get(key), values.get(key))) signal.fire(deepCopy(values.get(key)));
		},
	};
	feed.listeners.push(() => {
		members.Outdated = true;
		updateAvailable.fire();
	});
	return opaque<ConfigSnapshot>("ConfigSnapshot", members);
}

// Conditions, experiments and staged values are not modelled: every player and every server gets what is published.
define("ConfigService", {
	serverOnly: ["GetConfigAsync", "GetConfigForPlayerAsync", "SetTestingValue", "ClearTestingValue"],
	methods: {
		GetConfigAsync: (service) => {
			feedOf(service).load("GetConfigAsync");
			return snapshotOf(feedOf(service));
		},
		GetConfigForPlayerAsync: (service, player) => {
			if (nodeOf(player).className !== "Player") mistake("GetConfigForPlayerAsync needs a Player");
			feedOf(service).load("GetConfigForPlayerAsync");
			return snapshotOf(feedOf(service));
		},
		SetTestingValue: (service, key, value) => {
			checkKey(key);
			feedOf(service).testingValues.set(key, deepCopy(value));
			feedOf(service).announce();
		},
		ClearTestingValue: (service, key) => {
			checkKey(key);
			if (feedOf(service).testingValues.delete(key)) feedOf(service).announce();
		},
	},
});
