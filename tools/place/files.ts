import { reflect } from "tools/engine/instances/reflection";
import { refuse } from "./protocol";

/** As `tools/cli/place-file.ts` hands it over. */
export interface PlaceInput {
	readonly file: string;
	readonly name: string;
	readonly xml: boolean;
}

export function openPlace({ file, name }: PlaceInput): DataModel {
	const contents = lune.fs.readFile(file);
	const [isRead, place] = pcall(() => lune.roblox.deserializePlace(contents));
	if (!isRead) return refuse(`${name} is damaged and cannot be read. Save it again from Studio, or restore a backup.`);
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
	const [isWritten, contents] = pcall(() => lune.roblox.serializePlace(place, xml));
	const [isRead, copy] = pcall(() => lune.roblox.deserializePlace(contents as string));
	if (!isWritten || !isRead || copy.GetDescendants().size() !== place.GetDescendants().size()) {
		const cause = !isWritten ? contents : !isRead ? copy : "instances were missing";
		refuse(`The place would not survive being written (${tostring(cause).split("\n")[0]}), so nothing was changed.`);
	}
	lune.fs.writeFile(file, contents as string);
}
