/** Each session saves on a beat of its own (`phase`, from 0 to 1), so players who change together do not write together. */
export function nextAutosave(changedAt: number, interval: number, phase: number): number {
	return (math.floor(changedAt / interval - phase) + 1 + phase) * interval;
}
