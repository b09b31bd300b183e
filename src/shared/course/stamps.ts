/** Attributes that the server sets while the game runs, for clients, which see only what has streamed in. */
export const Stamp = {
	/** On Workspace, of the first course. */
	stageCount: "StageCount",
	tierBands: "TierBands",
	/** On Workspace, once this server has added to it. */
	totalFinishes: "TotalFinishes",
	/** On a pad's main part. */
	stageNumber: "StageNumber",
	/** On a coin. */
	coinIdentity: "CoinIdentity",
	/** On the main part of a coin that a script has moved. */
	coinHome: "CoinHome",
	/** On each part of a zipline: where its rider's feet end up. */
	zipEnd: "ZipEnd",
	/** On a player: the name of the course that they are in, or "Lobby", and that course's size and tiers. */
	currentCourse: "CurrentCourse",
	currentStageCount: "CurrentStageCount",
	currentTierBands: "CurrentTierBands",
	/** On a player: the furthest stage reached in that course. In the lobby it is that of the first course. */
	stage: "Stage",
	/** On a player: the stage that they respawn on, which is an earlier one after stage select, and its tier. */
	currentStage: "CurrentStage",
	tier: "Tier",
	tierColor: "TierColor",
	/** On a player who has yet to get their first body: where its feet will be, and which way it will face. */
	spawnFrame: "SpawnFrame",
	/** On a player who is made lighter: the share of gravity that pulls on them. */
	gravityShare: "GravityShare",
	/** On a player who may give commands. */
	isOperator: "IsOperator",
} as const;

/** On a player who owns that game pass. */
export function passAttribute(passId: number): string {
	return "Pass%d".format(passId);
}
