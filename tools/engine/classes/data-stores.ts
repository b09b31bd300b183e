import type { Charge } from "../cloud/allowance";
import { decodeJson } from "../cloud/json";
import { checkName, Request, type StoreHandle, toContent } from "../cloud/request";
import type { Version } from "../cloud/storage";
import { asName, breach, need, notModelled } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { enumItem } from "../instances/proxy";
import { serverOf } from "../instances/sides";
import { pagesOf } from "./pages";

const CACHE_SECONDS = 4;
const UNPUBLISHED = "You must publish this place to the web to access DataStore.";
const LEGACY_BUDGETS: Record<string, Charge[] | undefined> = {
	GetAsync: ["StandardRead"],
	SetIncrementAsync: ["StandardWrite"],
	UpdateAsync: ["StandardRead", "StandardWrite"],
};

interface OpenStore extends StoreHandle {
	readonly cache: Map<string, { readonly version?: Version; readonly at: number }>;
}

type Answer = LuaTuple<[never, DataStoreKeyInfo]>;

const handleOf = (store: Node): OpenStore => store.state as OpenStore;

function open(service: Node, name: string, scope: string, isOrdered: boolean): never {
	const server = serverOf(service);
	if (server.options.studio === "unpublished") error(UNPUBLISHED, 0);
	checkName(name, "A data store's name");
	checkName(scope, "A data store's scope");
	const fullName = `${isOrdered ? "ordered:" : ""}${name}/${scope}`;
	const opened = (service.state ??= new Map()) as Map<string, Node>;
	if (!opened.has(fullName)) {
		opened.set(fullName, server.add(isOrdered ? "OrderedDataStore" : "DataStore", name));
		opened.get(fullName)!.state = identity<OpenStore>({ server, name: fullName, isOrdered, cache: new Map() });
	}
	return opened.get(fullName)!.instance() as never;
}

function begin(store: Node, method: string, key: string): Request {
	checkName(key, "Key name");
	return new Request(handleOf(store), method, key);
}

/** A fresh copy of the value, and its key info. */
function present(store: Node, version: Version | undefined): Answer {
	if (version?.json === undefined) return $tuple(undefined as never, undefined as never);
	const { name: Version, createdAt: CreatedTime, updatedAt: UpdatedTime } = version;
	const info = store.realm.add("DataStoreKeyInfo", "Instance", undefined, { Version, CreatedTime, UpdatedTime });
	info.state = version;
	return $tuple(decodeJson(version.json) as never, (handleOf(store).isOrdered ? undefined : info.instance()) as never);
}

function cached(store: Node, key: string, version: Version | undefined): Version | undefined {
	handleOf(store).cache.set(key, { version, at: store.realm.clock.now });
	return version;
}

function get(store: Node, key: string, options?: DataStoreGetOptions): Answer {
	const hit = handleOf(store).cache.get(key);
	if (hit && store.realm.clock.now - hit.at < CACHE_SECONDS && options?.UseCache !== false)
		return present(store, hit.version);
	const request = begin(store, "GetAsync", key);
	const found = request.arrive();
	request.answer();
	return present(store, cached(store, key, found));
}

/** The transform runs again whenever another write got in between. */
function update(store: Node, key: string, transform: Callback, method = "UpdateAsync"): Answer {
	need(transform, "function", "UpdateAsync's transform");
	const handle = handleOf(store);
	const request = begin(store, method, key);
	while (true) {
		const found = request.arrive();
		const [stored, info] = present(store, found);
		const thread = coroutine.create(transform);
		const [ran, value, userIds, metadata] = coroutine.resume(thread, stored, info);
		if (coroutine.status(thread) !== "dead") breach("The transform of an UpdateAsync yielded");
		if (ran !== true) breach(`The transform of an UpdateAsync threw: ${debug.traceback(thread, tostring(value))}`);
		if (value === undefined) {
			request.answer();
			return present(store, undefined);
		}
		const isUnchanged = (): boolean => handle.server.world.cloud.storage.newest(handle.name, key) === found;
		const written = request.write(toContent(handle, value, userIds as number[], metadata as object), isUnchanged);
		if (written) return present(store, cached(store, key, written));
	}
}

function set(store: Node, key: string, value: unknown, userIds?: number[]): string {
	const content = toContent(handleOf(store), value, userIds);
	const request = begin(store, "SetAsync", key);
	request.arrive();
	return cached(store, key, request.write(content))!.name;
}

function remove(store: Node, key: string): Answer {
	const request = begin(store, "RemoveAsync", key);
	const found = request.arrive();
	cached(store, key, request.write({}));
	return present(store, found);
}

function increment(store: Node, key: string, delta = 1): Answer {
	return update(store, key, (value?: number) => (value ?? 0) + delta, "IncrementAsync");
}

function list<T extends Pages>(
	store: Node,
	method: string,
	className: string,
	pageSize: number,
	items: () => defined[],
): T {
	function fetch(): void {
		const request = new Request(handleOf(store), method);
		request.arrive();
		request.answer();
	}
	fetch();
	return pagesOf(store, className, { items: items(), pageSize, fetch });
}

define("DataStoreService", {
	takesName: ["GetDataStore", "GetOrderedDataStore"],
	serverOnly: ["GetDataStore", "GetOrderedDataStore", "GetRequestBudgetForRequestType"],
	methods: {
		GetDataStore: (service, name, scope) => open(service, name, asName(scope) ?? "global", false),
		GetOrderedDataStore: (service, name, scope) => open(service, name, asName(scope) ?? "global", true),
		GetRequestBudgetForRequestType: (service, requestType) => {
			const { Name } = enumItem("DataStoreRequestType", requestType);
			const { buckets } = serverOf(service).allowance;
			// The reference says that this one always reads 0.
			if (Name === "OrderedList") return 0;
			// Not documented, but the worse case.
			const { studio } = serverOf(service).options;
			if (studio === "unpublished" || studio === "apiOff") return 0;
			return math.min(
				...(LEGACY_BUDGETS[Name] ?? [Name as Charge]).map((charge) =>
					(buckets[charge] ?? notModelled(`The budget ${Name}`)).left(),
				),
			);
		},
	},
});

// Tutorials pass a UserId for a key.
define("GlobalDataStore", { takesName: ["GetAsync", "SetAsync", "UpdateAsync", "IncrementAsync", "RemoveAsync"] });

define("DataStore", {
	takesName: ["GetVersionAsync", "ListVersionsAsync"],
	methods: {
		GetAsync: get,
		SetAsync: set,
		UpdateAsync: update,
		IncrementAsync: (store, key, delta) => increment(store, key, delta),
		RemoveAsync: remove,
		GetVersionAsync: (store, key, name) => {
			const request = begin(store, "GetVersionAsync", key);
			request.arrive();
			request.answer();
			const versions = serverOf(store).world.cloud.storage.versions(handleOf(store).name, key);
			return present(
				store,
				versions.find((version) => version.name === name),
			);
		},
		ListVersionsAsync: (store, key, direction, from = 0, to = 0, pageSize = 0) =>
			list(store, "ListVersionsAsync", "DataStoreVersionPages", pageSize > 0 ? pageSize : 1024, () => {
				const isAscending = enumItem("SortDirection", direction ?? "Ascending") === Enum.SortDirection.Ascending;
				return serverOf(store)
					.world.cloud.storage.versions(handleOf(store).name, key)
					.filter(({ updatedAt }) => updatedAt >= from && (to === 0 || updatedAt <= to))
					.sort((a, b) => (isAscending ? a.name < b.name : a.name > b.name))
					.map(({ name, updatedAt, json }) => {
						const properties = { Version: name, CreatedTime: updatedAt, IsDeleted: json === undefined };
						return store.realm.add("DataStoreObjectVersionInfo", "Instance", undefined, properties).instance();
					});
			}),
	},
});

define("OrderedDataStore", {
	methods: {
		GetAsync: (store, key) => get(store, key)[0],
		SetAsync: (store, key, value) => set(store, key, value),
		UpdateAsync: (store, key, transform) => update(store, key, transform)[0],
		IncrementAsync: (store, key, delta) => increment(store, key, delta)[0],
		RemoveAsync: (store, key) => remove(store, key)[0],
		GetSortedAsync: (store, isAscending, pageSize, lowest = -math.huge, highest = math.huge) => {
			if (!(pageSize >= 1 && pageSize <= 100)) breach("106: PageSize must be within a predefined range.");
			const { storage } = serverOf(store).world.cloud;
			const { name } = handleOf(store);
			return list(store, "GetSortedAsync", "DataStorePages", pageSize, () =>
				storage
					.keys(name)
					.map((key) => ({ key, value: tonumber(storage.newest(name, key)!.json)! }))
					.filter(({ value }) => value >= lowest && value <= highest)
					.sort((a, b) => (a.value === b.value ? a.key < b.key : a.value < b.value === isAscending)),
			);
		},
	},
});

define("DataStoreKeyInfo", {
	methods: {
		GetUserIds: (info) => [...((info.state as Version).userIds ?? [])],
		GetMetadata: (info) => decodeJson((info.state as Version).metadata ?? "{}") as object,
	},
});

define("DataStoreGetOptions", { defaults: { UseCache: true } });
// The features that this once switched on are now always on.
define("DataStoreOptions", { methods: { SetExperimentalFeatures: () => {} } });
