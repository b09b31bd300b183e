import type { Realm } from "./realm";
import { breach, mistake } from "./core/strict";
import type { Node } from "./instances/node";
import { nodeOf } from "./instances/proxy";
import { Starter } from "./makers/starter";
import { makeGlobals } from "./scripts/globals";

/** By level of optimization, and then by source. */
const compiled = { 1: new Map<string, string>(), 2: new Map<string, string>() };

interface Module {
	/** Missing while the module's code is still running. */
	result?: { readonly ran: boolean; readonly value: unknown };
	readonly thread: thread;
	readonly waiting: Array<() => void>;
}

/** "./Sibling", "../Uncle", "@self/Child" and "@game/Service/Child". */
function resolve(from: Node, path: string): Node {
	const names = path.split("/");
	let node = { "@game": from.realm.root, "@self": from, ".": from.parent, "..": from.parent?.parent }[names.shift()!];
	for (const name of names) node = name === ".." ? node?.parent : node?.child(name);
	return node ?? mistake(`require("${path}") finds nothing from ${from.fullName()}`);
}

/** In Luau, since TypeScript cannot tell `return nil` from no return. */
const countResults = lune.luau.load(
	"local code = ...; local results = table.pack(code()); return results.n, results[1]",
	{ debugName: "=./require", environment: {} },
) as unknown as (code: Callback) => LuaTuple<[number, unknown]>;

function onlyResult(module: Node, code: Callback): unknown {
	const [count, result] = countResults(code);
	return count === 1 ? result : mistake(`${module.fullName()} did not return exactly one value`);
}

/** Runs the scripts of one realm, which has its own globals and its own copy of each module. */
export class Runtime {
	private readonly modules = new Map<Node, Module>();
	private readonly inherit: LuaMetatable<object>;
	private readonly starter?: Starter;

	/** `pluginGlobals` make it a plugin's. `namePrefix` goes before the names of its scripts, which tell their rights. */
	constructor(
		private readonly realm: Realm,
		pluginGlobals?: object,
		private readonly namePrefix = "",
	) {
		const globals = makeGlobals(realm);
		for (const [name, value] of pairs((pluginGlobals ?? {}) as Record<string, unknown>)) globals[name] = value;
		this.inherit = { __index: globals as never };
		const makers = pluginGlobals ? undefined : realm.world.makers;
		this.starter = makers && new Starter(realm, makers, globals, (node) => this.ownGlobals(node));
	}

	/** Starts the maker's own scripts, now and whenever Roblox would. */
	startTheirs(): void {
		this.starter?.start();
	}

	/** For a plugin that is unloaded. Its threads and connections should be gone, so whatever of it still runs is a fault. */
	stop(): void {
		const refuse = (_: object, name: unknown): never =>
			breach(`A plugin that was unloaded still runs, and reads ${name}`);
		this.inherit.__index = refuse;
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
		if (node.className !== "ModuleScript") mistake(`${node.fullName()} is required, but is no ModuleScript`);
		const module = this.modules.get(node) ?? this.run(node);
		if (!module.result) {
			if (module.thread === coroutine.running()) mistake(`${node.fullName()} was required recursively`);
			this.realm.scheduler.suspend((wake) => module.waiting.push(wake));
		}
		return module.result!.ran ? module.result!.value : error(module.result!.value, 0);
	}

	private run(node: Node): Module {
		const module: Module = { thread: coroutine.running(), waiting: [] };
		this.modules.set(node, module);
		const [ran, value] = pcall(() => onlyResult(node, (this.starter?.loadModule(node) ?? this.load(node)) as Callback));
		module.result = { ran, value };
		for (const wake of module.waiting) this.realm.clock.defer(wake);
		return module;
	}

	private ownGlobals(node: Node): object {
		return {
			script: node.instance(),
			require: (target: string | Instance | number) => {
				if (typeIs(target, "number"))
					breach(`The engine will not run require(${target}), which loads code from outside the place.`);
				return this.require(typeIs(target, "string") ? resolve(node, target) : nodeOf(target as Instance));
			},
		};
	}

	private load(node: Node): () => unknown {
		const source = node.get("Source") as string;
		// Vide tells the two apart, and checks more in Studio.
		const optimizationLevel = this.realm.inStudio ? 1 : 2;
		const bytecode = compiled[optimizationLevel];
		if (!bytecode.has(source)) bytecode.set(source, lune.luau.compile(source, { optimizationLevel }));
		return lune.luau.load(bytecode.get(source)!, {
			debugName: `=${this.namePrefix}${node.fullName()}`,
			environment: setmetatable(this.ownGlobals(node), this.inherit),
			injectGlobals: false,
		});
	}
}
