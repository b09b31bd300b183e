import { COURSE, courseKey, courseNameOf, isSameCourse, LOBBY, type Problem, problemWith } from "shared/for-tools";
import { hiddenAttributes } from "tools/util/hidden-attributes";
import type { Route } from "./choice";
import { asNameOfCourse, lineOf, stemOf } from "./names";
import { groupBy } from "./readings";
import type { Site } from "./sites";

/** What holds all of a route's pads and none of the others, the outermost first. */
function ownFolders(pads: ReadonlyArray<Site>, others: ReadonlyArray<Site>): Instance[] {
	const folders: Instance[] = [];
	for (const folder of lineOf(pads[0].instance.Parent!)) {
		const isInside = ({ instance }: Site): boolean => instance.IsDescendantOf(folder);
		if (pads.every(isInside) && !others.some(isInside)) folders.unshift(folder);
	}
	return folders;
}

/** What the maker has called a route, the likeliest first: its folders, or what most of its pads' names begin with. */
export function ownNames(pads: ReadonlyArray<Site>, others: ReadonlyArray<Site>): string[] {
	const stems = pads.map(({ instance }) => stemOf(instance));
	const usual = groupBy(stems, (stem) => stem).find((same) => same.size() * 2 > stems.size())?.[0];
	const names = ownFolders(pads, others).map(({ Name }) => Name);
	if (usual !== undefined && !others.some(({ instance }) => stemOf(instance) === usual)) names.push(usual);
	return names.mapFiltered(asNameOfCourse);
}

function spareName(word: string, isFree: (name: string) => boolean): string {
	let number = 1;
	while (!isFree(`${word} ${number}`)) number += 1;
	return `${word} ${number}`;
}

/** Setting one attribute would drop all that Lune cannot read. */
function canTakeAttributes(instance: Instance): boolean {
	return hiddenAttributes(instance) === undefined;
}

function putInCourse({ pads, isTower }: Route, name: string, others: ReadonlyArray<Site>): Problem[] {
	const isInCourse = ({ instance }: Site): boolean => isSameCourse(courseNameOf(instance), name);
	function label(holder: Instance): void {
		holder.SetAttribute(COURSE, name);
		if (isTower) holder.SetAttribute("Tower", true);
	}
	if (!isTower && pads.every(isInCourse)) return [];
	const folder = ownFolders(pads, others).find(canTakeAttributes);
	if (folder) label(folder);
	for (const pad of pads) {
		const needsLabel = !isInCourse(pad) || (isTower && !folder);
		if (needsLabel && canTakeAttributes(pad.instance)) label(pad.instance);
	}

	const rest = `belongs to the course ${name}, but has an attribute that these tools would lose if they added one. In Studio, give it a text attribute named Course, with the value ${name}.`;
	return pads.filter((pad) => !isInCourse(pad)).map(({ instance }) => problemWith(instance, "course-not-set", rest));
}

/** Sets the Course attributes, on a route's folder where it has one. A route that is in a course stays there. */
export function markCourses(routes: ReadonlyArray<Route>): Problem[] {
	const taken = new Set([LOBBY, ...routes.mapFiltered(({ course }) => course)].map(courseKey));
	const isFree = (name: string): boolean => !taken.has(courseKey(name));
	const problems: Problem[] = [];
	for (const route of routes) {
		const others: Site[] = [];
		for (const other of routes) if (other !== route) for (const pad of other.pads) others.push(pad);
		const name =
			route.course ??
			ownNames(route.pads, others).find(isFree) ??
			spareName(route.isTower ? "Tower" : "Course", isFree);
		taken.add(courseKey(name));
		for (const problem of putInCourse(route, name, others)) problems.push(problem);
	}
	return problems;
}
