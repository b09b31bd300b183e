import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Refusal } from "./outcome";
import { shown } from "./paths";

/** Also what keeps a slip of the hand from writing a page over a place. */
export function planPage(path: string): void {
	if (!/\.html?$/i.test(path)) throw new Refusal(`${shown(path)} is not a page's name. End it in .html.`);
}

export function writePage(path: string, html: string): void {
	mkdirSync(dirname(path), { recursive: true });
	writeFileSync(path, html);
}
