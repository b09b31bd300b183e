import { Janitor } from "@rbxts/janitor";
import { CollectionService, Workspace } from "@rbxts/services";

type SetUp = (instance: Instance, janitor: Janitor) => void;

/**
 * Calls `setUp` for everything under Workspace that has the tag, in any letter case, now and later.
 * Its janitor is cleaned when the instance loses the tag, leaves Workspace or streams out.
 */
export function watchTagged(tag: string, setUp: SetUp): void {
	const spellings = new Set<string>();
	const moves = new Map<Instance, RBXScriptConnection>();
	const active = new Map<Instance, Janitor>();

	function review(instance: Instance): void {
		const tagged = instance.GetTags().some((name) => spellings.has(name)) && instance.IsDescendantOf(game);

		// Moving between Workspace and a storage service fires no tag signal.
		if (tagged && !moves.has(instance)) {
			const onMove = (): void => review(instance);
			moves.set(instance, instance.AncestryChanged.Connect(onMove));
		} else if (!tagged) {
			moves.get(instance)?.Disconnect();
			moves.delete(instance);
		}

		const janitor = active.get(instance);
		const counts = tagged && instance.IsDescendantOf(Workspace);
		if (counts && !janitor) {
			const fresh = new Janitor();
			active.set(instance, fresh);
			task.spawn(setUp, instance, fresh);
		} else if (!counts && janitor) {
			active.delete(instance);
			janitor.Destroy();
		}
	}

	function follow(spelling: string): void {
		if (spellings.has(spelling) || spelling.lower() !== tag.lower()) return;
		spellings.add(spelling);
		CollectionService.GetInstanceAddedSignal(spelling).Connect(review);
		// The instance may still look tagged while this signal fires.
		CollectionService.GetInstanceRemovedSignal(spelling).Connect((instance) => task.defer(review, instance));
		for (const instance of CollectionService.GetTagged(spelling)) review(instance);
	}

	CollectionService.TagAdded.Connect(follow);
	for (const spelling of [tag, ...CollectionService.GetAllTags()]) follow(spelling);
}
