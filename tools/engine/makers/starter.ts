import { currentOwner, owners } from "../core/owner";
import type { Realm } from "../realm";
import { breach } from "../core/strict";
import type { Node } from "../instances/node";
import { printingTo } from "../scripts/globals";
import { compileWatched } from "./compile";
import { makersGlobals } from "./globals";
import { type Makers, sourceIn } from "./makers";
import { withOldMembers } from "./old-values";
import { Run } from "./run";

const { MessageOutput, MessageWarning } = Enum.MessageType;

const ON_SERVER = new Set(["Workspace", "ServerScriptService", "Players"]);

/** Whether Roblox runs a script where it lies. */
function runsHere(node: Node): boolean {
	const { realm, service } = node;
	if (!service || node.className === "ModuleScript" || node.get("Disabled") === true) return false;
	if (node.parent?.className === "StarterGear" || node.parent?.parent?.className === "StarterGear") return false;
	const context = node.className === "Script" ? node.get<EnumItem>("RunContext").Name : "Local";
	if (realm.isServer) return context === "Server" || (context === "Legacy" && ON_SERVER.has(service.className));
	if (context !== "Local") return context === "Client";
	const player = realm.service("Players").get<Node>("LocalPlayer");
	const character = player.get<Node | undefined>("Character");
	return (
		service.className === "ReplicatedFirst" ||
		node.isUnder(player) ||
		(character !== undefined && node.isUnder(character))
	);
}

/** Starts and stops the maker's scripts of one server or client. */
export class Starter {
	private readonly runs = new Map<Node, Run>();
	private readonly inherit: LuaMetatable<object>;

	constructor(
		private readonly realm: Realm,
		private readonly makers: Makers,
		strictGlobals: Record<string, unknown>,
		private readonly ownGlobals: (node: Node) => object,
	) {
		this.inherit = { __index: makersGlobals(realm, strictGlobals) as never };
	}

	start(): void {
		const { realm } = this;
		const reviewAll = (root: Node | undefined): void => root?.subtree().forEach((node) => this.review(node));
		realm.observers.push({
			moved: reviewAll,
			changed: (node, property) => {
				if (property === "Disabled" || property === "RunContext") this.review(node);
				if (property === "Character") reviewAll(node.get("Character"));
			},
		});
		for (const node of realm.root.subtree()) if (this.isTheirs(node)) this.begin(node);
	}

	/** Missing if it is one of the game's own. */
	loadModule(node: Node): (() => unknown) | undefined {
		if (!this.isTheirs(node)) return undefined;
		const entry = (currentOwner() as Run | undefined)?.entry ?? this.makers.entryOf(node.blueprint!);
		return this.load(node, new Run(this.realm, this.makers, entry, this.makers.accountOf(node.blueprint!)));
	}

	private isTheirs({ blueprint }: Node): boolean {
		return blueprint !== undefined && this.makers.scripts.has(blueprint);
	}

	private review(node: Node): void {
		if (!this.isTheirs(node)) return;
		const run = this.runs.get(node);
		// By the reference, one whose own Parent is set to nil runs on.
		const hasHidden = node.parent === undefined && !node.isDestroyed && node.get("Disabled") !== true;
		if (!run) return this.realm.clock.defer(() => this.begin(node));
		if (runsHere(node) || hasHidden) return;
		run.isStopped = true;
		this.runs.delete(node);
	}

	private begin(node: Node): void {
		if (this.runs.has(node) || !runsHere(node) || this.realm.scheduler.stopped) return;
		const { makers, realm } = this;
		const run = new Run(realm, makers, makers.entryOf(node.blueprint!), makers.accountOf(node.blueprint!));
		this.runs.set(node, run);
		// A script that starts copies of itself makes no other thread.
		run.countThread();
		const thread = coroutine.create(() => this.load(node, run)());
		owners.set(thread, run);
		realm.scheduler.resume(thread);
	}

	private load(node: Node, run: Run): () => unknown {
		const [path, source] = [node.blueprint!.source.GetFullName(), sourceIn(node.blueprint!)];
		this.makers.sources.set(path, source);
		const compiled = compileWatched(source);
		if ("flaw" in compiled)
			return compiled.flaw === ""
				? breach(`The engine cannot follow the syntax of ${path}.`)
				: error(`${path}:${compiled.flaw}`, 0);
		const say = (messageType: Enum.MessageType): Callback => printingTo((line) => run.print(line, messageType));
		const printers = { print: say(MessageOutput), warn: say(MessageWarning) };
		const environment = setmetatable({ ...this.ownGlobals(node), ...printers }, this.inherit);
		const chunk = lune.luau.load(compiled.bytecode, { debugName: `=${path}`, environment, injectGlobals: false });
		return (chunk as Callback)(run.ticker(), withOldMembers);
	}
}
