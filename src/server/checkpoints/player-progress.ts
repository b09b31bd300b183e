import type { Janitor } from "@rbxts/janitor";
import { type Pad, padsAt, stageAt } from "shared/course/course";
import { findCourse } from "shared/course/courses";
import { courseKey, isSameCourse, LOBBY, MAIN } from "shared/course/names";
import {
	allCourses,
	courseChanged,
	courseSettled,
	firstCourse,
	hasChoiceOfCourse,
	lobbySpawns,
	padFor,
} from "../course";
import { lookForFinish } from "../runs/finish";
import { Run, type RunChange } from "../runs/run";
import { raise, saves, set } from "../saves";
import { notePlace } from "./places";
import { padChanged, progressChanged, relocated, stageReached, stageSelected } from "./signals";

/** Why a player's progress has changed. */
export type Cause =
	| "walked" // They reached a new pad on foot.
	| "revisited" // They touched an earlier pad, after going back with stage select.
	| "selected" // They chose an earlier stage.
	| "steppedIn" // They stepped onto a course's first pad.
	| "sent" // A portal, the menu or a script took them to a course, or to the lobby.
	| "fell" // Their attempt at a tower has ended.
	| "loaded" // Their save has arrived.
	| "saveChanged" // A skip, a gift, a new run or a script changed their stage.
	| "courseEdited"; // A script has changed the pads.

/** Where one player is: in which course, and on which stage of it. */
export class Progress {
	/** Their run through the course that they are in. Missing in the lobby. */
	run?: Run;

	private readonly runs = new Map<string, Run>();
	/** The earlier pad that they have gone back to with stage select. It is never saved. */
	private visiting?: Pad;
	/** The order that the listeners last heard of. */
	private order?: number;
	/** The cause of the change that is being made. Any other change is the save's doing. */
	private cause?: Cause;
	private hasLoaded: boolean;

	constructor(readonly player: Player) {
		this.run = this.runThatSaveNames();
		this.order = this.run?.read().Checkpoint;
		this.hasLoaded = saves.isLoaded(player);
	}

	/** The name of the course that they are in, or "Lobby". */
	courseName(): string {
		return this.run?.course().name ?? LOBBY;
	}

	runIn(course: string): Run {
		const run = this.runs.get(courseKey(course)) ?? new Run(this.player, course);
		this.runs.set(courseKey(course), run);
		return run;
	}

	/** The run that their Stage stands for. In the lobby, that is the first course's. */
	shownRun(): Run {
		return this.run ?? this.runIn(firstCourse().name);
	}

	/** The stage that they are playing, and respawn on. */
	currentStage(): number {
		const run = this.shownRun();
		return math.min(this.visiting ? stageAt(run.course().stages, this.visiting.order) : math.huge, run.stage());
	}

	/** The pad of that stage, or one of the lobby's spawns. */
	currentPad(): Pad | undefined {
		const { run } = this;
		if (!run) return lobbySpawns()[this.player.UserId % lobbySpawns().size()];
		const stage = this.currentStage();
		return stage < run.stage() ? padsAt(run.course().stages, stage)[0] : run.furthestPad();
	}

	/** They have got to a pad of their course on foot. */
	reach(pad: Pad, change: RunChange = raise("Checkpoint", pad.order)): void {
		const { run } = this;
		if (!run) return;
		const [before, fromOrder] = [run.stage(), run.read().Checkpoint];
		run.lastReached = pad;
		run.hasWalkedToFinish = pad.order === run.finishOrder();
		this.saveCourse(run.course().name);
		this.act("walked", () => run.change(change));
		if (run.stage() > before) stageReached.fire(this.player, run.stage(), fromOrder, run.course().name);
	}

	/** A player who has gone back moves their respawn forward again, pad by pad. */
	revisit(pad: Pad): void {
		if (pad.order > (this.visiting?.order ?? math.huge)) this.act("revisited", () => (this.visiting = pad));
	}

	/** Takes them to any stage that they have reached. The save stays as it is. A tower has no stages to choose. */
	selectStage(stage: number): void {
		const { run } = this;
		if (!run || run.course().isTower || stage > run.stage()) return;
		const [pad] = padsAt(run.course().stages, stage);
		if (!pad) return;
		stageSelected.fire(this.player);
		this.act("selected", () => (this.visiting = pad));
	}

	/** Makes a stage their furthest, and takes them there if they are in that course. Says whether there is such a stage. */
	setStage(stage: number, run = this.shownRun()): boolean {
		const [pad] = padsAt(run.course().stages, stage);
		if (!pad || stage === run.stage()) return pad !== undefined;
		// Before the load, a step forward must not undo a save that is further still.
		const isSet = run.change(stage > run.stage() ? raise("Checkpoint", pad.order) : set("Checkpoint", pad.order));
		this.review();
		return isSet;
	}

	/** Puts them into a course, or into "Lobby", whether or not it is locked. */
	enter(course: string, cause: "sent" | "steppedIn" = "sent"): void {
		if (hasChoiceOfCourse() && !isSameCourse(course, LOBBY)) notePlace(this.player, course);
		this.runIn(course).forgetAttempt();
		this.act(cause, () => this.saveCourse(course));
	}

	/** Begins a tower again. In any other course it does nothing. */
	fall(): void {
		const { run } = this;
		if (run?.course().isTower === true) this.act("fell", () => run.forgetAttempt());
	}

	/** Keeps it in step with the save and the courses. */
	follow(janitor: Janitor): void {
		const { player } = this;
		this.cause = "loaded";
		for (const field of ["Checkpoint", "ObbyCourses", "ObbyLastCourse"] as const)
			janitor.Add(saves.watch(player, field, () => this.review()));
		janitor.Add(saves.loaded.connect((owner) => (this.hasLoaded ||= owner === player)));
		janitor.Add(saves.held.connect((owner) => owner === player && this.review()));
		janitor.Add(courseChanged.connect(() => this.onCoursesEdited()));
		janitor.Add(courseSettled.connect(() => this.review()));
	}

	private onCoursesEdited(): void {
		const { run } = this;
		// A tower that a script has rebuilt is another climb.
		if (run?.lastReached && !padFor(run.lastReached.instance)) this.fall();
		this.act("courseEdited", () => {});
		// Their course is gone. Should it come back, it must not pull them in from wherever they are by then.
		if (run && run !== this.run && isSameCourse(saves.read(this.player).ObbyLastCourse, run.course().name))
			saves.change(this.player, set("ObbyLastCourse", courseKey(this.courseName())));
	}

	/** The course that they were last in, if this place has it. Otherwise the lobby, or else the first course. */
	private runThatSaveNames(): Run | undefined {
		const { ObbyLastCourse, Checkpoint } = saves.read(this.player);
		const playedOnlyMain = ObbyLastCourse === "" && Checkpoint !== undefined;
		const course = findCourse(allCourses(), playedOnlyMain ? MAIN : ObbyLastCourse);
		if (course) return this.runIn(course.name);
		return lobbySpawns().isEmpty() ? this.runIn(firstCourse().name) : undefined;
	}

	private saveCourse(course: string): void {
		const isSaved = saves.isLoaded(this.player) && saves.read(this.player).ObbyLastCourse === courseKey(course);
		if (hasChoiceOfCourse() && !isSaved) saves.change(this.player, set("ObbyLastCourse", courseKey(course)));
	}

	private act(cause: Cause, change: () => void): void {
		this.cause = cause;
		change();
		if (this.cause !== undefined) this.review();
	}

	/** Tells the listeners if anything has changed, and then looks for a finish. */
	private review(): void {
		const run = this.runThatSaveNames();
		const hasMoved = run !== this.run || run?.read().Checkpoint !== this.order;
		const cause = this.cause ?? (this.hasLoaded || !saves.isLoaded(this.player) ? "saveChanged" : "loaded");
		const isOwnChange = this.cause !== undefined;
		this.cause = undefined;
		if (hasMoved || isOwnChange) this.moveTo(run, cause);
		for (const { name } of allCourses()) lookForFinish(this.runIn(name));
	}

	private moveTo(run: Run | undefined, cause: Cause): void {
		const [from, fromOrder] = [this.run, this.order];
		this.run = run;
		this.order = run?.read().Checkpoint;
		if (run !== from) from?.forgetAttempt();
		if (run !== from || this.order !== fromOrder || cause === "sent") this.visiting = undefined;
		if (run && run.lastReached?.order !== this.order) run.lastReached = undefined;

		const stages = run?.course().stages ?? [];
		const isElsewhere = run !== from || stageAt(stages, this.order) !== stageAt(stages, fromOrder);
		const staysPut = cause === "walked" || cause === "steppedIn" || cause === "fell";
		progressChanged.fire(this, cause, fromOrder);
		padChanged.fire(this.player);
		if (cause === "sent" || cause === "selected" || (isElsewhere && !staysPut)) relocated.fire(this.player);
	}
}
