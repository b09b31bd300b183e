import { setSource } from "tools/util/source";
import { addSettings, readSettings } from "tools/settings/blanks";
import { record } from "../edits/record";
import { fillIn } from "../settings/fields";
import { OldConfig } from "./old-config";
import { latestSourceOf, hasSameCode, rootsOf, today, unstow } from "./releases";

/** Where to make an edit of one of ObbyShared's scripts again. */
const NEW_HOMES: Record<string, string | undefined> = {
	remotes: " What belongs to a feature is now in ObbyShared.optional.",
	text: " Put your words into ObbySettings.text after this update, and every later one keeps them.",
	theme: " Put your colours into ObbySettings.theme after this update, and every later one keeps them.",
};

const BACKUP = "ObbyBackup";
const KIT = "ObbyKit";

function mentions(source: string, name: string): boolean {
	return source.find(`%f[%w_]${name.gsub("%p", "%%%0")[0]}%f[^%w_]`)[0] !== undefined;
}

function codeIn(instance: Instance): string {
	const members = [instance, ...instance.GetDescendants()];
	return members
		.mapFiltered((member) => (member.IsA("LuaSourceContainer") ? latestSourceOf(member) : undefined))
		.join("\n");
}

/** Whether the maker has added a line that finds something from where the script lies. */
function dependsOnItsPlace(base: LuaSourceContainer, mine: LuaSourceContainer): boolean {
	const shippedLines = new Set(latestSourceOf(base).split("\n"));
	const lines = latestSourceOf(mine).split("\n");
	return lines.some((line) => !shippedLines.has(line) && mentions(line, "script"));
}

/** What stands at one path in the earlier release, in the place and in today's code. */
interface Versions {
	readonly base: Instance;
	readonly mine: Instance;
	readonly fresh: Instance | undefined;
	/** `fresh`, or else a Folder that is made to stand at that path. */
	readonly holder: () => Instance;
}

/** Works out how to put today's code into the place. Nothing changes until `apply`. */
export class Update {
	/** The maker's edits that today's code would not have. */
	readonly conflicts: string[] = [];

	private readonly swaps: Array<{ home: Instance; old?: Instance; fresh: Instance }> = [];
	/** What the maker has put among the code, and where it goes. */
	private readonly moves = new Map<Instance, Instance>();
	private readonly standIns = new Map<Instance, Instance>();
	private config?: OldConfig;

	constructor(earlier: Instance) {
		const before = rootsOf(earlier);
		for (const { shipped, home, inPlace } of rootsOf(today)) {
			const fresh = unstow(shipped);
			this.swaps.push({ home, old: inPlace, fresh });
			const base = before.find((root) => root.shipped.Name === shipped.Name)?.shipped;
			if (inPlace?.Name === KIT) this.keepPieces(inPlace, fresh);
			else if (inPlace && base) this.compare({ base, mine: inPlace, fresh, holder: () => fresh }, fresh);
		}
		// The old code may have taken what today's refuses.
		for (const { message } of readSettings(game).problems) this.conflicts.push(message);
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
		for (const [name, value] of kit.GetAttributes()) fresh.SetAttribute(name, value);
		for (const tag of kit.GetTags()) fresh.AddTag(tag);
		for (const piece of kit.GetChildren()) fresh.FindFirstChild(piece.Name)?.Destroy();
		for (const piece of kit.GetChildren()) this.moves.set(piece, fresh);
	}

	private compare(versions: Versions, freshRoot: Instance): void {
		const { base, mine, fresh, holder } = versions;
		if (!hasSameCode(base, mine)) this.keepEdit(versions, freshRoot);
		this.keepMarks(versions);
		if (base.IsA("BaseScript") && mine.IsA("BaseScript") && !mine.Enabled)
			this.conflicts.push(`${mine.GetFullName()} is switched off.`);
		for (const child of base.GetChildren())
			if (!mine.FindFirstChild(child.Name)) this.conflicts.push(`${mine.GetFullName()}.${child.Name} is deleted.`);
		for (const child of mine.GetChildren()) {
			const shipped = mine.FindFirstChild(child.Name) === child ? base.FindFirstChild(child.Name) : undefined;
			const twin = fresh?.FindFirstChild(child.Name);
			const innerHolder = (): Instance => twin ?? this.standIn(child, holder());
			if (shipped) this.compare({ base: shipped, mine: child, fresh: twin, holder: innerHolder }, freshRoot);
			else if (!twin) this.keepInPlace(child, versions);
			else this.conflicts.push(`${child.GetFullName()} has the name of something new.`);
		}
	}

	private standIn(gone: Instance, parent: Instance): Instance {
		const folder = this.standIns.get(gone) ?? new Instance("Folder");
		folder.Name = gone.Name;
		folder.Parent = parent;
		this.standIns.set(gone, folder);
		return folder;
	}

	/** The maker's scripts know their own things by path, so those stay where they are, even if our code moves away. */
	private keepInPlace(own: Instance, { base, mine, fresh, holder }: Versions): void {
		this.moves.set(own, holder());
		const code = codeIn(own);
		if (!mentions(code, "script.Parent")) return;
		const moved = base.GetChildren().find(({ Name }) => !fresh?.FindFirstChild(Name) && mentions(code, Name));
		const needsParent = fresh?.ClassName !== base.ClassName && code.find("script%.Parent%s*%)")[0] !== undefined;
		if (!moved && !needsParent) return;
		const needed = moved ? `${mine.GetFullName()}.${moved.Name}` : mine.GetFullName();
		this.conflicts.push(`${own.GetFullName()} stays, but uses ${needed}, which moves. Look for that in "optional".`);
	}

	private keepMarks({ base, mine, holder }: Versions): void {
		for (const [name, value] of mine.GetAttributes())
			if (base.GetAttribute(name) !== value) holder().SetAttribute(name, value);
		for (const tag of mine.GetTags()) if (!base.HasTag(tag)) holder().AddTag(tag);
	}

	private keepEdit({ base, mine, fresh }: Versions, freshRoot: Instance): void {
		const isScript = base.IsA("LuaSourceContainer") && mine.ClassName === base.ClassName;
		if (isScript && mine.Name === "config" && mine.Parent!.Name === "ObbyShared") return this.keepConfig(base, mine);
		const successor = isScript ? this.successorOf(base, mine as LuaSourceContainer, fresh, freshRoot) : undefined;
		if (successor) {
			setSource(successor, latestSourceOf(mine as LuaSourceContainer));
			return;
		}
		const hint = (mine.Parent!.Name === "ObbyShared" ? NEW_HOMES[mine.Name] : undefined) ?? "";
		this.conflicts.push(`${mine.GetFullName()} is edited.${hint}`);
	}

	/** Today's script that has the very code which the maker began from, wherever it lies now. */
	private successorOf(
		base: LuaSourceContainer,
		mine: LuaSourceContainer,
		fresh: Instance | undefined,
		freshRoot: Instance,
	): Instance | undefined {
		const isUnchanged = (other: Instance): boolean => other.ClassName === base.ClassName && hasSameCode(base, other);
		if (fresh && isUnchanged(fresh)) return fresh;
		if (dependsOnItsPlace(base, mine)) return undefined;
		const found = freshRoot.GetDescendants().filter(isUnchanged);
		return found.size() === 1 ? found[0] : undefined;
	}

	private keepConfig(base: Instance, mine: Instance): void {
		this.config = new OldConfig(base, mine);
		for (const name of this.config.lost.sort())
			this.conflicts.push(`In ${mine.GetFullName()}, ObbySettings cannot take ${name}.`);
		for (const setting of this.config.overwritten.sort())
			this.conflicts.push(`ObbySettings.${setting}, and gives way to the value in ${mine.GetFullName()}.`);
	}
}
