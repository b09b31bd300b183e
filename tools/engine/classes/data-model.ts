import { decodeJson, encodeJson } from "../cloud/json";
import { FRAME_EVENTS } from "../core/frames";
import { EngineSignal } from "../core/signal";
import { mistake, need } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { classNames, reflect } from "../instances/reflection";
import { serverOf } from "../instances/sides";

const PLACE_ID = 1234567;
const classes = classNames().map((Name) => ({ Name }));

function isPublished(node: Node): boolean {
	return serverOf(node).options.studio !== "unpublished";
}

define("DataModel", {
	events: ["Loaded"],
	serverOnly: ["BindToClose"],
	defaults: {
		CreatorId: 0,
		CreatorType: Enum.CreatorType.User,
		PlaceVersion: 1,
		PrivateServerId: "",
		PrivateServerOwnerId: 0,
	},
	get: {
		Workspace: ({ realm }) => realm.service("Workspace").instance(),
		...{
			RunService: ({ realm }: Node) => realm.service("RunService").instance<RunService>(),
			lighting: ({ realm }: Node) => realm.service("Lighting").instance<Lighting>(),
		},
		JobId: (node) => (node.realm.inStudio ? "" : serverOf(node).name),
		PlaceId: (node) => (isPublished(node) ? (serverOf(node).options.placeId ?? PLACE_ID) : 0),
		GameId: (node) => (isPublished(node) ? PLACE_ID + 1 : 0),
	},
	methods: {
		IsLoaded: () => true,
		BindToClose: (node, callback) => {
			need(callback, "function", "The argument of BindToClose");
			serverOf(node).closers.push(callback);
		},
	},
});

define("ServiceProvider", {
	methods: {
		FindService: ({ realm }, name) => realm.root.childOfClass(name)?.instance(),
		GetService: ({ realm }, name) =>
			realm.lackedServices.has(name)
				? error(`'${name}' is not a valid Service name`, 0)
				: typeIs(name, "string") && reflect(name)?.isService === true
					? realm.service(name as keyof Services).instance()
					: mistake(`'${name}' is not a valid Service name`),
	},
});

const frameSignals: Record<string, (node: Node) => EngineSignal> = {};
for (const name of FRAME_EVENTS) frameSignals[name] = ({ realm }) => realm.frames.signal(name);

define("RunService", {
	signals: frameSignals,
	pluginOnly: ["IsEdit"],
	clientOnly: ["PreRender", "RenderStepped", "BindToRenderStep"],
	methods: {
		IsServer: ({ realm }) => realm.isServer,
		IsClient: ({ realm }) => !realm.isServer || realm.isEdit,
		IsStudio: ({ realm }) => realm.inStudio,
		IsRunning: ({ realm }) => !realm.isEdit,
		IsEdit: ({ realm }) => realm.isEdit,
		BindToRenderStep: ({ realm }, name, priority, callback) => {
			need(priority, "number", "The priority of BindToRenderStep");
			need(callback, "function", "The function of BindToRenderStep");
			const signal = new EngineSignal(realm);
			signal.connect(callback);
			realm.frames.bind(name, priority, () => {
				signal.fire(realm.frames.seconds);
				realm.clock.drain();
			});
		},
		UnbindFromRenderStep: ({ realm }, name) => realm.frames.unbind(name),
	},
});

define("HttpService", {
	methods: {
		GenerateGUID: ({ realm }, inBraces) => {
			const [guid] = "XXXXXXXX-XXXX-4XXX-8XXX-XXXXXXXXXXXX".gsub("X", () => "%X".format(realm.dice.integer(0, 15)));
			return inBraces === false ? guid : `{${guid}}`;
		},
		JSONEncode: (_, value) => encodeJson(value),
		JSONDecode: (_, text) => decodeJson(text),
	},
});

define("LogService", {
	events: ["MessageOut"],
	methods: {
		// The reference does not say whether a play-test's history holds what Studio printed before it. Here it does.
		GetLogHistory: (service) =>
			[...(serverOf(service).options.edit?.log ?? []), ...service.realm.log].map((line) => ({ ...line })),
	},
});

define("ReflectionService", { methods: { GetClasses: () => classes as never } });

define("Debris", {
	methods: {
		AddItem: ({ realm }, item, seconds = 10) => {
			need(seconds, "number", "The lifetime of debris");
			const node = item && nodeOf(item);
			realm.clock.afterFrames(seconds, () => node?.destroy());
		},
	},
});

// Files hold only `Disabled`.
define("BaseScript", {
	get: { Enabled: (source) => source.get("Disabled") !== true },
	set: { Enabled: (source, isOn) => source.set("Disabled", !isOn) },
});
