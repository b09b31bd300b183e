import { Node } from "./instances/node";
import { Mechanics } from "./motion/mechanics";
import { Space } from "./motion/space";
import type { Runtime } from "./runtime";
import type { World } from "./world";
import type { Clock } from "tools/util/clock";
import type { Dice } from "tools/util/dice";
import { Frames } from "./core/frames";
import { Scheduler } from "./core/scheduler";
import type { Values } from "./core/values";

/** The parts of the engine that follow a tree: replication on a server, physics on a client. */
export interface Observer {
	readonly moved?: (node: Node) => void;
	readonly changed?: (node: Node, property: string) => void;
	readonly attributeChanged?: (node: Node, name: string) => void;
	readonly tagsChanged?: (node: Node) => void;
}

export interface Line {
	readonly level: "print" | "warn";
	readonly text: string;
}

/** Roblox forgets old lines, and does not say after how many. */
const LOG_LINES = 500;

/** One running copy of the game: a server or a client, with its own tree, threads and modules. */
export abstract class Realm {
	abstract readonly isServer: boolean;
	abstract readonly runtime: Runtime;

	readonly clock: Clock;
	readonly dice: Dice;
	readonly scheduler: Scheduler;
	readonly frames: Frames;
	readonly root: Node;
	readonly game: DataModel;
	readonly observers: Observer[] = [];
	readonly output: Line[] = [];
	/** What LogService remembers. It has errors too, and the lines of the maker's scripts. */
	readonly log: LogInfo[] = [];
	/** Nodes that another machine knows by the same id. */
	readonly shared = new Map<number, Node>();
	readonly tagged = new Map<string, Set<Node>>();
	/** Calls of remotes that nothing listens to yet, by the remote's id. */
	readonly inbox = new Map<number, Array<() => Values>>();

	/** Reads, writes and calls of instances' members. */
	calls = 0;
	connections = 0;
	/** How far this machine's idea of the time of day is off. */
	clockSkewSeconds = 0;
	/** Whether it is Studio's own, in which nothing is played. */
	isEdit = false;
	/** Those that an older Studio does not have. */
	readonly lackedServices = new Set<string>();

	private ownSpace?: Space;
	private ownMechanics?: Mechanics;

	constructor(
		readonly world: World,
		readonly name: string,
		readonly deferredSignals: boolean,
		readonly inStudio: boolean,
	) {
		this.clock = world.clock;
		this.dice = world.dice.fork();
		this.scheduler = new Scheduler(world.clock, (message) => this.fault(message), world.makers?.limits);
		this.frames = new Frames(this);
		this.root = new Node(this, "DataModel", "game");
		this.game = this.root.instance() as DataModel;
	}

	/** Where the parts of Workspace are. It is made when first asked for, and kept up from then on. */
	space(): Space {
		if (this.ownSpace) return this.ownSpace;
		this.ownSpace = new Space();
		this.ownSpace.moved(this.service("Workspace"));
		this.observers.push(this.ownSpace);
		return this.ownSpace;
	}

	mechanics(): Mechanics {
		return (this.ownMechanics ??= new Mechanics(this));
	}

	fault(message: string): void {
		// The game reports a mistake in a maker's function that it has run late, from a thread of its own.
		if (this.world.makers?.failAt(message.split("\n")[0]) !== true) this.world.faults.push(`${this.name}: ${message}`);
		this.noteError(message);
	}

	noteError(message: string): void {
		this.root.childOfClass("ScriptContext")?.signals?.get("Error")?.fireDeferred(message.split("\n")[0], message);
		this.noteInLog(message.split("\n")[0], Enum.MessageType.MessageError);
	}

	noteInLog(message: string, messageType: Enum.MessageType): void {
		this.log.push({ message, messageType, timestamp: math.floor(this.clock.unixSeconds()) });
		if (this.log.size() > LOG_LINES) this.log.shift();
		this.root.childOfClass("LogService")?.signals?.get("MessageOut")?.fireDeferred(message, messageType);
	}

	warnings(): string[] {
		return this.output.filter(({ level }) => level === "warn").map(({ text }) => text);
	}

	service(className: keyof Services): Node {
		return this.root.childOfClass(className) ?? this.add(className, className, this.root);
	}

	/** Makes an instance as the engine does, whether or not a script could. */
	add(className: string, name: string, parent?: Node, properties: Record<string, unknown> = {}): Node {
		const node = new Node(this, className, name);
		for (const [property, value] of pairs(properties)) node.store(property, value);
		if (parent) node.setParent(parent);
		return node;
	}

	/** One of the game's own modules, as its scripts have it: "ServerScriptService.ObbyServer.saves". */
	require<T>(path: string): T {
		const node = path.split(".").reduce((parent, name) => parent.child(name) ?? error(`No ${path}`), this.root);
		return this.runtime.require(node) as T;
	}

	/** `new Instance` for tests, whose own `Instance` is Lune's. */
	create<Class extends keyof CreatableInstances>(className: Class): CreatableInstances[Class] {
		return this.add(className, className).instance() as CreatableInstances[Class];
	}
}
