import { existsSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { zipSync } from "fflate";
import { backupName } from "../files";
import { gameFiles } from "../new.mjs";
import { type ExitStatus, FAULT, FINE, messageOf, Refusal } from "../outcome";
import { count, report } from "../output";
import { CONFLICT, DEFAULT_PLACE, ROOT, shown, userFolder } from "../paths";
import { refuseIfOpenInStudio } from "../place-file";
import { run } from "../run";
import { type Plan, planUpdate } from "../update/plan";
import { type Files, readProject, readRelease, releaseOf } from "../update/releases";
import { writeProject } from "../update/write";

const ENTRY = "tools/cli/obby.mjs";

function refuseIfNoGame(game: string): void {
	if (!existsSync(join(game, ENTRY))) {
		throw new Refusal(
			`${shown(game)} is no game of this starter. Name the folder that holds your package.json. With only a place file, use the plugin's Update button.`,
		);
	}
	if (realpathSync.native(game) === realpathSync.native(ROOT)) {
		throw new Refusal(
			`A game cannot update itself. Download the new release into another folder, and run this there: npm run update -- "${ROOT}"`,
		);
	}
}

function backUp(game: string, files: Files): string {
	const backup = join(game, "backups", backupName("Before the update", ".zip"));
	mkdirSync(dirname(backup), { recursive: true });
	writeFileSync(backup, zipSync(Object.fromEntries(files), { level: 1, mtime: new Date() }), { flush: true });
	return backup;
}

function describe({ merged, kept, moved, replaced, conflicts, clashes, newFeatures, leftOut }: Plan): void {
	const list = (heading: string, items: string[]): void => {
		if (items.length > 0) report([`\n${heading}`, ...items].join("\n  "));
	};
	list("Your edits are merged with this release's in:", merged);
	list("This release has changed these too, and yours stand:", kept);
	list(
		"These files of yours have moved. A Luau script finds one of them under ObbyServer.optional or ObbyClient.optional now:",
		moved,
	);
	list("The tools are a package now, which is replaced whole. Your edits of these are only in the backup:", replaced);
	if (newFeatures.length > 0)
		report(
			`\nNew and switched on: ${newFeatures.join(", ")}. Look at their settings in src/optional/shared before you publish.`,
		);
	list("These new features are left out, since your game has something of its own by that name:", leftOut);
	list(`${count(conflicts.length, "conflict")}, where you and this release have changed the same code:`, conflicts);
	list("You and this release have both added these names. Rename yours, and keep both:", clashes);
}

/** Runs in the new release, and changes the game. */
export async function update(game = userFolder()): Promise<ExitStatus> {
	refuseIfNoGame(game);
	const mine = readProject(game);
	const from = releaseOf(mine);
	if (from === undefined) {
		report(`${shown(game)} has this release already, or a later one. "npm run build" there puts it into the place.`);
		return FINE;
	}
	refuseIfOpenInStudio(join(game, relative(ROOT, DEFAULT_PLACE)));

	const base = readRelease(from);
	// Under its old name and version, so that the maker's own stand.
	const { name, version } = JSON.parse(base.get("package.json")!.toString());
	const plan = await planUpdate({ base, mine, next: gameFiles(name, version) });
	const backup = shown(backUp(game, mine));
	try {
		writeProject(game, mine, plan.files);
	} catch (error) {
		throw new Refusal(
			`The update stopped: ${messageOf(error)}. Mend that, and run it again. The game as it was is in ${backup}.`,
		);
	}
	report(`Updated the files from release ${from}. The game as it was is in ${backup}.`);
	describe(plan);
	if (plan.conflicts.length > 0) {
		report(
			`\nEach is as you had it, and the ${CONFLICT} file beside it shows both versions. Settle them there, ` +
				`rename it to take the place of yours, and run "npm run build". Until then the place keeps its old code.`,
		);
		return FAULT;
	}

	report("");
	const { status } = await run(process.execPath, [join(game, ENTRY), "build"], { cwd: game, stdio: "inherit" });
	if (status !== 0) report(`The place still has its old code. Mend the above, and run "npm run build" in the game.`);
	return status === 0 ? FINE : FAULT;
}
