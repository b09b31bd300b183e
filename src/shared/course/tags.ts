import type { Rule } from "../util/rules";

/** The tags of pads, coins, boards, doors and the lobby. Each obstacle's is in its own file. All match in any letter case. */
export const Tag = {
	checkpoint: "Checkpoint",
	coin: "Coin",
	leaderboard: "Leaderboard",
	lobbySpawn: "LobbySpawn",
	portal: "CoursePortal",
	passDoor: "PassDoor",
} as const;

/** A leaderboard's Board attribute. */
export const BOARD: Rule<string> = {
	check: (value): value is string => typeIs(value, "string") && ["wins", "besttime"].includes(value.lower()),
	wants: '"Wins" or "BestTime"',
};

export function hasTag(instance: Instance, tag: string): boolean {
	return instance.GetTags().some((name) => name.lower() === tag.lower());
}
