import { decodeJson, encodeJson } from "../cloud/json";
import { FRAME_EVENTS } from "../core/frames";
import type { EngineSignal } from "../core/signal";
import { breach, need } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { classNames, reflect } from "../instances/reflection";
import { serverOf } from "../sides";

const PLACE_ID = 1234567;
const classes = classNames().map((Name) => ({ Name }));

function isPublished(node: Node): boolean {
	return serverOf(node).options.studio !== "unpublished";
}

define("DataModel", {
	events: ["Loaded"],
	serverOnly: ["BindToClose"],
	get: {
		JobId: (node) => (node.realm.inStudio ? "" : serverOf(node).name),
		PlaceId: (node) => (isPublished(node) ? PLACE_ID : 0),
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
		GetService: ({ realm }, name) =>
			reflect(name)?.isService === true
				? realm.service(name as keyof Services).instance()
				: breach(`'${name}' is not a valid Service name`),
	},
});

const frameSignals: Record<string, (node: Node) => EngineSignal> = {};
for (const name of FRAME_EVENTS) frameSignals[name] = ({ realm }) => realm.frames.signal(name);

define("RunService", {
	signals: frameSignals,
	clientOnly: ["PreRender", "RenderStepped"],
	methods: {
		IsServer: ({ realm }) => realm.isServer,
		IsClient: ({ realm }) => !realm.isServer,
		IsStudio: ({ realm }) => realm.inStudio,
		IsRunning: () => true,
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

define("ReflectionService", { methods: { GetClasses: () => classes as never } });
