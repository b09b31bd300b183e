import type { Realm } from "../core/realm";
import { breach } from "../core/strict";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { makeGlobals } from "./globals";

/** By level of optimization, and then by source. */
const compiled = { 1: new Map<string, string>(), 2: new Map<string, string>() };

interface Module {
	/** Missing while the module's code is still running. */
	result?: { readonly ran: boolean; readonly value: unknown };
	readonly thread: thread;
	readonly waiting: Array<() => void>;
}

/** "./Sibling", "../Uncle" and "@self/Child". */
function resolve(from: Node, path: string): Node {
	const names = path.split("/");
	let node = { "@self": from, ".": from.parent, "..": from.parent?.parent }[names.shift()!];
	for (const name of names) node = name === ".." ? node?.parent : node?.child(name);
	return node ?? breach(`require("${path}") finds nothing from ${from.fullName()}`);
}

/** Runs the scripts of one realm, which has its own globals and its own copy of each module. */
export class Runtime {
	private readonly modules = new Map<Node, Module>();
	private readonly inherit: LuaMetatable<object>;

	constructor(private readonly realm: Realm) {
		this.inherit = { __index: makeGlobals(realm) as never };
	}

	/** Starts the enabled scripts of one class that lie under `root`. */
	startAll(root: Node, className: "Script" | "LocalScript"): void {
		for (const node of root.subtree()) {
			if (node.className === className && node.get("Disabled") !== true) {
				this.realm.scheduler.spawn(() => this.load(node)());
			}
		}
	}

	require(node: Node): unknown {
		if (node.className !== "ModuleScript") breach(`${node.fullName()} is required, but is no ModuleScript`);
		const module = this.modules.get(node) ?? this.run(node);
		if (!module.result) {
			if (module.thread === coroutine.running()) breach(`${node.fullName()} was required recursively`);
			this.realm.scheduler.suspend((wake) => module.waiting.push(wake));
		}
		return module.result!.ran ? module.result!.value : error(module.result!.value, 0);
	}

	private run(node: Node): Module {
		const module: Module = { thread: coroutine.running(), waiting: [] };
		this.modules.set(node, module);
		const [ran, value] = pcall(() => this.load(node)());
		module.result = { ran, value };
		for (const wake of module.waiting) this.realm.clock.defer(wake);
		return module;
	}

	private load(node: Node): () => unknown {
		const source = node.get("Source") as string;
		// Vide tells the two apart, and checks more in Studio.
		const optimizationLevel = this.realm.inStudio ? 1 : 2;
		const bytecode = compiled[optimizationLevel];
		if (!bytecode.has(source)) bytecode.set(source, lune.luau.compile(source, { optimizationLevel }));
		const own = {
			script: node.instance(),
			require: (target: string | Instance) =>
				this.require(typeIs(target, "string") ? resolve(node, target) : nodeOf(target)),
		};
		return lune.luau.load(bytecode.get(source)!, {
			debugName: `=${node.fullName()}`,
			environment: setmetatable(own, this.inherit),
			injectGlobals: false,
		});
	}
}
