import { deepEqual } from "shared/util/tables";
import { encodeJson } from "tools/engine/cloud/json";

// TestEZ compares tables by identity, and has no matcher for text or for order.

export function expectSame(actual: unknown, expected: unknown): void {
	if (!deepEqual(actual, expected)) error(`Expected ${encodeJson(expected)}, got ${encodeJson(actual)}`, 2);
}

export function contains(text: string | undefined, part: string): boolean {
	return text?.find(part, 1, true)[0] !== undefined;
}

export function expectText(text: string | undefined, ...parts: string[]): void {
	for (const part of parts) if (!contains(text, part)) error(`Expected "${part}" in "${text}"`, 2);
}

export function expectBetween(value: number, lowest: number, highest: number): void {
	if (!(value >= lowest && value <= highest)) error(`Expected ${lowest} to ${highest}, got ${value}`, 2);
}

export function expectThrow(work: () => unknown, part: string): void {
	const [ran, thrown] = pcall(work);
	if (ran || !contains(tostring(thrown), part))
		error(`Expected an error with "${part}", got ${ran ? "none" : thrown}`, 2);
}
