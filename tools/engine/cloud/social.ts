/** Who is in which group, and who may invite friends. */
export class Social {
	/** As "userId groupId". */
	readonly members = new Set<string>();
	/** The groups that players were prompted to join. */
	readonly joinPrompts: number[] = [];
	/** What a player does at that prompt. A group that approves its members leaves them waiting. */
	answer: "joins" | "declines" | "waits" = "joins";
	/** The users whose device and account let them invite. */
	readonly inviters = new Set<number>();
	/** The users who were shown the invite screen. */
	readonly invitePrompts: number[] = [];
}
