import { decodeJson, encodeJson } from "./json";

const MOST_KEYS = 1000;
const LONGEST_VALUE = 100_000;
export const LONGEST_KEY = 256;

export type ConfigValues = ReadonlyMap<string, unknown>;

/** The Configs page of the Creator Dashboard. */
export class Configs {
	values: ConfigValues = new Map();
	/** How long a change takes to reach a running server. Roblox says 15 to 60 seconds. */
	arrivalSeconds = 15;
	/** Whether a first load that fails gives a snapshot with an Error. Roblox describes both that and a throw. */
	failsQuietly = false;
	/** What each server that has asked for configs does about a change. */
	readonly subscribers: Array<() => void> = [];

	/** Sets these keys, and leaves the others. A table stands for a value of the type JSON. */
	publish(changes: Record<string, defined>): void {
		const values = new Map([...this.values]);
		for (const [key, value] of pairs(changes)) {
			const size = typeIs(value, "string") ? value.size() : encodeJson(value).size();
			assert(key.size() <= LONGEST_KEY && size <= LONGEST_VALUE, `Roblox would not take the config ${key}`);
			values.set(key, decodeJson(encodeJson(value)));
		}
		assert(values.size() <= MOST_KEYS, `Roblox takes at most ${MOST_KEYS} configs`);
		this.replace(values);
	}

	remove(...keys: string[]): void {
		this.replace(new Map([...this.values].filter(([key]) => !keys.includes(key))));
	}

	private replace(values: ConfigValues): void {
		this.values = values;
		for (const onChange of this.subscribers) onChange();
	}
}
