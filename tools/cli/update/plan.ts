import { CONFLICT } from "../paths";
import { carryEdits } from "./carry";
import { isSameFile, mergeFile } from "./merge-file";
import { each, type Versions } from "./merge-lines";
import { foldersAbove, foldersOf, inTodaysFolders } from "./moves";
import type { Files } from "./releases";
import { leaveOutRivals } from "./rivals";

/** Studio owns the place, and a build makes the plugin. */
const NEVER_TOUCHED = /^place\//;
/** If the maker has changed one, theirs will do. */
const THEIRS_WILL_DO = /\.md$|^LICENSE$|^tests\/scenarios\/|^\.(ci|github)\//;
/** These are replaced whole, and never merged. Earlier releases had them in more folders than one. */
const TOOLS = /^(tools|bench|releases|tests\/(support|chaos|cli|hud|plugin))\//;
/** Ours too, though no release lists them: the tools as one archive, and the releases before it. */
const ARCHIVES = /^tools\/obby-tools-[^/]*\.tgz$|^(tools\/)?releases\/[\d.]+\/(files\.zip|Obby\.rbxl)$/;

export interface Plan {
	/** All that the game's folder is to hold. */
	readonly files: Files;
	/** Files that hold both the maker's edits and this release's. */
	readonly merged: string[];
	/** Files and values that stay the maker's, though this release has others. */
	readonly kept: string[];
	/** The maker's own files that are in another folder now. */
	readonly moved: string[];
	/** Files of the tools that the maker had edited. */
	readonly replaced: string[];
	readonly conflicts: string[];
	/** Of those, the names that both have added. */
	readonly clashes: string[];
	readonly newFeatures: string[];
	/** New features that stay away, since the maker has one of the same name. */
	readonly leftOut: string[];
}

function featureOf(path: string): string | undefined {
	return /^src\/optional\/(?:server|client|shared)\/([^/]+)\//.exec(path)?.[1];
}

/** A feature's shared folder alone does not count: its files may only just have moved there. */
function featuresIn(files: Files): Set<string> {
	return new Set([...files.keys()].flatMap((path) => (path.includes("/shared/") ? [] : (featureOf(path) ?? []))));
}

/** Whether a new file belongs in a folder that the maker has deleted. */
function isUnwanted(path: string, folders: Versions<Set<string>>): boolean {
	// A feature that is new is wanted, even by a maker who has deleted all the others.
	const homes = foldersAbove(path).filter((folder) => !/^src\/optional(\/\w+)?$/.test(folder));
	return homes.some((folder) => folders.base.has(folder) && !folders.mine.has(folder));
}

function replaceTools(plan: Plan, { base, mine, next }: Versions<Files>): void {
	for (const [path, bytes] of mine) {
		const isOurs = (TOOLS.test(path) && (base.has(path) || next.has(path))) || ARCHIVES.test(path);
		if (isOurs) plan.files.delete(path);
		if (isOurs && base.has(path) && !isSameFile(bytes, base.get(path))) plan.replaced.push(path);
	}
	for (const [path, bytes] of next) if (TOOLS.test(path)) plan.files.set(path, bytes);
}

export async function planUpdate(asFound: Versions<Files>): Promise<Plan> {
	const { projects, moved } = inTodaysFolders(asFound);
	const features = each(projects, featuresIn);
	const isOfDeletedFeature = (path: string): boolean =>
		features.base.has(featureOf(path)!) && !features.mine.has(featureOf(path)!);
	for (const path of projects.next.keys()) if (isOfDeletedFeature(path)) projects.next.delete(path);
	const added = [...features.next].filter((name) => !features.base.has(name)).sort();
	const leftOut = leaveOutRivals(added, projects.mine, projects.next);
	const newFeatures = added.filter((name) => !leftOut.includes(name));
	const files = new Map(projects.mine);
	const merged = await carryEdits(projects);
	const folders = each(projects, foldersOf);
	const plan: Plan = { files, merged, kept: [], moved, replaced: [], conflicts: [], clashes: [], newFeatures, leftOut };
	replaceTools(plan, projects);

	// To Windows and macOS, names that differ only in their case are one file.
	const spellings = new Map([...projects.mine.keys()].map((path) => [path.toLowerCase(), path]));

	for (const ours of new Set([...projects.base.keys(), ...projects.next.keys()])) {
		const path = projects.mine.has(ours) ? ours : (spellings.get(ours.toLowerCase()) ?? ours);
		const [base, mine, next] = [projects.base.get(ours), projects.mine.get(path), projects.next.get(ours)];
		if (NEVER_TOUCHED.test(path) || TOOLS.test(path) || isSameFile(base, next) || isSameFile(mine, next)) continue;
		if (isSameFile(mine, base)) {
			if (!next) plan.files.delete(path);
			else if (base || !isUnwanted(path, folders)) plan.files.set(path, next);
			continue;
		}
		// What the maker has deleted stays so, and npm brings their lockfile up to date.
		if (!mine || path === "package-lock.json") continue;
		const result = await mergeFile(path, { base: base ?? Buffer.of(), mine, next: next ?? Buffer.of() });
		if (result && "merged" in result && base && next) {
			plan.files.set(path, result.merged);
			plan.merged.push(path);
			if (result.keptValues.length > 0) plan.kept.push(`${result.keptValues.join(", ")} in ${path}`);
		} else if (!result || THEIRS_WILL_DO.test(path)) {
			plan.kept.push(path);
		} else {
			plan.files.set(path + CONFLICT, "conflict" in result ? result.conflict : result.merged);
			plan.conflicts.push(path);
			if ("conflict" in result && result.clashes) plan.clashes.push(`${result.clashes.join(", ")} in ${path}`);
		}
	}
	return plan;
}
