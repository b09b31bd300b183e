// Others than the maker may read the Output of a live server.
import { t } from "@rbxts/t";

/** The names of a list's entries, and their ids, however deep a mistake has put them. */
function collectSecrets(value: unknown, unique: string | undefined, found: string[]): void {
	if (!t.table(value)) return;
	for (const [name, inner] of value as Map<unknown, unknown>) {
		if (t.string(name) && t.table(inner) && name !== "grants") found.push(name);
		else if (t.string(name) && name.lower() === unique) found.push(tostring(inner));
		collectSecrets(inner, unique, found);
	}
}

function patternOf(secret: string): string {
	// A code such as "in" must not be found inside other words.
	if (secret.match("^%w+$")[0] !== undefined) return `%f[%w_]${secret}%f[^%w_]`;
	return secret.gsub("%p", "%%%0")[0];
}

/** @internal Cuts each secret that those values hold down to its start, as in "SU***". */
export function masked(message: string, values: unknown[], unique: string | undefined): string {
	const found: string[] = [];
	collectSecrets(values, unique, found);
	const secrets = found.map((secret) => secret.match("^%s*(.-)%s*$")[0] as string).filter((secret) => secret !== "");
	for (const secret of secrets.sort((a, b) => a.size() > b.size())) {
		const [start = ""] = secret.sub(1, math.min(2, secret.size().idiv(3))).match("^%w*");
		message = message.gsub(patternOf(secret), `${start}***`)[0];
	}
	return message;
}
