import { DataStoreService, Workspace } from "@rbxts/services";
import { t } from "@rbxts/t";
import { findAttribute } from "shared/course/attributes";
import type { NamedCourse } from "shared/course/courses";
import { courseKey, MAIN } from "shared/course/names";
import type { SaveData } from "shared/save-fields";
import { Signal } from "shared/util/signal";
import { courseSaveIn } from "../runs/course-save";
import { store } from "../saves";
import { allCourses, courseChanged, courseSettled, QUIET_SECONDS, secondsSinceChange } from ".";

const RETRY_SECONDS = 10;
const ID_LETTERS = 8;

/** One version of a course, which times are kept for. */
export interface Edition {
	readonly key: string;
	/** The first that Main has had. Its times are in BestSeconds. Missing until the store has listed it. */
	readonly isFirst?: boolean;
}

const NO_EDITION: Edition = { key: "" };

/** By a course's key. */
const editions = new Map<string, Edition>();
/** The keys that the store is being asked about. */
const asking = new Set<string>();
let isWatched = false;

/** Fires when a course has become another, and again once `isFirst` is known. */
export const editionChanged = new Signal<[course: string]>();

export function currentEdition(course = MAIN): Edition {
	return editions.get(courseKey(course)) ?? NO_EDITION;
}

export function bestSecondsIn(data: SaveData, course = MAIN): number | undefined {
	const { BestSeconds, BestTimes } = courseSaveIn(data, course);
	const { key, isFirst } = currentEdition(course);
	const best = math.min(BestTimes.get(key) ?? math.huge, (isFirst ? BestSeconds : undefined) ?? math.huge);
	return best < math.huge ? best : undefined;
}

function hashOf(text: string): number {
	let hash = 0;
	for (const index of $range(1, text.size())) hash = (hash * 31 + text.byte(index)[0]) % 2 ** 32;
	return hash;
}

/** Letters that stand for a course in the names of stores, which could not hold every name that a maker may choose. */
export function courseId(course: string): string {
	let [hash, id] = [hashOf(courseKey(course)), ""];
	for (const _ of $range(1, ID_LETTERS)) {
		id += string.char("a".byte()[0] + (hash % 16));
		hash = hash.idiv(16);
	}
	return id;
}

/** Of an edition of another course than Main. */
export function courseIdOfEdition(key: string): string {
	return key.sub(1, ID_LETTERS);
}

/** It changes with the pads' orders, and with a CourseVersion attribute. Moving a pad costs nobody their time. */
function keyOf({ name, stages, holders }: NamedCourse): string {
	if (stages.size() < 2) return "";
	const [ownVersion] = holders.mapFiltered((holder) => findAttribute(holder, "CourseVersion") as defined | undefined);
	const orders = stages.map(([{ order }]) => order).join();
	const key = "%d-%08x".format(
		stages.size(),
		hashOf(`${orders} ${ownVersion ?? Workspace.GetAttribute("CourseVersion")}`),
	);
	return name === MAIN ? key : `${courseId(name)}-${key}`;
}

function addToList(list: string, key: string): string[] | undefined {
	let keys: string[] = [];
	const add = (stored: unknown): unknown => {
		keys = t.array(t.string)(stored) ? stored : [];
		if (key === "" || keys.includes(key)) return undefined;
		return (keys = [...keys, key]);
	};
	const { requests } = store.context;
	const failure = requests.attempt(() =>
		DataStoreService.GetDataStore(requests.storeName(), "Courses").UpdateAsync(list, add as never),
	);
	// A Studio without data stores has had no other.
	return !failure ? keys : failure.kind === "noAccess" ? [key] : undefined;
}

/** The keys of all editions of Main, oldest first, after adding one. Yields. Missing if the store did not answer. */
export function registerEdition(key = currentEdition().key): string[] | undefined {
	return addToList("Editions", key);
}

/** The same for all other courses, of every place. An erasure finds their boards and ghosts by it. */
export function registerOtherEdition(key = ""): string[] | undefined {
	return addToList("OtherEditions", key);
}

function register(course: string, key: string): void {
	asking.add(key);
	const isAwaited = (): boolean => currentEdition(course).key === key && currentEdition(course).isFirst === undefined;
	while (isAwaited()) {
		const keys = course === MAIN ? registerEdition(key) : registerOtherEdition(key);
		if (!keys) task.wait(RETRY_SECONDS);
		else if (isAwaited()) {
			editions.set(courseKey(course), { key, isFirst: course === MAIN && keys[0] === key });
			editionChanged.fire(course);
		}
	}
	asking.delete(key);
}

function review(): void {
	for (const course of allCourses()) {
		const [name, key] = [course.name, keyOf(course)];
		if (key !== currentEdition(name).key) {
			editions.set(courseKey(name), { key });
			editionChanged.fire(name);
		}
		// Half a course, as a script builds it, is no edition.
		const isWhole = key !== "" && secondsSinceChange(false, name) >= QUIET_SECONDS.short;
		if (isWhole && !asking.has(key)) task.spawn(register, name, key);
	}
}

/** For the features that keep times. It costs a server one request for each course. */
export function watchEdition(): void {
	if (isWatched) return;
	isWatched = true;
	courseChanged.connect(review);
	courseSettled.connect(review);
	review();
}
