import {
	type Each,
	isGrants,
	isRule,
	isSecret,
	quote,
	type Rule,
	Section,
	settings,
	studioRules,
} from "shared/for-tools";
import { defaults, sortedKeys } from "./blanks";

const INTRODUCTION = `# Settings

You can change each of these in Studio, under **ReplicatedStorage > ObbySettings**, or on the plugin's Settings page.
[A game with only Studio](luau.md#2-change-the-settings) shows how. What you fill in there wins over the default in the code.

This page is written by \`npm run build\`, from \`src/shared/config.ts\` and the folders of \`src/optional/shared\`.`;

const REWARD = "[What it gives](rewards.md#say-what-it-gives), such as `Coins`, `Skips`, a `Trail` or a `Coil`.";
const SECRET = "Players must not see this section, so it is under **ServerStorage > ObbySettings**.\n\n";

const ABOUT_WORDS = `These are the words that the game comes with. It fills in what stands in braces. [Make it yours](your-game.md) shows how
to change them, and how to translate them.
`;

export function titleOf(name: string): string {
	const declared = (settings as Record<string, unknown>)[name];
	return declared instanceof Section ? declared.title : name;
}

/** The sections that Studio can set, in the order of their titles. */
export function sectionNames(): string[] {
	return sortedKeys(studioRules).sort((a, b) => titleOf(a) < titleOf(b));
}

function shown(value: unknown): string {
	if (!typeIs(value, "table")) return `\`${quote(value)}\``;
	return (value as defined[]).isEmpty() ? "empty" : `\`${(value as defined[]).map(tostring).join(", ")}\``;
}

function describe(path: string, rules: object, value: unknown, lines: string[]): void {
	const { help = "", each, keyed, wants } = rules as Partial<Each & Rule<unknown>>;
	const itemWants = isRule(each) ? each.wants : undefined;
	const byDefault = value === undefined || keyed === true ? "" : ` The default is ${shown(value)}.`;
	if (isGrants(rules)) lines.push(`- \`${path.gsub("%.[^.]*$", "")[0]}.Coins\`, and the like: ${REWARD}`);
	else if (isRule(rules) && help === value) lines.push(`- \`${path}\`: \`${help.gsub("\n", " ")[0]}\``);
	else if (isRule(rules)) lines.push(`- \`${path}\`: ${help} It is ${wants}.${byDefault}`);
	else if (itemWants !== undefined) lines.push(`- \`${path}\`: ${help} Each is ${itemWants}.${byDefault}`);
	else if (each !== undefined) {
		lines.push(`- \`${path}\`: ${help}`);
		describe(path, each, undefined, lines);
	} else {
		for (const name of sortedKeys(rules)) {
			const inner = (rules as Record<string, Each>)[name];
			const isUnexplained = inner.help === undefined && isRule(inner);
			if (!isUnexplained)
				describe(`${path}.${name}`, inner, (value as Record<string, unknown> | undefined)?.[name], lines);
		}
	}
}

/** The manual's page of settings, in Markdown. */
export function settingsReference(): string {
	const sections = sectionNames().map((name) => {
		const lines = name === "text" ? [ABOUT_WORDS] : [];
		describe(name, (studioRules as Record<string, object>)[name], defaults[name], lines);
		return `## ${titleOf(name)}\n\n${isSecret(name) ? SECRET : ""}${lines.join("\n").gsub("  +", " ")[0]}`;
	});
	return `${[INTRODUCTION, ...sections].join("\n\n")}\n`;
}
