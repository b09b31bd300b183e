import type { Realm } from "../realm";
import { EngineSignal } from "../core/signal";
import { spread } from "../core/values";
import type { Blueprint } from "./blueprint";
import { type Behaviour, behaviourOf } from "./define";
import { proxyFor } from "./proxy";
import { announceTag, move } from "./tree";

/** Stands for nil in a table. */
export const NONE = {};

/** How a property names an instance that may not have reached this machine. */
export interface Reference {
	readonly id?: number;
}

const NO_ATTRIBUTES = new Map<string, unknown>();
/** Making the name anew for each change would be much of its cost. */
const signalNames = new Map<string, string>();
let lastId = 0;

/** An instance as the engine sees it. Scripts get `instance()`, which checks everything that they do. */
export class Node {
	readonly typeName = "Instance";
	readonly behaviour: Behaviour;
	readonly children: Node[] = [];
	/** What differs from the blueprint or the default. A name that starts with "_" is hidden from scripts. */
	properties = new Map<string, unknown>();
	/** Replaced and never changed, so that copies can share them. */
	attributes: ReadonlyMap<string, unknown>;
	tags: ReadonlyArray<string>;
	id: number;
	parent?: Node;
	/** The child of `game` that this lies under, if it is in the game at all. */
	service?: Node;
	isDestroyed = false;
	signals?: Map<string, EngineSignal>;
	/** Whatever the class's own code keeps. */
	state?: unknown;

	private proxy?: Instance;

	constructor(
		readonly realm: Realm,
		readonly className: string,
		public name: string,
		readonly blueprint?: Blueprint,
	) {
		this.behaviour = behaviourOf(className);
		this.id = blueprint?.id ?? ++lastId;
		this.attributes = blueprint?.attributes ?? NO_ATTRIBUTES;
		this.tags = blueprint?.tags ?? [];
	}

	instance<T extends Instance = Instance>(): T {
		return (this.proxy ??= proxyFor(this)) as T;
	}

	isA(className: keyof Instances): boolean {
		return this.behaviour.info.isA.has(className);
	}

	isInWorkspace(): boolean {
		return this.service?.className === "Workspace";
	}

	isUnder(ancestor: Node): boolean {
		return this.parent === ancestor || (this.parent?.isUnder(ancestor) ?? false);
	}

	fullName(): string {
		return this.parent && this.parent !== this.realm.root ? `${this.parent.fullName()}.${this.name}` : this.name;
	}

	child(name: string): Node | undefined {
		for (const child of this.children) if (child.name === name) return child;
	}

	childOfClass(className: string): Node | undefined {
		for (const child of this.children) if (child.className === className) return child;
	}

	/** This node and all under it, parents first. */
	subtree(into: Node[] = []): Node[] {
		into.push(this);
		for (const child of this.children) child.subtree(into);
		return into;
	}

	/** The stored value, with references as nodes. */
	get<T = unknown>(property: string): T {
		let value = this.properties.get(property);
		if (value === undefined) value = this.blueprint?.read(property);
		if (value === undefined) return this.behaviour.defaultOf(property) as T;
		if (!typeIs(value, "table") || (value as Node).typeName !== undefined) return value as T;
		return this.realm.shared.get((value as Reference).id ?? 0) as T;
	}

	/** Changes a value and tells nobody, as physics does. */
	store(property: string, value: unknown): void {
		this.properties.set(property, value ?? NONE);
	}

	set(property: string, value: unknown): void {
		const before = this.get(property);
		this.store(property, value);
		if ((typeIs(value, "table") ? this.get(property) : value) === before) return;
		for (const observer of this.realm.observers) observer.changed?.(this, property);
		this.react(property);
	}

	/** Does all that follows from a property's change. */
	react(property: string): void {
		this.behaviour.reactions.get(property)?.(this);
		this.announce(property);
	}

	/** A copy of a part of the place file is not that part. */
	renumber(): void {
		this.id = ++lastId;
	}

	rename(name: string): void {
		if (name === this.name) return;
		this.name = name;
		for (const observer of this.realm.observers) observer.changed?.(this, "Name");
		this.announce("Name");
		this.parent?.fire("child renamed");
	}

	/** Fires the signals of a changed property. */
	announce(property: string): void {
		if (!this.signals || this.realm.world.silentProperties.has(property)) return;
		this.fire(signalNames.get(property) ?? signalNames.set(property, `property ${property}`).get(property)!);
		if (!this.signals.has("Changed")) return;
		if (!this.isA("ValueBase")) this.fire("Changed", property);
		else if (property === "Value") this.fire("Changed", this.instance<NumberValue>().Value);
	}

	setAttribute(name: string, value: unknown): void {
		if (this.attributes.get(name) === value) return;
		this.attributes = table.clone(this.attributes as Map<string, unknown>).set(name, value);
		for (const observer of this.realm.observers) observer.attributeChanged?.(this, name);
		this.fire(`attribute ${name}`);
		this.fire("AttributeChanged", name);
	}

	setTags(tags: ReadonlyArray<string>): void {
		const before = this.tags;
		this.tags = tags;
		for (const observer of this.realm.observers) observer.tagsChanged?.(this);
		if (!this.service) return;
		for (const tag of before) if (!tags.includes(tag)) announceTag(this, tag, false);
		for (const tag of tags) if (!before.includes(tag)) announceTag(this, tag, true);
	}

	signal(name: string): EngineSignal {
		this.signals ??= new Map();
		if (!this.signals.has(name)) this.signals.set(name, new EngineSignal(this.realm));
		return this.signals.get(name)!;
	}

	fire(name: string, ...args: unknown[]): void {
		this.signals?.get(name)?.fire(spread(args));
	}

	/** Links a fresh child while a tree is being built outside the game. */
	adopt(child: Node): void {
		child.parent = this;
		this.children.push(child);
	}

	setParent(parent: Node | undefined): void {
		if (parent !== this.parent) move(this, parent);
	}

	destroy(): void {
		if (this.isDestroyed) return;
		this.isDestroyed = true;
		this.fire("Destroying");
		this.setParent(undefined);
		for (const child of [...this.children]) child.destroy();
		this.signals?.forEach((signal) => signal.disconnectAll());
	}
}
