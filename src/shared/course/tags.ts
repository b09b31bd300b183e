/** The tags that a maker puts on Parts and Models. They match in any letter case. */
export const Tag = {
	checkpoint: "Checkpoint",
	coin: "Coin",
	kill: "Kill",
} as const;

export function hasTag(instance: Instance, tag: string): boolean {
	return instance.GetTags().some((name) => name.lower() === tag.lower());
}
