import { problemWith, type Report } from "shared/course/problem";
import { sourceOf } from "../foreign-scripts";

const WAYS_IN: ReadonlyArray<[pattern: string, what: string]> = [
	["%f[%w_]require[%s(]+%d", "require of an asset id"],
	["%f[%w_]require[%s(]+tonumber", "require of an asset id"],
	["%f[%w_]require[%s(]+[%w_.]+%.Value[%s)*+-]+", "require of an id that a value object holds"],
	["%f[%w_]require%s*,%s*%d", "require of an asset id"],
	["%f[%w_][gs]etfenv%f[^%w_]", "getfenv"],
	["%f[%w_]loadstring%f[^%w_]", "loadstring"],
];

/** Also `local id = 123456` followed by `require(id)`. */
function wayIn(source: string): string | undefined {
	for (const [name] of source.gmatch("%f[%w_]require[%s(]+([%w_]+)%s*%)")) {
		if (source.match(`%f[%w_]${name}%s*=%s*%d`)[0] !== undefined) return WAYS_IN[0][1];
	}
	return WAYS_IN.find(([pattern]) => source.match(pattern)[0] !== undefined)?.[1];
}

export function checkScripts(scripts: ReadonlyArray<LuaSourceContainer>, report: Report): void {
	for (const instance of scripts) {
		const way = wayIn(sourceOf(instance));
		if (way === undefined) continue;
		report(
			problemWith(
				instance,
				"outside-code",
				`can load code from outside the place (${way}), as infected free models do. Delete it unless you know what it loads.`,
			),
		);
	}
}
