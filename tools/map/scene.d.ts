// What Lune hands to the map page. Both sides compile against this file.

export interface ScenePart {
	readonly shape: "Block" | "Ball" | "Cylinder" | "Wedge" | "Truss";
	/** The centre, the X axis and the Y axis. */
	readonly pose: number[];
	readonly size: number[];
	readonly color: string;
	/** What its SurfaceGui says, if it has one. */
	readonly text?: string;
	readonly look: "plain" | "glowing" | "clear";
}

/** A tenth of a second of the bot's run. */
export interface ReplayStep {
	readonly feet: number[];
	/** For each moving part nearby: its index, then its pose. */
	readonly moved: number[][];
}

export interface SceneCourse {
	readonly name: string;
	readonly stages: number;
	readonly isTower: boolean;
	readonly requires?: string;
	readonly finished: boolean;
	/** The step of the replay at which the bot began it, if it did. */
	readonly firstStep?: number;
}

export interface ScenePortal {
	/** A course's name or "Lobby". Missing if it leads nowhere. */
	readonly to?: string;
	readonly path: string;
	/** The middle of its top. */
	readonly position: number[];
}

/** The way to a stage from the one before it. */
export interface LegFinding {
	readonly course: string;
	readonly stage: number;
	/** "fine", "tested", or the code of its fault. */
	readonly verdict: string;
	/** From 0 to 1: the share of a person's tries that would fail, on average and by each hand. Missing with no route. */
	readonly difficulty?: number;
	readonly keyboard?: number;
	readonly thumb?: number;
	/** Such as "from Workspace.Pad to Workspace.Beam". */
	readonly hardestJump?: string;
	/** Whether it is far harder than the stages around it. */
	readonly isSpike?: boolean;
}

export interface Scene {
	readonly name: string;
	readonly parts: ScenePart[];
	readonly checkpoints: Array<{ course: string; stage: number; order: number; path: string; position: number[] }>;
	readonly legs: LegFinding[];
	readonly courses: SceneCourse[];
	/** Where each LobbySpawn is. */
	readonly lobby: number[][];
	readonly portals: ScenePortal[];
	readonly problems: Array<{ severity: string; code: string; message: string; position?: number[] }>;
	/** The two ends of each line, three numbers to an end. */
	readonly links: number[];
	readonly replay: ReplayStep[];
	readonly summary: { finished: boolean; walked: number; carried: number; deaths: number; errors: string[] };
}
