import { Janitor } from "@rbxts/janitor";
import { CollectionService, StarterPlayer, Workspace } from "@rbxts/services";
import { breath } from "tools/util/breath";

const PLACING = new Set(["CFrame", "Size"]);
const TELLING = new Set(
	"Name Parent Anchored CanCollide CanTouch CanQuery Shape Enabled Disabled PrimaryPart AssemblyLinearVelocity".split(
		" ",
	),
);
const ABILITIES = ["CharacterWalkSpeed", "CharacterJumpPower", "CharacterJumpHeight", "CharacterUseJumpPower"] as const;

export const REMOVED = "(removed)";

export interface Listener {
	readonly moved: (part: BasePart) => void;
	/** Anything else that the rules read. `what` is the name of a property or an attribute. */
	readonly changed: (instance: Instance, what?: string) => void;
	readonly added: (instance: Instance) => void;
	/** How players move. */
	readonly abilitiesChanged: () => void;
}

/** Hears of each edit that matters, be it the maker's, a team mate's or an undo. */
export class Changes {
	private readonly janitor = new Janitor();
	private readonly watched = new Map<Instance, RBXScriptConnection[]>();

	constructor(private readonly listener: Listener) {
		const { janitor } = this;
		janitor.Add(Workspace.DescendantAdded.Connect(listener.added));
		janitor.Add(
			Workspace.DescendantRemoving.Connect((removed) => {
				this.forget(removed);
				listener.changed(removed, REMOVED);
			}),
		);
		// It may carry a Course, like any Folder.
		janitor.Add(Workspace.AttributeChanged.Connect(() => listener.changed(Workspace)));
		for (const name of ["Gravity", "FallenPartsDestroyHeight", "FallHeightEnabled"] as const)
			janitor.Add(Workspace.GetPropertyChangedSignal(name).Connect(listener.abilitiesChanged));
		for (const name of ABILITIES)
			janitor.Add(StarterPlayer.GetPropertyChangedSignal(name).Connect(listener.abilitiesChanged));

		const tags = new Set<string>();
		// One that is not watched yet has yet to be read, with its tags.
		const onTagged = (instance: Instance): unknown => this.watched.has(instance) && listener.changed(instance);
		function watchTag(tag: string): void {
			if (tags.has(tag)) return;
			tags.add(tag);
			janitor.Add(CollectionService.GetInstanceAddedSignal(tag).Connect(onTagged));
			janitor.Add(CollectionService.GetInstanceRemovedSignal(tag).Connect(onTagged));
		}
		CollectionService.GetAllTags().forEach(watchTag);
		janitor.Add(
			CollectionService.TagAdded.Connect((tag) => {
				watchTag(tag);
				CollectionService.GetTagged(tag).forEach(onTagged);
			}),
		);
	}

	/** Call it before they are read. It may yield. */
	watchAll(instances: ReadonlyArray<Instance>): void {
		for (const instance of instances) {
			if (this.watched.has(instance)) continue;
			breath.take();
			this.watch(instance);
		}
	}

	destroy(): void {
		this.janitor.Destroy();
		for (const [instance] of this.watched) this.forget(instance);
	}

	private watch(instance: Instance): void {
		if (this.watched.has(instance) || !instance.IsDescendantOf(Workspace)) return;
		const { moved, changed } = this.listener;
		const [isPart, isValue] = [instance.IsA("BasePart"), instance.IsA("ValueBase")];
		const isPoint = instance.IsA("Attachment");
		const matters =
			isPart || isValue || isPoint || instance.IsA("Model") || instance.IsA("Folder") || instance.IsA("BaseScript");
		function onChanged(property: string): void {
			if (isPart && PLACING.has(property)) moved(instance as BasePart);
			else if (isPoint && property === "CFrame" && instance.Parent?.IsA("BasePart")) moved(instance.Parent);
			else if (isValue || TELLING.has(property)) changed(instance, property);
		}
		this.watched.set(
			instance,
			matters
				? [
						(instance as ChangedSignal & Instance).Changed.Connect(onChanged),
						instance.AttributeChanged.Connect((name) => changed(instance, name)),
						// A value object's Changed tells only of its value.
						...(isValue ? (["Name", "Parent"] as const) : []).map((name) =>
							instance.GetPropertyChangedSignal(name).Connect(() => changed(instance)),
						),
					]
				: [],
		);
	}

	private forget(instance: Instance): void {
		for (const connection of this.watched.get(instance) ?? []) connection.Disconnect();
		this.watched.delete(instance);
	}
}
