/** Whether it has a tag, or is inside something that has. */
export function isInTagged(instance: Instance | undefined): boolean {
	return instance !== undefined && (!instance.GetTags().isEmpty() || isInTagged(instance.Parent));
}
