import { breach } from "../core/strict";
import type { Observer, Realm } from "../realm";
import type { Node } from "../instances/node";
import { isPluginCalling } from "../instances/security";

/** What Studio neither saves nor undoes. */
const UNSAVED = new Set([
	"CoreGui",
	"PluginGuiService",
	"Selection",
	"ChangeHistoryService",
	"StudioTestService",
	"ScriptEditorService",
	"Camera",
]);

interface State {
	readonly name: string;
	readonly parent?: Node;
	readonly properties: Map<string, unknown>;
	readonly attributes: ReadonlyMap<string, unknown>;
	readonly tags: ReadonlyArray<string>;
}

export type Moment = Map<Node, State>;

function isSaved(node: Node | undefined): boolean {
	if (!node || node.parent === undefined) return node === node?.realm.root && node !== undefined;
	return !UNSAVED.has(node.className) && node.get("Archivable") !== false && isSaved(node.parent);
}

/** Studio's undo. A plugin's change of the place outside a recording is a fault. */
export class History implements Observer {
	readonly done: Array<{ readonly name: string; readonly before: Moment }> = [];
	recording?: { readonly id: string; readonly name: string; readonly before: Moment };

	private undone: Array<{ readonly name: string; readonly before: Moment }> = [];
	private readonly saved = new Set<Node>();
	private isRestoring = false;

	constructor(private readonly realm: Realm) {
		for (const [node] of this.now()) this.saved.add(node);
	}

	readonly changed = (node: Node): void => this.watch(node);
	readonly attributeChanged = (node: Node): void => this.watch(node);
	readonly tagsChanged = (node: Node): void => this.watch(node);
	readonly moved = (node: Node): void => {
		if (node.isDestroyed && this.saved.has(node) && isPluginCalling())
			breach(`${node.name} was destroyed, which undo cannot take back`);
		// Asking for a service is no change.
		if (node.parent !== this.realm.root) this.watch(node);
		for (const member of node.subtree()) if (isSaved(member)) this.saved.add(member);
	};

	/** All that a save would hold. */
	now(): Moment {
		const moment: Moment = new Map();
		for (const node of this.realm.root.subtree().filter(isSaved)) {
			const { name, parent, attributes, tags } = node;
			if (parent !== this.realm.root || node.blueprint || !node.children.isEmpty())
				moment.set(node, { name, parent, properties: table.clone(node.properties), attributes, tags });
		}
		return moment;
	}

	commit(name: string, before: Moment): void {
		this.done.push({ name, before });
		this.undone = [];
	}

	/** What has changed since the last step becomes a part of it. */
	append(): void {
		this.undone = [];
	}

	undo(): void {
		this.step(this.done, this.undone, "OnUndo");
	}

	redo(): void {
		this.step(this.undone, this.done, "OnRedo");
	}

	restore(moment: Moment): void {
		this.isRestoring = true;
		for (const [node] of this.now())
			if (!moment.has(node) && moment.has(node.parent!) && node.parent !== this.realm.root) node.setParent(undefined);
		for (const [node, { name, parent, properties, attributes, tags }] of moment) {
			node.rename(name);
			for (const [property] of new Map([...node.properties, ...properties])) {
				if (node.properties.get(property) === properties.get(property)) continue;
				node.properties.set(property, properties.get(property));
				for (const observer of this.realm.observers) observer.changed?.(node, property);
				node.react(property);
			}
			for (const [attribute] of new Map([...node.attributes, ...attributes]))
				node.setAttribute(attribute, attributes.get(attribute));
			if (node.tags !== tags) node.setTags(tags);
			node.setParent(parent);
		}
		this.isRestoring = false;
	}

	private step(from: History["done"], to: History["done"], event: string): void {
		const { name, before } = from.pop() ?? error("There is nothing to take back");
		to.push({ name, before: this.now() });
		this.restore(before);
		this.realm.service("ChangeHistoryService").fire(event, name);
	}

	private watch(node: Node): void {
		if (this.recording || this.isRestoring || !(isSaved(node) || (this.saved.has(node) && !node.parent))) return;
		if (isPluginCalling()) breach(`A plugin changed ${node.fullName()} outside a recording`);
	}
}
