import { type Pad, padsAt, stageAt } from "shared/course/course";
import type { NamedCourse } from "shared/course/courses";
import { courseFields, type CourseSave, type SaveData } from "shared/save-fields";
import { courseNamed, QUIET_SECONDS, secondsSinceChange } from "../course";
import { raise, saves } from "../saves";
import type { ChangeOf } from "../saves/record/changes";
import { applyClaim } from "../saves/record/claims";
import { type Data, withDefaults } from "../saves/record/schema";
import { courseSaveIn, inCourse } from "./course-save";

/** How far a run has got, and how. */
export type RunState = Pick<CourseSave, "Checkpoint" | "RunMarks" | "RunSeconds" | "TimedUpTo">;
export type RunChange = ChangeOf<RunState>;

const ATTEMPT = { fields: courseFields, migrations: [] };

/** One player's run through one course. It is kept in their save, except in a tower. */
export class Run {
	/** The pad that they last reached on foot. It says which of several alternatives is theirs. */
	lastReached?: Pad;
	/** Whether that pad was the finish then. One that has become it since was not walked to as such. */
	hasWalkedToFinish = false;
	/** A tower's run, which ends with a fall and so is never saved. */
	private attempt: Data = withDefaults(ATTEMPT, {});

	constructor(
		readonly player: Player,
		private readonly name: string,
	) {}

	course(): NamedCourse {
		return courseNamed(this.name);
	}

	read(data = saves.read(this.player)): RunState {
		return this.course().isTower ? (this.attempt as RunState) : courseSaveIn(data, this.name);
	}

	/** Makes the changes as one, and says whether it could. */
	change(...changes: RunChange[]): boolean {
		if (this.course().isTower) return this.changeAttempt(changes);
		return saves.change(this.player, ...inCourse(this.name, ...changes)).ok;
	}

	/** If the save has not loaded yet, `decide` is asked again once it has. */
	derive(decide: (state: RunState) => RunChange[]): boolean {
		if (this.course().isTower) return this.changeAttempt(decide(this.read()));
		return saves.derive(this.player, (data) => inCourse(this.name, ...decide(this.read(data)))).ok;
	}

	forgetAttempt(): void {
		this.attempt = withDefaults(ATTEMPT, {});
	}

	/** The furthest stage reached. */
	stage(data?: SaveData): number {
		return stageAt(this.course().stages, this.read(data).Checkpoint);
	}

	furthestPad(): Pad | undefined {
		const pads = padsAt(this.course().stages, this.stage());
		return pads.find((pad) => pad.instance === this.lastReached?.instance) ?? pads[0];
	}

	/** A course of one pad has no finish. */
	finishOrder(): number {
		const { stages } = this.course();
		return stages.size() > 1 ? stages[stages.size() - 1][0].order : math.huge;
	}

	/** Whether an order is the finish of a course that is whole. One that a script is still building has none yet. */
	isAtFinish(order = this.read().Checkpoint): boolean {
		const finish = this.finishOrder();
		if (order === undefined || order < finish) return false;
		if (order === this.lastReached?.order && this.hasWalkedToFinish)
			return secondsSinceChange(false, this.name) >= QUIET_SECONDS.short;
		// A save that is beyond the last pad is itself a sign of pads to come.
		return secondsSinceChange(order > finish, this.name) >= QUIET_SECONDS.long;
	}

	/** The changes that skip a stage, if the save is on that stage. A tower has no skips. */
	skipFrom(stage: number, data: SaveData): Array<ChangeOf<SaveData>> | undefined {
		const { stages, isTower } = this.course();
		const [ahead] = padsAt(stages, stage + 1);
		if (isTower || !ahead || this.stage(data) !== stage) return undefined;
		return inCourse(this.name, raise("Checkpoint", ahead.order));
	}

	private changeAttempt(changes: RunChange[]): boolean {
		const applied = applyClaim(ATTEMPT, this.attempt, { Changes: changes, At: 0, Format: 1 });
		if (applied.verdict === "applied") this.attempt = applied.data;
		return applied.verdict === "applied";
	}
}
