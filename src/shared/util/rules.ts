import { t } from "@rbxts/t";

/** A `t` check that can say in words what it wants. */
export interface Rule<T> {
	readonly check: t.check<T>;
	readonly wants: string;
	/** Whether 0 stands for none. */
	readonly isId?: boolean;
	/** For a setting: what it does. */
	readonly help?: string;
	/** For a setting with few values: the plugin offers each as a button. */
	readonly choices?: ReadonlyArray<string>;
}

function range(lowest: number, highest: number): string {
	return highest === math.huge ? `of ${lowest} or more` : `from ${lowest} to ${highest}`;
}

export function numberFrom(lowest: number, highest = math.huge): Rule<number> {
	return { check: t.numberConstrained(lowest, highest), wants: `a number ${range(lowest, highest)}` };
}

export function wholeNumberFrom(lowest: number, highest = math.huge): Rule<number> {
	const inRange = t.numberConstrained(lowest, highest);
	return {
		check: (value): value is number => t.integer(value) && inRange(value),
		wants: `a whole number ${range(lowest, highest)}`,
	};
}

export function textUpTo(bytes: number): Rule<string> {
	return {
		check: (value): value is string => t.string(value) && value !== "" && value.size() <= bytes && isUtf8(value),
		wants: `text of 1 to ${bytes} characters`,
	};
}

export function idFrom(lowest: number): Rule<number> {
	return { ...wholeNumberFrom(lowest, 2 ** 53), wants: "an id, which is a whole number", isId: true };
}

/** Of a product, a pass or a badge. */
export const ID = idFrom(0);
/** Of coins. */
export const AMOUNT = wholeNumberFrom(0, 1e9);

export const EMOJI: Rule<string> = {
	check: (value): value is string => textUpTo(32).check(value) && value.match("^%s*%a+://")[0] === undefined,
	wants: "an emoji, and not a picture's address",
};

export const yesOrNo: Rule<boolean> = { check: t.boolean, wants: "true or false" };

export function vectorUpTo(studs: number): Rule<Vector3> {
	return {
		check: (value): value is Vector3 => t.Vector3(value) && value.Magnitude <= studs,
		wants: `a Vector3 of at most ${studs} studs`,
	};
}

export const direction: Rule<Vector3> = {
	check: (value): value is Vector3 => t.Vector3(value) && value.Magnitude > 0 && value.Magnitude < math.huge,
	wants: "a Vector3 that is not zero",
};

export const hexColor: Rule<string> = {
	check: (value): value is string => t.string(value) && value.match("^#?%x%x%x%x%x%x$")[0] !== undefined,
	wants: 'a colour such as "ffd23f"',
};

export function oneOf<T extends string>(...choices: T[]): Rule<T> {
	return {
		check: (value): value is T => choices.includes(value as T),
		wants: `one of ${choices.map(quote).join(", ")}`,
	};
}

export function optional<T>({ check, wants }: Rule<T>): Rule<T | undefined> {
	return { check: t.optional(check), wants: `${wants}, or left out` };
}

/** For a list or a dictionary whose entries all follow the same rules. */
export interface Each {
	readonly each: object;
	/** Whether it is a dictionary. */
	readonly keyed?: boolean;
	/** How its usual keys are spelled. */
	readonly names?: ReadonlyArray<string>;
	/** The keys that follow another rule than `each`. */
	readonly except?: Readonly<Record<string, Rule<unknown> | undefined>>;
	readonly atLeast?: number;
	/** The end of the sentence that says that it has too few. */
	readonly whenTooFew?: string;
	readonly atMost?: number;
	/** A property in which no two entries may be alike. An id of 0, which means none, may repeat. */
	readonly unique?: string;
	readonly help?: string;
	/** What one entry is called, such as "Trail". */
	readonly noun?: string;
	/** The name of a blank entry, which a list with no others has in Studio. */
	readonly example?: string;
	/** Whether one wrong value in Studio leaves out all that goes with it, since half of it would do harm. */
	readonly isStrict?: boolean;
}

export function isUtf8(text: string): boolean {
	return typeIs(utf8.len(text)[0], "number");
}

export function quote(value: unknown): string {
	if (value === undefined) return "missing";
	if (typeIs(value, "string")) return `"${value}"`;
	if (typeIs(value, "Instance")) return `the ${value.ClassName} ${value.Name}`;
	return typeIs(value, "number") || typeIs(value, "boolean") ? tostring(value) : `a ${typeOf(value)}`;
}

export const isRule = t.interface({ check: t.callback, wants: t.string });

/** @internal Whether it is what a product or a code gives. In Studio, that stands among its other attributes. */
export function isGrants(rules: object): boolean {
	return "each" in rules && "names" in rules;
}

function violationsInEach(
	entries: Map<unknown, unknown>,
	{ each, except, atLeast = 0, whenTooFew = `must have at least ${atLeast} entry.`, atMost = math.huge, unique }: Each,
	path: string,
): string[] {
	const found = entries.size() < atLeast ? [`${path} ${whenTooFew}`] : [];
	if (entries.size() > atMost) found.push(`${path} may have at most ${atMost} entries.`);
	const seen = new Set<unknown>();
	for (const [key, entry] of entries) {
		const here = typeIs(key, "number") ? `${path}[${key - 1}]` : `${path}.${key}`;
		for (const problem of violations(entry, except?.[key as string] ?? each, here)) found.push(problem);
		const id = unique !== undefined && t.table(entry) ? (entry as Record<string, unknown>)[unique] : undefined;
		if (id === undefined || id === 0) continue;
		if (seen.has(id)) found.push(`${here}.${unique} is ${quote(id)}, which an earlier entry has already.`);
		seen.add(id);
	}
	return found;
}

/** Holds a nested table to a table of rules of the same shape. Gives a sentence for each value that fails. */
export function violations(value: unknown, rules: object, path: string): string[] {
	if (isRule(rules)) {
		return rules.check(value) === true ? [] : [`${path} is ${quote(value)}, but must be ${rules.wants}.`];
	}
	if (!t.table(value)) return [`${path} is ${quote(value)}, but must be a table.`];

	if ("each" in rules) return violationsInEach(value as Map<unknown, unknown>, rules as Each, path);

	const found: string[] = [];
	for (const [key, inner] of rules as Map<string, object>) {
		for (const problem of violations((value as Record<string, unknown>)[key], inner, `${path}.${key}`)) {
			found.push(problem);
		}
	}
	return found;
}
