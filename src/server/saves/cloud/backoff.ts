const FIRST_RETRY_SECONDS = 1;
const LONGEST_RETRY_SECONDS = 12;
const LONGEST_RETRY_AT_SHUTDOWN_SECONDS = 2;

/** The wait after so many failures in a row. `jitter`, from 0 to 1, keeps servers from retrying in step. */
export function retrySeconds(failures: number, jitter: number, shuttingDown: boolean): number {
	const longest = shuttingDown ? LONGEST_RETRY_AT_SHUTDOWN_SECONDS : LONGEST_RETRY_SECONDS;
	return math.min(FIRST_RETRY_SECONDS * 2 ** (failures - 1), longest) * (0.5 + jitter * 0.45);
}
