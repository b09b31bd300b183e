import { type Problem, problemWith } from "shared/for-tools";
import { hiddenAttributes } from "tools/util/hidden-attributes";

/** Makes the attributes of all that is tagged readable. It drops the unknown ones, so the place must not be saved. */
export function revealAttributes(place: DataModel): DataModel {
	for (const instance of place.GetService("Workspace").GetDescendants()) {
		const hidden = instance.GetTags().isEmpty() ? undefined : hiddenAttributes(instance);
		for (const [name, value] of hidden ?? new Map<string, AttributeValue>())
			pcall(() => instance.SetAttribute(name, value));
	}
	return place;
}

/** Writing a place numbers its instances anew, and cannot mend the number inside an attribute that it cannot read. */
export function warnOfHiddenAttributes(place: DataModel): Problem[] {
	const rest =
		"has an attribute of a type that these tools cannot read, such as Instance. Its bytes were kept, but see in Studio that it still points to the right thing.";
	return place
		.GetService("Workspace")
		.GetDescendants()
		.filter((instance) => !instance.GetTags().isEmpty() && hiddenAttributes(instance) !== undefined)
		.map((instance) => problemWith(instance, "unreadable-attribute", rest));
}
