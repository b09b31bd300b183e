import { isUtf8 } from "node:buffer";
import { format, resolveConfig } from "prettier";
import { inProject } from "../paths";
import { asUtf8 } from "../text-file";
import { each, markConflicts, markDifferences, mergeLines, type Versions } from "./merge-lines";
import { SyntaxMerge } from "./merge-syntax";

export type Merged =
	| { readonly merged: Buffer; readonly keptValues: string[] }
	| { readonly conflict: Buffer; readonly clashes?: string[] };

/** However an editor or git has saved it. Missing if it is no text. */
function textOf(bytes: Buffer): string | undefined {
	const plain = asUtf8(bytes);
	if (plain.includes(0)) return undefined;
	return new TextDecoder(isUtf8(plain) ? "utf-8" : "windows-1252").decode(plain).replaceAll("\r\n", "\n");
}

export function isSameFile(a: Buffer | undefined, b: Buffer | undefined): boolean {
	if (!a || !b) return a === b;
	return a.equals(b) || (textOf(a) ?? NaN) === textOf(b);
}

/** In the project's layout. Missing if it cannot be parsed. */
async function tidy(path: string, text: string): Promise<string | undefined> {
	const style = await resolveConfig(inProject("package.json"));
	return format(text, { ...style, filepath: path }).catch(() => undefined);
}

/** A file's text in the project's layout. Missing if there is none, or it cannot be parsed. */
export async function tidyText(path: string, bytes: Buffer | undefined): Promise<string | undefined> {
	const text = bytes && textOf(bytes);
	return text === undefined ? undefined : tidy(path, text);
}

/** For a file that both the maker and this release have changed. Missing if it is no text. */
export async function mergeFile(path: string, files: Versions<Buffer>): Promise<Merged | undefined> {
	const typed = each(files, textOf);
	if (Object.values(typed).includes(undefined)) return undefined;
	// An editor that lays a file out in its own way has changed nothing.
	const tidied = await tidy(path, typed.mine!);
	const texts = { ...(typed as Versions<string>), mine: tidied ?? typed.mine! };
	if (texts.mine === texts.base) return { merged: files.next, keptValues: [] };

	const bySyntax = new SyntaxMerge();
	const isCode = tidied !== undefined && /\.(tsx?|mjs|json)$/.test(path);
	const merged = isCode ? bySyntax.file(path, texts) : mergeLines(texts);
	const result = isCode ? merged && (await tidy(path, merged)) : merged;
	if (result === undefined) return { conflict: Buffer.from(markConflicts(texts)) };
	if (bySyntax.clashes.length > 0) {
		// Merged both ways, the two differ in the clashes alone.
		const other = new SyntaxMerge("next").file(path, texts)!;
		const conflict = Buffer.from(markDifferences(result, (await tidy(path, other)) ?? other));
		return { conflict, clashes: bySyntax.clashes };
	}
	return { merged: Buffer.from(result), keptValues: bySyntax.kept };
}
