import { decodeJson } from "../cloud/json";
import { type Row, translate } from "../cloud/translations";
import { notModelled } from "../core/strict";
import type { Node } from "../instances/node";
import { clientOf } from "../instances/sides";

const parsed = new Map<string, Row[]>();

export function rowsOf(holder: Node): Row[] {
	const contents = holder.get<string | undefined>("Contents") ?? "";
	if (!parsed.has(contents)) parsed.set(contents, contents === "" ? [] : (decodeJson(contents) as Row[]));
	return parsed.get(contents)!;
}

/** The tables in the place come before the one in the cloud. */
export function allRows({ realm }: Node, hasCloud: boolean): Row[] {
	const tables = realm.root.childOfClass("LocalizationService")?.subtree() ?? [];
	const rows: Row[] = [];
	for (const holder of tables.filter((node) => node.className === "LocalizationTable"))
		for (const row of rowsOf(holder)) rows.push(row);
	return hasCloud ? [...rows, ...realm.world.cloud.translations] : rows;
}

/** Whether Roblox translates, and collects, the text of this label. */
export function isAutoLocalized(node: Node | undefined): boolean {
	return !node?.isA("GuiBase2d") || (node.get("AutoLocalize") === true && isAutoLocalized(node.parent));
}

/** What a player reads in place of a label's text. */
export function localized(label: Node, text: string): string {
	const locale = label.realm.isServer ? undefined : clientOf(label).guest?.options.locale;
	if (locale === undefined || !isAutoLocalized(label)) return text;
	if (label.get("RootLocalizationTable") !== undefined) notModelled("RootLocalizationTable");
	return translate(text, allRows(label, true), locale);
}
