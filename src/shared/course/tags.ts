/** The tags of pads and coins. Each obstacle's is in its own file. All match in any letter case. */
export const Tag = {
	checkpoint: "Checkpoint",
	coin: "Coin",
} as const;

export function hasTag(instance: Instance, tag: string): boolean {
	return instance.GetTags().some((name) => name.lower() === tag.lower());
}
