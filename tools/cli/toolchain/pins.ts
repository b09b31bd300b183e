import { readFileSync } from "node:fs";
import { parse } from "smol-toml";
import { messageOf, Refusal } from "../outcome";
import { inProject } from "../paths";

export const TOOL_NAMES = ["rojo", "lune", "selene"] as const;
export type ToolName = (typeof TOOL_NAMES)[number];

export interface Pin {
	readonly name: ToolName;
	readonly repository: string;
	readonly version: string;
}

/** Reads a tool's line of rokit.toml: `rojo = "rojo-rbx/rojo@7.7.1"`. */
export function readPin(name: ToolName, file = inProject("rokit.toml")): Pin {
	let line: unknown;
	try {
		const { tools } = parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
		line = (tools as Record<string, unknown> | undefined)?.[name];
	} catch (error) {
		throw new Refusal(`rokit.toml cannot be read: ${messageOf(error).split("\n")[0]}`);
	}
	const match = /^([\w.-]+\/[\w.-]+)@v?(\d[\w.+-]*)$/.exec(String(line));
	if (!match) throw new Refusal(`rokit.toml does not pin ${name}. Add ${name} = "owner/${name}@version" to [tools].`);
	return { name, repository: match[1], version: match[2] };
}
