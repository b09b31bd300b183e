import { closeSync, copyFileSync, existsSync, fsyncSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { statSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { backupName, writeWhole } from "./files";
import { messageOf, Refusal } from "./outcome";
import { shown } from "./paths";
import { depthOfXml, hasHole, hasWholeChunks } from "./place-damage";
import { asUtf8 } from "./text-file";

/** Roblox itself refuses places above 100 MB. XML takes several times the room. */
export const MAX_PLACE_MEGABYTES = 500;
/** Workspace is level 1. Reading and writing go down a place by recursion, and the stack is only so large. */
export const MAX_PLACE_DEPTH = 1000;

/** A place file that passed the first checks, as the Lune tools take it. */
export interface PlaceInput {
	/** A private copy, so that a save in Studio cannot change it halfway through. */
	readonly file: string;
	readonly name: string;
	readonly xml: boolean;
	readonly maxDepth: number;
	/** What to say of the faults that may show only once Lune reads it. */
	readonly refusals: { readonly damaged: string; readonly tooDeep: string };
}

function readBytes(path: string): Buffer {
	const stats = statSync(path, { throwIfNoEntry: false });
	if (!stats) throw new Refusal(`${shown(path)} does not exist. Check the path.`);
	if (!stats.isFile()) throw new Refusal(`${shown(path)} is not a file. Name a .rbxl or .rbxlx place.`);
	if (stats.size === 0) throw new Refusal(`${shown(path)} is empty. Save it again from Studio, or restore a backup.`);
	if (stats.size > MAX_PLACE_MEGABYTES * 2 ** 20) {
		throw new Refusal(`${shown(path)} is over the limit of ${MAX_PLACE_MEGABYTES} MB. Roblox's own is 100 MB.`);
	}
	return readFileSync(path);
}

/** Undoes what a text editor may add to XML: UTF-16, a byte-order mark, a declaration, blank lines. */
function withoutPreamble(bytes: Buffer): Buffer {
	const utf8 = asUtf8(bytes);
	const preamble = /^(\xEF\xBB\xBF)?\s*(<\?xml.*?\?>\s*)?(<!--.*?-->\s*)*/s.exec(utf8.toString("latin1", 0, 4096));
	return utf8.subarray(preamble?.[0].length);
}

/** Infected free models have names that are no valid text. Lune mends those in a binary file, but not in XML. */
function withValidText(xml: Buffer): Buffer {
	const forbidden = /<!\[CDATA\[.*?\]\]>|&#(0*([0-8]|1[124-9]|2\d|3[01])|x0*([0-8bcef]|1[\da-f]));/gis;
	const text = xml.toString("utf8").replace(forbidden, (found) => (found[0] === "<" ? found : "\uFFFD"));
	return Buffer.from(text.replace(/[^\P{Cc}\t\n\r\x7f-\x9f]/gu, "\uFFFD"));
}

export function readPlace(path: string, scratch: string): PlaceInput {
	const name = shown(path);
	const bytes = withoutPreamble(readBytes(path));
	const start = bytes.toString("latin1", 0, 8);
	if (/^\.rbxmx?$/i.test(extname(path))) {
		throw new Refusal(`${name} is a model, not a place. Insert it into a place in Studio and save that.`);
	}
	if (!/^<roblox[! >]/.test(start)) {
		throw new Refusal(`${name} is not a Roblox place. In Studio, use File > Save to File or Download a Copy.`);
	}
	if (!bytes.subarray(-4096).includes("</roblox>")) {
		throw new Refusal(`${name} is cut short. Save it again from Studio, or restore a backup.`);
	}
	const xml = start !== "<roblox!";
	const refusals = {
		damaged: `${name} is damaged and cannot be read. Save it again from Studio, or restore a backup.`,
		tooDeep: `${name} is nested deeper than the limit of ${MAX_PLACE_DEPTH} levels. In Studio, ungroup or delete the Models or Folders that lie inside one another.`,
	};
	if (xml ? hasHole(bytes) : !hasWholeChunks(bytes)) throw new Refusal(refusals.damaged);
	if (xml) {
		// Lune measures a binary place itself, but would abort on deep XML.
		const depth = depthOfXml(bytes);
		if (depth === undefined) throw new Refusal(refusals.damaged);
		if (depth > MAX_PLACE_DEPTH) throw new Refusal(refusals.tooDeep);
	}
	const file = join(scratch, "input");
	writeFileSync(file, xml ? withValidText(bytes) : bytes);
	return { file, name, xml, maxDepth: MAX_PLACE_DEPTH, refusals };
}

/** Whether a new place goes to `path` as XML. Refuses to replace a file unless `force` is set. */
export function planOutput(path: string, force: boolean | undefined): { xml: boolean } {
	const extension = extname(path).toLowerCase();
	if (extension !== ".rbxl" && extension !== ".rbxlx") {
		throw new Refusal(`${shown(path)} is not a place file's name. End it in .rbxl or .rbxlx.`);
	}
	if (existsSync(path) && !force) {
		throw new Refusal(`${shown(path)} exists. Choose another name, or add --force to replace it and keep a backup.`);
	}
	return { xml: extension === ".rbxlx" };
}

function backUp(path: string): string {
	const backup = join(dirname(path), "backups", backupName(basename(path, extname(path)), extname(path)));
	mkdirSync(dirname(backup), { recursive: true });
	copyFileSync(path, backup);
	return backup;
}

/** Replaces a place, after backing up what is there. Returns the backup, if any. */
export function writePlace(source: string, path: string): string | undefined {
	return replaceFile(source, path, backUp);
}

/** Puts `source` at `path` by a rename, so that the file is never half written. */
export function replaceFile(source: string, path: string, keepOld?: (target: string) => string): string | undefined {
	try {
		return writeWhole(path, (partial, target) => {
			copyFileSync(source, partial);
			const descriptor = openSync(partial, "r+");
			fsyncSync(descriptor);
			closeSync(descriptor);
			return existsSync(target) ? keepOld?.(target) : undefined;
		});
	} catch (error) {
		throw new Refusal(`${shown(path)} could not be written, and is as it was: ${messageOf(error)}`);
	}
}

export function refuseIfOpenInStudio(place: string): void {
	if (!existsSync(`${place}.lock`)) return;
	throw new Refusal(
		`${shown(place)} is open in Studio, whose next save would undo the change. Save and close it first. ` +
			`If Studio is not running, delete ${shown(`${place}.lock`)}.`,
	);
}
