import { reflect } from "tools/engine/instances/reflection";
import { tryInLune } from "./protocol";
import { refuse } from "tools/util/refusal";

/** As `tools/cli/place-file.ts` hands it over. */
export interface PlaceInput {
	readonly file: string;
	readonly name: string;
	readonly xml: boolean;
	readonly maxDepth: number;
	readonly refusals: { readonly damaged: string; readonly tooDeep: string };
}

/** Level by level, since recursion is what a deep place would break. */
function isDeeperThan(place: DataModel, maxDepth: number): boolean {
	let level = place.GetChildren();
	for (let depth = 1; depth <= maxDepth && !level.isEmpty(); depth++) {
		const below: Instance[] = [];
		for (const instance of level) for (const child of instance.GetChildren()) below.push(child);
		level = below;
	}
	return !level.isEmpty();
}

/** Damage may leave a number that its enum lacks, and Lune throws only once that is read. The tools need these two. */
function hasUnreadableEnum(instance: Instance): boolean {
	if (instance.IsA("Part")) return !pcall(() => instance.Shape)[0];
	if (instance.IsA("Script")) return !pcall(() => instance.RunContext)[0];
	return false;
}

export function openPlace({ file, name, maxDepth, refusals }: PlaceInput): DataModel {
	const contents = lune.fs.readFile(file);
	const [isRead, place] = tryInLune(refusals.damaged, () => lune.roblox.deserializePlace(contents));
	if (!isRead) return refuse(refusals.damaged);
	if (isDeeperThan(place, maxDepth)) refuse(refusals.tooDeep);
	if (place.GetDescendants().some(hasUnreadableEnum)) refuse(refusals.damaged);
	if (!place.GetChildren().some(({ ClassName }) => reflect(ClassName)?.isService === true)) {
		refuse(`${name} is a model, not a place. Insert it into a place in Studio and save that.`);
	}
	return place;
}

export function readBuilt(file: string): DataModel {
	return lune.roblox.deserializePlace(lune.fs.readFile(file));
}

/** The place as its file will hold it. Lune drops some properties on saving, so only this can be trusted. */
export function reread(place: DataModel): DataModel {
	return lune.roblox.deserializePlace(lune.roblox.serializePlace(place));
}

/** Writes a place, having seen that it reads back with every instance. */
export function savePlace(place: DataModel, file: string, xml: boolean): void {
	const ifLuneDies = "The place would not survive being written, so nothing was changed. Save it again from Studio.";
	const [isWritten, contents] = tryInLune(ifLuneDies, () => lune.roblox.serializePlace(place, xml));
	const [isRead, copy] = tryInLune(ifLuneDies, () => lune.roblox.deserializePlace(contents as string));
	if (!isWritten || !isRead || copy.GetDescendants().size() !== place.GetDescendants().size()) {
		const cause = !isWritten ? contents : !isRead ? copy : "instances were missing";
		refuse(`The place would not survive being written (${tostring(cause).split("\n")[0]}), so nothing was changed.`);
	}
	lune.fs.writeFile(file, contents as string);
}
