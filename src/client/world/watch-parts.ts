import { Janitor } from "@rbxts/janitor";
import { watchTagged } from "shared/util/watch-tagged";

/** As `watchTagged`, but it begins again whenever a part comes or goes. The parts of a Folder stream one by one. */
export function watchTaggedParts(tag: string, setUp: (instance: Instance, janitor: Janitor) => void): void {
	watchTagged(tag, (instance, janitor) => {
		const current = janitor.Add(new Janitor());
		let isDue = false;
		function beginAgain(): void {
			if (!isDue) return;
			isDue = false;
			current.Cleanup();
			setUp(instance, current);
		}
		function onMemberMoved(member: Instance): void {
			if (isDue || !member.IsA("BasePart")) return;
			isDue = true;
			task.defer(beginAgain);
		}
		janitor.Add(instance.DescendantAdded.Connect(onMemberMoved));
		janitor.Add(instance.DescendantRemoving.Connect(onMemberMoved));
		janitor.Add(() => (isDue = false));
		setUp(instance, current);
	});
}
