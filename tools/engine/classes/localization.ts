import { encodeJson } from "../cloud/json";
import { fill, type Row, translate, translationIn } from "../cloud/translations";
import { need } from "../core/strict";
import { allRows, rowsOf } from "../gui/localized";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { serverOf } from "../instances/sides";

function setRows(holder: Node, rows: Row[]): void {
	const seen = new Set<string>();
	for (const { key = "", source = "", context = "" } of rows) {
		const identity = key === "" ? `source ${source} ${context}` : `key ${key}`;
		if (key === "" && source === "") error("An entry of a LocalizationTable needs a Key or a Source", 0);
		if (seen.has(identity)) error(`Two entries of a LocalizationTable have the ${identity}`, 0);
		seen.add(identity);
	}
	holder.set("Contents", encodeJson(rows));
}

function translatorOf(owner: Node, locale: string, rows: () => Row[]): Translator {
	const translator = owner.realm.add("Translator", "Translator", undefined, { LocaleId: locale });
	translator.state = rows;
	return translator.instance();
}

function localeOf(player: Instance): string {
	need(player, "Instance", "The player");
	return (player as Player).LocaleId;
}

function loadTranslator(service: Node, locale: string): Translator {
	const server = serverOf(service);
	const { cloud } = server.world;
	const trouble = cloud.trouble({ server, method: "GetTranslatorAsync", target: "LocalizationService" }) ?? {};
	service.realm.scheduler.sleep(trouble.seconds ?? cloud.requestSeconds);
	if (trouble.error !== undefined) error(trouble.error, 0);
	service.store("_HasCloud", true);
	return translatorOf(service, locale, () => allRows(service, true));
}

define("Player", {
	get: {
		LocaleId: (player) =>
			serverOf(player).guests.find(({ userId }) => userId === player.get("UserId"))?.options.locale ?? "en-us",
	},
});

define("LocalizationService", {
	defaults: { RobloxLocaleId: "en-us", SystemLocaleId: "en-us" },
	methods: {
		GetTranslatorForPlayer: (service, player) =>
			translatorOf(service, localeOf(player), () => allRows(service, service.get("_HasCloud") === true)),
		GetTranslatorForPlayerAsync: (service, player) => loadTranslator(service, localeOf(player)),
		GetTranslatorForLocaleAsync: loadTranslator,
	},
});

define("LocalizationTable", {
	methods: {
		GetTranslator: (holder, locale) => translatorOf(holder, locale, () => rowsOf(holder)),
		GetEntries: (holder) =>
			rowsOf(holder).map(({ key = "", source = "", context = "", examples = "", values }) => ({
				Key: key,
				Source: source,
				Context: context,
				Example: examples,
				Values: { ...values } as unknown as Map<string, string>,
			})),
		SetEntries: (holder, entries) => {
			need(entries, "table", "The entries");
			const rows = (entries as LocalizationEntry[]).map(({ Key, Source, Context, Example, Values }) => ({
				key: Key,
				source: Source,
				context: Context,
				examples: Example,
				values: Values as unknown as Row["values"],
			}));
			setRows(holder, rows);
		},
		SetEntryValue: (holder, key, source, context, locale, text) => {
			const isIt = (row: Row): boolean =>
				(row.key ?? "") === key && (row.source ?? "") === source && (row.context ?? "") === context;
			const values = { ...rowsOf(holder).find(isIt)?.values, [locale]: text };
			setRows(holder, [...rowsOf(holder).filter((row) => !isIt(row)), { key, source, context, values }]);
		},
	},
});

define("Translator", {
	methods: {
		Translate: (translator, context, text) => {
			need(context, "Instance", "The context");
			need(text, "string", "The text");
			return translate(text, (translator.state as () => Row[])(), translator.get("LocaleId"));
		},
		FormatByKey: (translator, key, args = {}) => {
			const [rows, locale] = [(translator.state as () => Row[])(), translator.get<string>("LocaleId")];
			const row = rows.find((other) => other.key === key) ?? error(`Key "${key}" not found for locale "${locale}"`, 0);
			const values = new Map([...(args as Map<unknown, unknown>)].map(([name, one]) => [`${name}`, `${one}`]));
			const text = fill(translationIn(row, locale) ?? row.source ?? "", values, rows, locale);
			return text.find("%b{}")[0] === undefined ? text : error(`A parameter of "${key}" has no value`, 0);
		},
	},
});
