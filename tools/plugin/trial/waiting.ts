export function waitUntil(isDone: () => boolean, seconds: number): boolean {
	const endsAt = os.clock() + seconds;
	while (!isDone() && os.clock() < endsAt) task.wait();
	return isDone();
}

export type Attempt<T> =
	| { readonly kind: "done"; readonly value: T }
	| { readonly kind: "threw"; readonly why: string }
	| { readonly kind: "late" };

/** Runs work that may throw, or never return. Work that is late is left to itself. */
export function attempt<T>(seconds: number, work: () => T): Attempt<T> {
	let result: Attempt<T> | undefined;
	task.spawn(() => {
		const [ran, value] = pcall(work);
		result = ran ? { kind: "done", value: value as T } : { kind: "threw", why: tostring(value) };
	});
	waitUntil(() => result !== undefined, seconds);
	return result ?? { kind: "late" };
}
