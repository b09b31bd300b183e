import { type Course, readCourse } from "shared/course/course";
import type { Problem, Report } from "shared/course/problem";
import { Tag } from "shared/course/tags";

/** What a place's Workspace holds, read by the game's own rules. */
export class Survey {
	readonly workspace: Workspace;
	readonly everything: ReadonlyArray<Instance>;
	readonly problems: Problem[] = [];
	readonly course: Course;

	/** Several checks may find the same fault. Instances may share a path, so the message alone does not tell. */
	private readonly reported = new Map<Instance, Set<string>>();
	private readonly byTag = new Map<string, Instance[]>();

	constructor(readonly place: DataModel) {
		this.workspace = place.GetService("Workspace");
		this.everything = this.workspace.GetDescendants();
		for (const instance of this.everything) {
			for (const tag of instance.GetTags()) {
				const tagged = this.byTag.get(tag.lower()) ?? [];
				if (tagged[tagged.size() - 1] !== instance) tagged.push(instance);
				this.byTag.set(tag.lower(), tagged);
			}
		}
		this.course = readCourse(this.tagged(Tag.checkpoint), this.report);
	}

	readonly report: Report = (problem) => {
		const found = this.reported.get(problem.instance ?? this.workspace) ?? new Set();
		if (!found.has(problem.message)) this.problems.push(problem);
		this.reported.set(problem.instance ?? this.workspace, found.add(problem.message));
	};

	/** In lower case. */
	tagNames(): string[] {
		return [...this.byTag].map(([tag]) => tag).sort();
	}

	tagged(tag: string): ReadonlyArray<Instance> {
		return this.byTag.get(tag.lower()) ?? [];
	}
}
