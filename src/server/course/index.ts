import { Janitor } from "@rbxts/janitor";
import { Workspace } from "@rbxts/services";
import { explainIfCodeOnly } from "shared/course/code-only";
import type { Course, Pad } from "shared/course/course";
import { emptyCourse, type NamedCourse, readCourses } from "shared/course/courses";
import { readLobbySpawn } from "shared/course/lobby";
import { courseKey, MAIN } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { packBands } from "shared/course/tier-bands";
import type { Tier } from "shared/course/tiers";
import { settingsProblems } from "shared/settings";
import { watchMembers } from "shared/util/parts";
import { Signal } from "shared/util/signal";
import { watchTagged } from "shared/util/watch-tagged";
import { makeAtomic } from "./atomic";
import { reportProblem } from "./problems";

const BUILDING = "CourseBuilding";
/** The attributes that shape a course, in small letters. */
const SHAPING = new Set(["order", "course", "tower", "requires", "reward", BUILDING.lower()]);

const taggedPads = new Set<Instance>();
const taggedLobbySpawns = new Set<Instance>();
/** Listens to the pads and to all that is above them. */
const listeners = new Janitor();

let courses: NamedCourse[] = [];
let lobby: Pad[] = [];
const coursesByKey = new Map<string, NamedCourse>();
const pads = new Map<Instance, { readonly pad: Pad; readonly course: NamedCourse }>();
/** By a course's key: its orders, and when a script last changed them. */
const shapes = new Map<string, { readonly orders: string; readonly changedAt: number }>();
let stale = true;
let hasBeenRead = false;
const startedAt = os.clock();

/** A course that a script has changed counts as whole after this long: the short time for a player who walks to its end. */
export const QUIET_SECONDS = { short: 5, long: 30 };

/** Fires after pads were added, removed or renumbered. */
export const courseChanged = new Signal();
/** Fires when each of the quiet times has passed since then. */
export const courseSettled = new Signal();

/** Main first, and then the others by name. */
export function allCourses(): ReadonlyArray<NamedCourse> {
	return courses;
}

/** It has no stages if this place has no such course. */
export function courseNamed(name: string): NamedCourse {
	return coursesByKey.get(courseKey(name)) ?? emptyCourse(name);
}

/** Where a game with no lobby begins. */
export function firstCourse(): NamedCourse {
	return courses.find(({ requires }) => requires === undefined) ?? courses[0] ?? emptyCourse(MAIN);
}

/** What a player must finish to have finished the game: Main, or in a place with no Main, every course. */
export function mainCourses(): ReadonlyArray<NamedCourse> {
	return courses[0]?.name === MAIN ? [courses[0]] : courses;
}

export function lobbySpawns(): ReadonlyArray<Pad> {
	return lobby;
}

/** Whether a player can be in more than one place. */
export function hasChoiceOfCourse(): boolean {
	return courses.size() > 1 || !lobby.isEmpty();
}

/** The stages of the first course. A game with several should ask a player's `progressOf` instead. */
export function currentCourse(): Course {
	return firstCourse().stages;
}

/** Of the first course. */
export function tierAt(stage: number): Tier | undefined {
	return firstCourse().tiers[stage - 1];
}

/** The pad that a tagged instance is, unless it was left out of its course. */
export function padFor(instance: Instance): Pad | undefined {
	return pads.get(instance)?.pad;
}

export function courseOfPad({ instance }: Pad): NamedCourse | undefined {
	return pads.get(instance)?.course;
}

/** Since a course's pads last came or went. A script that builds with longer pauses sets CourseBuilding meanwhile. */
export function secondsSinceChange(countsStart = false, course = MAIN): number {
	const isBuilding = (holder: Instance): boolean => holder.GetAttribute(BUILDING) === true;
	if (isBuilding(Workspace) || courseNamed(course).holders.some(isBuilding)) return 0;
	const changedAt = shapes.get(courseKey(course))?.changedAt ?? -math.huge;
	return os.clock() - math.max(changedAt, countsStart ? startedAt : -math.huge);
}

function noteShape({ name, stages }: NamedCourse): void {
	const key = courseKey(name);
	const orders = stages.map(([{ order }]) => order).join();
	if (shapes.get(key)?.orders === orders) return;
	const shape = { orders, changedAt: hasBeenRead ? os.clock() : -math.huge };
	shapes.set(key, shape);
	for (const [, seconds] of pairs(QUIET_SECONDS))
		task.delay(seconds + 0.1, () => shapes.get(key) === shape && courseSettled.fire());
}

function fileCourse(course: NamedCourse): void {
	coursesByKey.set(courseKey(course.name), course);
	course.stages.forEach((stage, index) => {
		for (const pad of stage) {
			pads.set(pad.instance, { pad, course });
			pad.part.SetAttribute(Stamp.stageNumber, index + 1);
		}
	});
	noteShape(course);
}

/** A pad's course may be named on anything above it. */
function listenForAttributes(): void {
	const holders = new Set<Instance>();
	for (const pad of taggedPads) {
		for (let holder: Instance | undefined = pad; holder && !holders.has(holder); holder = holder.Parent)
			holders.add(holder);
	}
	holders.delete(game);
	listeners.Cleanup();
	for (const holder of holders)
		listeners.Add(holder.AttributeChanged.Connect((name) => SHAPING.has(name.lower()) && rereadSoon()));
}

function reread(): void {
	stale = false;
	courses = readCourses([...taggedPads], (problem) => reportProblem(explainIfCodeOnly(problem, game)));
	lobby = [...taggedLobbySpawns].mapFiltered((spawn) => readLobbySpawn(spawn, reportProblem));
	pads.clear();
	coursesByKey.clear();
	courses.forEach(fileCourse);
	for (const [key] of shapes) if (!coursesByKey.has(key)) shapes.delete(key);
	hasBeenRead = true;

	Workspace.SetAttribute(Stamp.stageCount, firstCourse().stages.size());
	Workspace.SetAttribute(Stamp.tierBands, packBands(firstCourse().tiers));
	listenForAttributes();
	courseChanged.fire();
}

// A script may add a hundred pads in one frame. They are read once.
function rereadSoon(): void {
	if (stale) return;
	stale = true;
	task.defer(reread);
}

function track(tagged: Set<Instance>, instance: Instance, janitor: Janitor): void {
	tagged.add(instance);
	makeAtomic(instance);
	janitor.Add(() => {
		tagged.delete(instance);
		rereadSoon();
	});

	janitor.Add(instance.GetPropertyChangedSignal("Name").Connect(rereadSoon));
	janitor.Add(instance.AncestryChanged.Connect(rereadSoon));
	janitor.Add(instance.DescendantRemoving.Connect(rereadSoon));
	watchMembers(instance, janitor, (member) => {
		rereadSoon();
		if (member.IsA("ValueBase")) janitor.Add(member.Changed.Connect(rereadSoon));
	});
}

export function startCourse(): void {
	settingsProblems.forEach((problem) => reportProblem(problem));
	watchTagged(Tag.checkpoint, (pad, janitor) => track(taggedPads, pad, janitor));
	watchTagged(Tag.lobbySpawn, (spawn, janitor) => track(taggedLobbySpawns, spawn, janitor));
	Workspace.GetAttributeChangedSignal(BUILDING).Connect(rereadSoon);
	reread();
}
