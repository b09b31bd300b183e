import type { Clock } from "tools/util/clock";
import { decodeJson, encodeJson } from "./json";

const HOUR_MS = 3_600_000;
const VERSION_LIFETIME_MS = 30 * 24 * HOUR_MS;

export interface Content {
	/** Missing in the tombstone that a removal leaves. */
	readonly json?: string;
	readonly userIds?: ReadonlyArray<number>;
	readonly metadata?: string;
}

export interface Version extends Content {
	readonly name: string;
	readonly createdAt: number;
	readonly updatedAt: number;
}

export interface Commit {
	readonly store: string;
	readonly key: string;
	readonly before?: Version;
	readonly after: Version;
	/** The name of the server that wrote it. */
	readonly writer?: string;
}

/** What the data stores hold. A store's name here is "name/scope", with "ordered:" in front for an ordered one. */
export class Storage {
	readonly watchers: Array<(commit: Commit) => void> = [];

	private readonly stores = new Map<string, Map<string, Version[]>>();
	private writes = 0;

	constructor(private readonly clock: Clock) {}

	/** Oldest first. */
	versions(store: string, key: string): ReadonlyArray<Version> {
		const all = this.stores.get(store)?.get(key) ?? [];
		const now = this.clock.unixSeconds() * 1000;
		return all.filter((_, index) => now - (all[index + 1]?.updatedAt ?? now) < VERSION_LIFETIME_MS);
	}

	newest(store: string, key: string): Version | undefined {
		const all = this.stores.get(store)?.get(key);
		return all?.[all.size() - 1];
	}

	keys(store: string): string[] {
		return [...(this.stores.get(store) ?? new Map<string, Version[]>())]
			.map(([key]) => key)
			.filter((key) => this.newest(store, key)!.json !== undefined)
			.sort();
	}

	commit(store: string, key: string, content: Content, writer?: string): Version {
		const now = math.floor(this.clock.unixSeconds() * 1000);
		const before = this.newest(store, key);
		const createdAt = before?.json === undefined ? now : before.createdAt;
		const after = { ...content, name: "08DE%012X.01".format(++this.writes), createdAt, updatedAt: now };

		const keys = this.stores.get(store) ?? this.stores.set(store, new Map()).get(store)!;
		const all = keys.get(key) ?? keys.set(key, []).get(key)!;
		// Only the last write of each UTC hour is kept. A removal keeps what it removed.
		if (before && content.json !== undefined && before.updatedAt.idiv(HOUR_MS) === now.idiv(HOUR_MS)) all.pop();
		all.push(after);
		for (const watch of this.watchers) watch({ store, key, before, after, writer });
		return after;
	}

	/** For tests: a key's value in a standard store's default scope. */
	read<T>(name: string, key: string): T | undefined {
		const json = this.newest(`${name}/global`, key)?.json;
		return json === undefined ? undefined : (decodeJson(json) as T);
	}

	write(name: string, key: string, value: unknown): void {
		this.commit(`${name}/global`, key, { json: value === undefined ? undefined : encodeJson(value) });
	}
}
