/** Attributes that the server sets while the game runs, for clients, which see only what has streamed in. */
export const Stamp = {
	/** On Workspace. */
	stageCount: "StageCount",
	/** On a pad. */
	stageNumber: "StageNumber",
	/** On a coin. */
	coinIdentity: "CoinIdentity",
	/** On a player. */
	stage: "Stage",
} as const;
