import { Workspace } from "@rbxts/services";
import type { Cause, Progress } from "server/checkpoints/player-progress";
import { markStageSelected, playedOnThisEdition } from "server/runs/marks";
import type { Run, RunChange } from "server/runs/run";
import { add, raise } from "server/saves";
import { RUN_STOPPED_AT, RUN_ZERO_AT } from "shared/run-clock";

/** Feet touch many times a second, and each restart is sent to every client. */
const RESTART_SECONDS = 0.1;

function isUnderWay(run: Run): boolean {
	return run.stage() > 1 && run.stage() < run.course().stages.size();
}

/** Before the load, the player may be walking stages that their stored run has behind it. Those count for nothing. */
function addToRun(run: Run, ...changes: RunChange[]): void {
	const { Checkpoint, TimedUpTo } = run.read();
	run.derive((state) => (state.Checkpoint === Checkpoint && state.TimedUpTo === TimedUpTo ? changes : []));
}

/** One player's clock. It times the course that they are in, and stands while they are anywhere else. */
export class Clock {
	private run?: Run;
	/** When the run's time was last brought up to date. It is missing while the clock stands. */
	private countedAt?: number;

	constructor(private readonly progress: Progress) {
		this.review();
	}

	onProgress(cause: Cause, fromOrder: number | undefined): void {
		const { run } = this.progress;
		if (run !== this.run) return this.review();
		if (!run || cause === "revisited") return;
		// At the start, the clock runs by a touch of the first pad alone, and a review would stop it.
		if ((cause === "courseEdited" || cause === "selected") && !isUnderWay(run)) return;
		if (cause === "selected") markStageSelected(run);
		if (cause === "walked") this.addLeg(run, fromOrder);
		if (cause === "loaded") this.takeElapsed();
		this.review();
	}

	onStartTouched(): void {
		if (Workspace.GetServerTimeNow() - (this.countedAt ?? 0) >= RESTART_SECONDS) this.setRunning(true);
	}

	/** Whatever moved the player, be it the load, a skip or a portal, the clock runs if there is a way left to go. */
	review(): void {
		this.stop();
		this.run = this.progress.run;
		this.setRunning(this.run !== undefined && isUnderWay(this.run));
	}

	stop(): void {
		const elapsed = this.takeElapsed() ?? 0;
		this.countedAt = undefined;
		if (this.run && isUnderWay(this.run) && elapsed > 0) addToRun(this.run, add("RunSeconds", elapsed));
	}

	private addLeg(run: Run, fromOrder: number | undefined): void {
		const { Checkpoint, TimedUpTo } = run.read();
		const elapsed = this.takeElapsed();
		const changes = [add("RunSeconds", elapsed ?? 0), playedOnThisEdition(run)];
		if (elapsed !== undefined && TimedUpTo === fromOrder) changes.push(raise("TimedUpTo", Checkpoint!));
		addToRun(run, ...changes);
	}

	private setRunning(isRunning: boolean): void {
		const now = Workspace.GetServerTimeNow();
		const seconds = this.run?.read().RunSeconds ?? 0;
		this.countedAt = isRunning ? now : undefined;
		this.progress.player.SetAttribute(RUN_STOPPED_AT, seconds);
		this.progress.player.SetAttribute(RUN_ZERO_AT, isRunning ? now - seconds : undefined);
	}

	// Time alone is never a reason to write. It goes along with a new stage, and with the last write of a visit.
	private takeElapsed(): number | undefined {
		if (this.countedAt === undefined) return undefined;
		const now = Workspace.GetServerTimeNow();
		const elapsed = now - this.countedAt;
		this.countedAt = now;
		return elapsed;
	}
}
