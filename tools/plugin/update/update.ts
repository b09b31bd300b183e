import { setSource } from "tools/util/source";
import { addSettings } from "tools/settings/blanks";
import { record } from "../edits/record";
import { fillIn } from "../settings/fields";
import { OldConfig } from "./old-config";
import { latestSourceOf, hasSameCode, rootsOf, today, unstow } from "./releases";

const BACKUP = "ObbyBackup";
const KIT = "ObbyKit";

/** Works out how to put today's code into the place. Nothing changes until `apply`. */
export class Update {
	/** The maker's edits that today's code would not have. */
	readonly conflicts: string[] = [];

	private readonly swaps: Array<{ home: Instance; old?: Instance; fresh: Instance }> = [];
	/** What the maker has put among the code, and where it goes. */
	private readonly moves = new Map<Instance, Instance>();
	private config?: OldConfig;

	constructor(earlier: Instance) {
		const before = rootsOf(earlier);
		for (const { shipped, home, inPlace } of rootsOf(today)) {
			const fresh = unstow(shipped);
			this.swaps.push({ home, old: inPlace, fresh });
			const base = before.find((root) => root.shipped.Name === shipped.Name)?.shipped;
			if (inPlace?.Name === KIT) this.keepPieces(inPlace, fresh);
			else if (inPlace && base) this.compare(base, inPlace, fresh, fresh);
		}
	}

	/** One step of undo. The old code is kept in ServerStorage, where it does not run. */
	apply(): string {
		return record("Update the obby", () => {
			const backup = new Instance("Folder");
			[backup.Name, backup.Parent] = [BACKUP, game.GetService("ServerStorage")];
			for (const { home, old, fresh } of this.swaps) {
				if (old) old.Parent = backup;
				fresh.Parent = home;
			}
			for (const [instance, parent] of this.moves) instance.Parent = parent;
			addSettings(game);
			for (const { path, value } of this.config?.settings ?? []) fillIn(path, value);
			// The panel's list goes away with the offer.
			if (!this.conflicts.isEmpty())
				warn(`The update undid these edits, which ServerStorage.${BACKUP} still has:\n${this.conflicts.join("\n")}`);
			const undone = this.conflicts.isEmpty() ? "" : " The Output lists the edits to copy from there.";
			const moved =
				this.config?.settings.isEmpty() === false ? " What you changed in config is now in ObbySettings." : "";
			return `Updated.${moved} New features are switched on, so look through Settings before you publish. The old code is in ServerStorage.${BACKUP}.${undone}`;
		});
	}

	/** An old piece works as it did, and the maker may have made it their own. */
	private keepPieces(kit: Instance, fresh: Instance): void {
		for (const piece of kit.GetChildren()) fresh.FindFirstChild(piece.Name)?.Destroy();
		for (const piece of kit.GetChildren()) this.moves.set(piece, fresh);
	}

	/** `fresh` is today's version of `base`, if there is one, and `nearest` the nearest folder of today's. */
	private compare(base: Instance, mine: Instance, fresh: Instance | undefined, nearest: Instance): void {
		if (!hasSameCode(base, mine)) this.keepEdit(base, mine, fresh);
		if (base.IsA("BaseScript") && mine.IsA("BaseScript") && !mine.Enabled)
			this.conflicts.push(`${mine.GetFullName()} is switched off.`);
		for (const child of base.GetChildren())
			if (!mine.FindFirstChild(child.Name)) this.conflicts.push(`${mine.GetFullName()}.${child.Name} is deleted.`);
		for (const child of mine.GetChildren()) {
			const shipped = mine.FindFirstChild(child.Name) === child ? base.FindFirstChild(child.Name) : undefined;
			// Release 0.1 kept its optional features beside the core.
			const twin = fresh?.FindFirstChild("optional")?.FindFirstChild(child.Name) ?? fresh?.FindFirstChild(child.Name);
			if (shipped) this.compare(shipped, child, twin, twin ?? nearest);
			else if (!twin) this.moves.set(child, nearest);
			else this.conflicts.push(`${child.GetFullName()} has the name of something new.`);
		}
	}

	private keepEdit(base: Instance, mine: Instance, fresh: Instance | undefined): void {
		if (mine.Name === "config" && mine.Parent!.Name === "ObbyShared") {
			this.config = new OldConfig(base, mine);
			for (const name of this.config.lost.sort())
				this.conflicts.push(`In ${mine.GetFullName()}, ObbySettings cannot take ${name}.`);
		} else if (fresh && fresh.ClassName === mine.ClassName && hasSameCode(base, fresh)) {
			setSource(fresh, latestSourceOf(mine as LuaSourceContainer));
		} else {
			this.conflicts.push(`${mine.GetFullName()} is edited.`);
		}
	}
}
