import { breath } from "tools/util/breath";

export interface Slice {
	readonly seconds: number;
	/** Stands in where the clock is too coarse. */
	readonly breaths: number;
	readonly giveWay: () => unknown;
}

/** Of each frame, Studio keeps the rest. */
export const WHILE_EDITING: Slice = { seconds: 0.006, breaths: 400, giveWay: () => task.wait() };

const sliced = new WeakMap<thread, { slice: Slice; startedAt?: number; breaths: number }>();

breath.take = () => {
	const work = sliced.get(coroutine.running());
	if (!work) return;
	const { seconds, breaths, giveWay } = work.slice;
	work.startedAt ??= os.clock();
	if ((++work.breaths < breaths && os.clock() - work.startedAt < seconds) || !coroutine.isyieldable()) return;
	giveWay();
	[work.startedAt, work.breaths] = [undefined, 0];
};

/** Lets the running thread give way to Studio whenever its work takes a breath. */
export function workInSlices(slice = WHILE_EDITING): void {
	sliced.set(coroutine.running(), { slice, breaths: 0 });
}

/** Work that must not give way, whatever its thread does otherwise. */
export function inOneSlice<T>(work: () => T): [true, T] | [false, unknown] {
	const thread = coroutine.running();
	const before = sliced.get(thread);
	sliced.delete(thread);
	const [ran, result] = pcall(work);
	if (before) sliced.set(thread, before);
	return ran ? [true, result] : [false, result];
}
