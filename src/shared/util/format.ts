/** 1234567 as "1.2M", and anything smaller as "999,999". */
export function amount(count: number): string {
	// Three digits would round these up to 1,000 of the smaller unit.
	if (count >= 999.5e9) return count >= 999.5e12 ? "%.3gQ".format(count / 1e15) : "%.3gT".format(count / 1e12);
	if (count >= 1e6) return count >= 1e9 ? "%.3gB".format(count / 1e9) : "%.1fM".format(math.floor(count / 1e5) / 10);
	return count >= 1000 ? "%d,%03d".format(count.idiv(1000), count % 1000) : tostring(count);
}

/** 83.45 as "1:23.4", and from an hour on as "1:02:03". */
export function time(seconds: number): string {
	const [whole, tenths] = [math.floor(seconds), math.floor(seconds * 10) % 10];
	return whole >= 3600
		? "%d:%02d:%02d".format(whole.idiv(3600), whole.idiv(60) % 60, whole % 60)
		: "%d:%02d.%d".format(whole.idiv(60), whole % 60, tenths);
}
