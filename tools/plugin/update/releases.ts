import { setSource, sourceOf, STOWED_SOURCE } from "tools/util/source";
import { MARK } from "tools/util/mark";

/** One of the folders that a build owns, as a release has it and as the place does. */
export interface Root {
	readonly shipped: Instance;
	/** Where it belongs in the place. */
	readonly home: Instance;
	readonly inPlace: Instance | undefined;
}

/** `tools/place/plugin-file.ts` has put them there. */
const releases = script.FindFirstAncestor("out")!.Parent!.FindFirstChild("releases")!;

const editor = game.GetService("ScriptEditorService");

export const today = releases.FindFirstChild("today")!;

export function rootsOf(release: Instance, home: Instance = game): Root[] {
	const roots: Root[] = [];
	for (const shipped of release.GetChildren()) {
		if (shipped.GetAttribute(MARK) === true) {
			const inPlace = home
				.GetChildren()
				.find((other) => other.Name === shipped.Name && other.GetAttribute(MARK) === true);
			roots.push({ shipped, home, inPlace });
			continue;
		}
		// By class first, since a maker may rename a service.
		const inner = home.FindFirstChildOfClass(shipped.Name as "Folder") ?? home.FindFirstChild(shipped.Name);
		for (const root of inner ? rootsOf(shipped, inner) : []) roots.push(root);
	}
	return roots;
}

/** In the place, what the editor shows: a draft, or an open tab, may be ahead of Source. */
export function latestSourceOf(source: LuaSourceContainer): string {
	if (!source.IsDescendantOf(releases) && source.IsDescendantOf(game)) return editor.GetEditorSource(source);
	return (source.GetAttribute(STOWED_SOURCE) as string | undefined) ?? sourceOf(source);
}

/** A copy whose scripts will run. */
export function unstow(shipped: Instance): Instance {
	const copy = shipped.Clone();
	for (const member of copy.GetDescendants())
		if (member.IsA("BaseScript")) setSource(member, latestSourceOf(member)).SetAttribute(STOWED_SOURCE, undefined);
	return copy;
}

function withoutIndents(code: string): string {
	return `\n${code}\n`.gsub("%s*\n%s*", "\n")[0];
}

export function hasSameCode(a: Instance, b: Instance): boolean {
	if (!a.IsA("LuaSourceContainer") || !b.IsA("LuaSourceContainer")) return a.ClassName === b.ClassName;
	const [first, second] = [latestSourceOf(a), latestSourceOf(b)];
	return first === second || withoutIndents(first) === withoutIndents(second);
}

function likeness(shipped: Instance, inPlace: Instance | undefined): number {
	if (!inPlace) return 0;
	const own = shipped.IsA("LuaSourceContainer") && hasSameCode(shipped, inPlace) ? 1 : 0;
	return shipped.GetChildren().reduce((sum, child) => sum + likeness(child, inPlace.FindFirstChild(child.Name)), own);
}

/** The release that the place's code is most like, unless that is today's. */
export function earlierRelease(): Instance | undefined {
	const scores = releases.GetChildren().map((release) => ({
		release,
		score: rootsOf(release).reduce(
			(sum, root) => sum + likeness(root.shipped, root.inPlace),
			release === today ? 0.5 : 0,
		),
	}));
	const [{ release }] = scores.sort((a, b) => a.score > b.score);
	return release === today ? undefined : release;
}
