import { DataStoreService } from "@rbxts/services";
import type { ImportSource } from "optional/shared/imports/source";
import { type OldSave, unwrap } from "./unwrap";

function readKey(name: string, scope: string | undefined, key: string): OldSave {
	const options = new Instance("DataStoreGetOptions");
	options.UseCache = false;
	const [stored, info] = DataStoreService.GetDataStore(name, scope).GetAsync(key, options);
	return stored === undefined ? {} : unwrap(stored, info.UpdatedTime / 1000, os.time());
}

/** Its Standard layout first, since Roblox's fork moves players there. Else the newest of its ordered backups. */
function readDataStore2({ store, scope }: ImportSource, id: string): OldSave {
	const moved = readKey(store, scope, id);
	if (moved.value !== undefined) return moved;
	const [newest] = DataStoreService.GetOrderedDataStore(`${store}/${id}`).GetSortedAsync(false, 1).GetCurrentPage();
	return newest === undefined ? {} : readKey(`${store}/${id}`, undefined, tostring(newest.value));
}

/** Yields, and throws if the store does not answer. That is not the same as having no data. */
export function fetchOldSave(source: ImportSource, userId: number): OldSave {
	const id = "%d".format(userId);
	const key = (source.key ?? "{UserId}").split("{UserId}").join(id);
	if (source.layout === "dataStore2") return readDataStore2(source, id);
	if (source.layout === "ordered")
		return { value: DataStoreService.GetOrderedDataStore(source.store, source.scope).GetAsync(key) };
	return readKey(source.store, source.scope, key);
}
