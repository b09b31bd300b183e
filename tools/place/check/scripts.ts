import { problemWith, type Report } from "shared/for-tools";
import { syntaxErrorIn } from "tools/engine/makers/compile";
import { codeOf, isLive, mentions } from "tools/check/foreign-scripts";
import { sourceOf } from "tools/util/source";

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

function checkReceipts(scripts: ReadonlyArray<LuaSourceContainer>, report: Report): void {
	const live = scripts.filter(isLive);
	const takers = live.filter((source) =>
		mentions(codeOf(source), "%.processreceipt%s*=[^=]", "function [%w_.]+%.processreceipt"),
	);
	for (const taker of takers.size() > 1 ? takers : []) {
		const other = takers[taker === takers[0] ? 1 : 0].GetFullName();
		report(
			problemWith(
				taker,
				"receipt-handler",
				`sets ProcessReceipt, and so does ${other}. Only one of them gets any receipts. Move the products of the other to Obby.OnProduct.`,
			),
		);
	}
	for (const taker of takers.size() === 1 ? takers : []) {
		report(
			problemWith(
				taker,
				"receipt-handler",
				"sets ProcessReceipt. It gets the receipts of all products but those of the settings and of Obby.OnProduct, and must save what it grants.",
			),
		);
	}
}

export function checkScripts(scripts: ReadonlyArray<LuaSourceContainer>, report: Report): void {
	checkReceipts(scripts, report);
	const flaws = new Map<string, string | false>();
	for (const instance of scripts) {
		const source = sourceOf(instance);
		const flaw = flaws.get(source) ?? flaws.set(source, syntaxErrorIn(source) ?? false).get(source)!;
		if (flaw !== false)
			report(problemWith(instance, "script-syntax", `does not compile, so none of it runs. Mend line ${flaw}`));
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
