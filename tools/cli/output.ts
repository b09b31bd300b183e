/** Names come from place files, and one could hold a terminal escape sequence. */
function printable(text: string): string {
	return text.replace(/[^\P{Cc}\n\t]/gu, "?");
}

export function progress(text: string): void {
	process.stderr.write(`${printable(text)}\n`);
}

export function report(text: string): void {
	process.stdout.write(`${printable(text)}\n`);
}

export function reportJson(value: unknown): void {
	process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

export function count(amount: number, noun: string): string {
	return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
