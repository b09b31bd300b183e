import {
	type Course,
	courseNameOf,
	emptyCourse,
	explainIfCodeOnly,
	findCourse,
	hasTag,
	isImpossible,
	isSameCourse,
	MAIN,
	type NamedCourse,
	type Pad,
	portalTarget,
	type Problem,
	readCourses,
	readLobbySpawn,
	type Report,
	stageAt,
	Tag,
	whereIs,
} from "shared/for-tools";
import { breath } from "tools/util/breath";

/** What a place's Workspace holds, read by the game's own rules. */
export class Survey {
	readonly workspace: Workspace;
	/** All but the impossible parts, with which nothing can be worked out. */
	readonly everything: Instance[] = [];
	readonly impossible: BasePart[] = [];
	problems: Problem[] = [];
	/** Main first, and then the others by name. */
	courses: NamedCourse[] = [];
	/** The stages of the first of them. */
	course: Course = [];
	/** The lobby's spawns. With none, the place has no lobby. */
	lobby: Pad[] = [];
	/** Those of the problems that reading the course found. */
	ofCourse: Problem[] = [];

	/** The first coin of each identity, which `checkCoins` fills in. */
	readonly coins = new Map<string, Instance>();

	/** Several checks may find the same fault. Instances may share a path, so the message alone does not tell. */
	private readonly reported = new Map<Instance, Set<string>>();
	private pathCounts?: Map<string, number>;
	private readonly byTag = new Map<string, Instance[]>();

	/** `world` may be a copy of what Workspace holds. */
	constructor(
		readonly place: DataModel,
		world?: Instance,
	) {
		this.workspace = place.GetService("Workspace");
		for (const instance of (world ?? this.workspace).GetDescendants()) {
			breath.take();
			if (instance.IsA("BasePart") && isImpossible(instance)) this.impossible.push(instance);
			else this.everything.push(instance);
			for (const tag of instance.GetTags()) this.file(instance, tag);
		}
		this.rereadCourse();
	}

	/** Takes in a survey of something that has been put into the place. The courses stay as they were read. */
	add(other: Survey): void {
		for (const instance of other.everything) {
			this.everything.push(instance);
			for (const tag of instance.GetTags()) this.file(instance, tag);
			const path = instance.GetFullName();
			this.pathCounts?.set(path, (this.pathCounts.get(path) ?? 0) + 1);
		}
	}

	/** For after tags or orders were changed. The faults of the course as it was are forgotten. */
	rereadCourse(): void {
		const stale = new Set(this.ofCourse);
		this.problems = this.problems.filter((problem) => !stale.has(problem));
		this.ofCourse = [];
		this.courses = readCourses(this.tagged(Tag.checkpoint), (problem) =>
			this.ofCourse.push(explainIfCodeOnly(problem, this.place)),
		);
		this.course = this.courses[0]?.stages ?? [];
		this.lobby = this.tagged(Tag.lobbySpawn).mapFiltered((spawn) =>
			readLobbySpawn(spawn, (problem) => this.ofCourse.push(problem)),
		);
		for (const problem of this.ofCourse) this.problems.push(problem);
	}

	readonly report: Report = (problem) => {
		const found = this.reported.get(problem.instance ?? this.workspace) ?? new Set();
		if (!found.has(problem.message)) this.problems.push(problem);
		this.reported.set(problem.instance ?? this.workspace, found.add(problem.message));
	};

	/** Takes back the problems that are about to be looked for again. */
	forget(isStale: (problem: Problem) => boolean): void {
		for (const { instance, message } of this.problems.filter(isStale)) this.reported.get(instance!)?.delete(message);
		this.problems = this.problems.filter((problem) => !isStale(problem));
	}

	/** In lower case. */
	tagNames(): string[] {
		return [...this.byTag].map(([tag]) => tag).sort();
	}

	tagged(tag: string): ReadonlyArray<Instance> {
		return this.byTag.get(tag.lower()) ?? [];
	}

	/** Whether its path could mean another instance too. */
	sharesPath(instance: Instance): boolean {
		if (!this.pathCounts) {
			const counts = new Map<string, number>();
			for (const other of this.everything) {
				breath.take();
				const path = other.GetFullName();
				counts.set(path, (counts.get(path) ?? 0) + 1);
			}
			this.pathCounts = counts;
		}
		return (this.pathCounts.get(instance.GetFullName()) ?? 0) > 1;
	}

	/** Whether a player has anywhere to be but in one course. */
	hasChoice(): boolean {
		return this.courses.size() > 1 || !this.lobby.isEmpty();
	}

	/** The portals that lead to a course, or to the lobby. */
	portalsTo(name: string): Instance[] {
		return this.tagged(Tag.portal).filter((portal) => isSameCourse(portalTarget(portal) ?? "", name));
	}

	courseOf({ instance }: Pad): NamedCourse {
		const name = courseNameOf(instance);
		return findCourse(this.courses, name) ?? emptyCourse(name);
	}

	/** "Workspace.Pad, stage 3 at (0, 10, -36)", or for another course than Main "stage 3 of Lava". */
	describePad(pad: Pad): string {
		const { name, stages } = this.courseOf(pad);
		const ofCourse = name === MAIN ? "" : ` of ${name}`;
		return `${pad.instance.GetFullName()}, stage ${stageAt(stages, pad.order)}${ofCourse} ${whereIs(pad.part)}`;
	}

	addTag(instance: Instance, tag: string): void {
		if (hasTag(instance, tag)) return;
		instance.AddTag(tag);
		this.file(instance, tag);
	}

	/** In every spelling. */
	removeTag(instance: Instance, tag: string): void {
		for (const spelling of instance.GetTags()) if (spelling.lower() === tag.lower()) instance.RemoveTag(spelling);
		this.byTag.set(
			tag.lower(),
			this.tagged(tag).filter((other) => other !== instance),
		);
	}

	private file(instance: Instance, tag: string): void {
		const tagged = this.byTag.get(tag.lower()) ?? [];
		if (tagged[tagged.size() - 1] !== instance) tagged.push(instance);
		this.byTag.set(tag.lower(), tagged);
	}
}
