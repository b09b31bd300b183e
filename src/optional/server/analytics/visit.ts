import { Outbox } from "./outbox";

/** @internal What analytics remembers of one player, until they leave. */
export class Visit {
	readonly outbox = new Outbox();
	/** The highest step that has been logged, by funnel and run. */
	readonly loggedSteps = new Map<string, number>();
	/** The stage that they are playing: where it begins, since when by os.clock, and how often they have died on it. */
	attempt?: { readonly course: string; readonly order: number; readonly startedAt: number; deaths: number };
	stagesPassed = 0;
	isNewPlayer = false;

	constructor(readonly player: Player) {}
}
