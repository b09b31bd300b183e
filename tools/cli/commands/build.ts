import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { keepingLastSave } from "../last-save";
import { type ExitStatus, FAULT, FINE, Refusal } from "../outcome";
import { progress, report } from "../output";
import { DEFAULT_PLACE, inProject, PLUGIN_FILE, shown } from "../paths";
import { readPlace, refuseIfOpenInStudio, replaceFile, writePlace } from "../place-file";
import { preparePlaceTools } from "../place-tools";
import { pluginSources } from "../rojo";
import { withScratch } from "../scratch";
import { decodeText } from "../text-file";
import { buildPlugin } from "./plugin";

interface Grafted {
	readonly changed: string[];
	readonly warnings: string[];
	readonly settings: { readonly added: string[]; readonly removed: string[] };
	readonly reference: string;
}

const REFERENCE = inProject("docs", "settings.md");

/** For a file that goes with the project's own place. Says whether it is, or has been made, up to date. */
function renew(file: string, isStale: boolean, write: (() => unknown) | undefined): boolean {
	if (!isStale) return true;
	write?.();
	report(write ? `Updated ${shown(file)}.` : `${shown(file)} is stale. Run "npm run build".`);
	return write !== undefined;
}

export function build(options: { place: string; check?: boolean }): Promise<ExitStatus> {
	return withScratch(async (scratch) => {
		const place = readPlace(options.place, scratch);
		const readAt = statSync(options.place).mtimeMs;
		const out = options.check ? undefined : join(scratch, "output");
		const isOwnPlace = options.place === DEFAULT_PLACE;
		const runTool = await preparePlaceTools(scratch, isOwnPlace ? pluginSources() : []);
		const [{ changed, warnings, settings, reference }, plugin] = await Promise.all([
			runTool<Grafted>("tools/place/commands/build", { place, out }),
			isOwnPlace ? buildPlugin(scratch, runTool) : undefined,
		]);
		warnings.forEach((warning) => progress(`Warning: ${warning}`));

		const unlessChecking = (write: () => unknown): (() => unknown) | undefined => (options.check ? undefined : write);
		const isReferenceStale =
			isOwnPlace && existsSync(REFERENCE) && decodeText(readFileSync(REFERENCE)).replaceAll("\r", "") !== reference;
		const areOthersFresh = [
			renew(
				PLUGIN_FILE,
				plugin?.isStale === true,
				unlessChecking(() => replaceFile(plugin!.file, PLUGIN_FILE)),
			),
			renew(
				REFERENCE,
				isReferenceStale,
				unlessChecking(() => writeFileSync(REFERENCE, reference)),
			),
		].every(Boolean);
		if (changed.length === 0) {
			report(`${place.name} holds today's code.`);
			return areOthersFresh ? FINE : FAULT;
		}
		if (out === undefined) {
			report(`${place.name} holds stale code in ${changed.join(", ")}. Run "npm run build".`);
			return FAULT;
		}
		refuseIfOpenInStudio(options.place);
		if (statSync(options.place).mtimeMs !== readAt) {
			throw new Refusal(`${place.name} was saved during the build, so it was left alone. Build again.`);
		}
		const backup = keepingLastSave(options.place, () => writePlace(out, options.place));
		report(`Updated ${changed.join(", ")} in ${place.name}.`);
		if (settings.added.length > 0) report(`New in ObbySettings: ${settings.added.join(", ")}.`);
		if (settings.removed.length > 0)
			report(`Taken out of ObbySettings, as they were empty and no code uses them: ${settings.removed.join(", ")}.`);
		if (backup) report(`The file as it was is in ${shown(backup)}.`);
		return FINE;
	});
}
