const FIRST_RETRY_SECONDS = 1;
const LONGEST_RETRY_SECONDS = 12;
const LONGEST_RETRY_AT_SHUTDOWN_SECONDS = 2;

/** The wait after so many failures in a row. `jitter`, from 0 to 1, keeps servers from retrying in step. */
export function retrySeconds(failures: number, jitter: number, shuttingDown: boolean): number {
	const longest = shuttingDown ? LONGEST_RETRY_AT_SHUTDOWN_SECONDS : LONGEST_RETRY_SECONDS;
	return math.min(FIRST_RETRY_SECONDS * 2 ** (failures - 1), longest) * (0.5 + jitter * 0.45);
}

/** Each session saves on a beat of its own (`phase`, from 0 to 1), so players who change together do not write together. */
export function nextAutosave(changedAt: number, interval: number, phase: number): number {
	return (math.floor(changedAt / interval - phase) + 1 + phase) * interval;
}
