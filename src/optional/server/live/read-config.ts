import type { Key } from "optional/shared/live/keys";
import { config } from "shared/config";
import { inspectFeatures } from "shared/feature";
import { placeValueOf } from "shared/settings/live";
import { Overlay } from "shared/settings/overlay";
import { type Each, violations } from "shared/util/rules";
import { deepCopy } from "shared/util/tables";
import { asInstance } from "./as-instances";
import { masked } from "./masking";
import { inShape } from "./shape";

const OUTCOME = "The last good value stays until you change that in Configs.";

/** With any fault, the value must not be used. */
interface Reading {
	readonly value?: unknown;
	readonly faults: string[];
}

/** What the features would find wrong with the game, if the setting had this value. */
function errorsWith({ holder, name }: Key, value: unknown): string[] {
	const values = holder as Record<string, unknown>;
	const inForce = values[name];
	const errors: string[] = [];
	values[name] = value;
	inspectFeatures({
		config,
		tagged: () => [],
		mayBeDefined: () => false,
		// What would happen until it is mended does not apply, since the value is never used.
		report: ({ severity, message }) => severity === "error" && errors.push(message.gsub(" Until then .*", "")[0]),
	});
	values[name] = inForce;
	return errors;
}

function layOver(setting: Key, typed: Instance): Reading {
	const { key, holder, name, rules } = setting;
	const placeValue = placeValueOf(holder, name);
	const configs = new Instance("Configuration");
	configs.Name = "Configs";
	typed.Parent = configs;
	const values = { [key]: deepCopy(placeValue) };
	const overlay = new Overlay(OUTCOME);
	overlay.section(configs, values, { [key]: rules });
	configs.Destroy();
	if (!overlay.problems.isEmpty()) return { faults: overlay.problems.map(({ message }) => message) };

	const value = values[key];
	const placesOwn = errorsWith(setting, deepCopy(placeValue));
	const errors = errorsWith(setting, value).filter((message) => !placesOwn.includes(message));
	const faults = [...violations(value, rules, `Configs.${key}`), ...errors];
	return { value, faults: faults.map((fault) => `${fault} ${OUTCOME}`) };
}

/** @internal Lays a config over the place's own value, just as ObbySettings is laid over the code's. */
export function readConfig(setting: Key, typed: unknown): Reading {
	const { key, holder, name, rules, isSecret } = setting;
	const [isMade, made] = pcall(() => asInstance(key, inShape(typed, rules)));
	if (!isMade) return { faults: [`Configs.${key} ${made} ${OUTCOME}`] };
	const { value, faults } = layOver(setting, made);
	if (!isSecret) return { value, faults };
	const known = [inShape(typed, rules), placeValueOf(holder, name)];
	return { value, faults: faults.map((fault) => masked(fault, known, (rules as Each).unique)) };
}
