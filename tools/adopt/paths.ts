import { toVector } from "tools/physics/vectors";
import { mainPart } from "shared/for-tools";
import { refuse } from "tools/util/refusal";

/** In lower case, with dots, and from Workspace on, however it was typed. */
function normal(path: string): string {
	const dotted = path
		.lower()
		.gsub("%[[\"'](.-)[\"']%]", ".%1")[0]
		.gsub("%s*[./\\>]%s*", ".")[0]
		.gsub("^[%s.]+", "")[0]
		.gsub("[%s.]+$", "")[0];
	return `${dotted}.`.gsub("^game%.", "")[0].gsub("^workspace%.", "")[0];
}

/**
 * What a flag's path names in Workspace. Copies share a path, so it may be several. A "*" stands for any part of a
 * name, and "@x,y,z" at the end picks the copy nearest to there.
 */
export function findByPath(workspace: Workspace, flag: string, typed: string): Instance[] {
	const [path = typed, x, y, z] = typed.match("^(.*)@[%s(]*(%-?[%d.]+)[%s,]+(%-?[%d.]+)[%s,]+(%-?[%d.]+)[%s)]*$");
	const wanted = normal(path as string);
	if (wanted === "") return [workspace];
	const pattern = `^${wanted.gsub("%p", (sign) => (sign === "*" ? "[^.]*" : `%${sign}`))[0]}$`;
	const pathOf = (instance: Instance): string => normal(instance.GetFullName().sub(workspace.Name.size() + 2));
	const things = workspace.GetDescendants().filter((other) => other.IsA("PVInstance") || other.IsA("Folder"));
	const found = things.filter(
		(other) => pathOf(other).match(pattern)[0] !== undefined && mainPart(other) !== undefined,
	);
	if (found.isEmpty()) {
		const last = wanted.match("([^.]*)%.$")[0];
		const namesake = things.find((other) => other.Name.lower() === last && mainPart(other) !== undefined);
		const advice = namesake
			? `Did you mean "${namesake.GetFullName()}"?`
			: 'Give its path as the Explorer shows it, such as "Workspace.Map.Checkpoints".';
		refuse(`${flag} "${typed}" names nothing in Workspace that holds a part. ${advice}`);
	}
	if (x === undefined) return found;
	const point = vec.create(tonumber(x) ?? 0, tonumber(y) ?? 0, tonumber(z) ?? 0);
	const studsTo = (other: Instance): number => vec.magnitude(toVector(mainPart(other)!.CFrame.Position).sub(point));
	return [found.reduce((best, other) => (studsTo(other) < studsTo(best) ? other : best))];
}

/** A path that `findByPath` takes for this one instance. */
export function exactPath(instance: Instance): string {
	const path = instance.GetFullName();
	if (findByPath(instance.FindFirstAncestorOfClass("Workspace")!, "", path).size() === 1) return path;
	const { X, Y, Z } = mainPart(instance)!.CFrame;
	return "%s@%d,%d,%d".format(path, math.round(X), math.round(Y), math.round(Z));
}
