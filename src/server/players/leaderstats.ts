import { Janitor } from "@rbxts/janitor";
import type { Leaderstat } from "shared/saves/field";
import { onPlayer } from "shared/util/lifecycle";
import { saves } from "../saves";
import { Column, isStat, type OnWrite, type Shown, type Stat } from "./column";
import { StatGuard } from "./stat-guard";

const FOLDER = "leaderstats";

function addChild<Class extends keyof CreatableInstances>(
	parent: Instance,
	className: Class,
	name: string,
): CreatableInstances[Class] {
	const child = new Instance(className);
	child.Name = name;
	child.Parent = parent;
	return child;
}

/** Renamed first, or Roblox's player list would blank the columns of whatever has taken its place. */
function retire(instance: Instance): void {
	instance.Name = "Replaced";
	instance.Parent = undefined;
}

/** A player's one leaderstats folder. If a maker's script makes another, that takes its place, with all the stats. */
class Leaderstats {
	readonly columns = new Map<string, Column>();
	private readonly guards: StatGuard[] = [];
	private readonly janitor = new Janitor();
	/** It has no parent until it is shown. */
	private folder: Instance = new Instance("Folder");
	/** Scripts may still look into these, so they get each stat too. */
	private readonly replaced: Instance[] = [];

	constructor(private readonly player: Player) {
		this.folder.Name = FOLDER;
	}

	show(): void {
		const { player, folder } = this;
		for (const guard of this.guards) guard.begin();
		// Deferred, as scripts name an instance after they have parented it.
		this.janitor.Add(
			player.ChildAdded.Connect((child) => task.defer(() => child.Name === FOLDER && this.adopt(child))),
		);
		const theirs = player.GetChildren().filter(({ Name }) => Name === FOLDER);
		for (const other of theirs) this.adopt(other);
		if (!theirs.isEmpty()) return;
		this.watch(folder);
		folder.Parent = player;
	}

	add(stat: Stat, column: Column, guard: StatGuard): void {
		this.guards.push(guard);
		guard.begin();
		const theirs = this.folder.FindFirstChild(stat.Name);
		this.columns.get(stat.Name)?.destroy();
		this.columns.set(stat.Name, column);
		column.add(stat);
		stat.Parent = this.folder;
		if (theirs) this.meet(theirs);
	}

	destroy(): void {
		this.janitor.Cleanup();
		this.columns.forEach((column) => column.destroy());
	}

	private watch(folder: Instance): void {
		this.janitor.Add(folder.ChildAdded.Connect((child) => task.defer(() => this.meet(child))));
	}

	private adopt(folder: Instance): void {
		const old = this.folder;
		if (folder === old || folder.Parent !== this.player) return;
		this.folder = folder;
		this.watch(folder);
		const theirs = folder.GetChildren();
		retire(old);
		for (const stat of old.GetChildren()) this.copy(stat, folder);
		this.replaced.push(old);
		for (const stat of theirs) this.meet(stat);
	}

	private copy(stat: Instance, folder: Instance): void {
		const copy = stat.Clone();
		if (isStat(copy)) this.columns.get(stat.Name)?.add(copy);
		copy.Parent = folder;
	}

	/** A stat that a script has made joins the column of its name, and is the one that shows. */
	private meet(stat: Instance): void {
		if (!isStat(stat) || stat.Parent === undefined) return;
		const known = this.columns.get(stat.Name);
		if (known?.has(stat) === true) return;
		const column = known ?? new Column(stat.Value);
		this.columns.set(stat.Name, column);
		column.add(stat, known !== undefined);
		for (const twin of stat.Parent.GetChildren().filter((other) => other.Name === stat.Name && other !== stat)) {
			for (const option of twin.GetChildren()) if (!stat.FindFirstChild(option.Name)) option.Parent = stat;
			retire(twin);
		}
		for (const folder of [this.folder, ...this.replaced])
			if (!folder.FindFirstChild(stat.Name)) this.copy(stat, folder);
	}
}

const leaderstatsOf = new Map<Player, Leaderstats>();

function leaderstatsFor(player: Player): Leaderstats {
	return leaderstatsOf.get(player) ?? leaderstatsOf.set(player, new Leaderstats(player)).get(player)!;
}

/** Puts the folder into the player. Until then, no script can take a default for their real figure. */
export function showLeaderstats(player: Player): void {
	leaderstatsFor(player).show();
}

/** Takes in the writes whose signals have not fired yet. */
export function settleLeaderstats(player: Player): void {
	leaderstatsOf.get(player)?.columns.forEach((column) => column.takeWrites());
}

/**
 * Adds a column to the player list. The function that it returns sets both that and an attribute of the player.
 * `onWrite` hears of a script's write to it, while the save is held. Whatever that does not take is undone.
 */
export function addLeaderstat<T extends Shown>(
	player: Player,
	name: string,
	initial: T,
	options: Leaderstat,
	onWrite: OnWrite = () => {},
): (value: T) => void {
	const stat = new Instance(typeIs(initial, "number") ? "NumberValue" : "StringValue");
	stat.Name = name;
	if (options.isPrimary === true) addChild(stat, "BoolValue", "IsPrimary").Value = true;
	if (options.priority !== undefined) addChild(stat, "NumberValue", "Priority").Value = options.priority;

	const guard = new StatGuard(name, initial);
	let saved: Shown = initial;
	let writesWaiting = 0;
	function endWrite(): void {
		writesWaiting -= 1;
		if (writesWaiting === 0) column.show(saved);
	}
	const column: Column = new Column(initial, (value, before, isOpening) => {
		if (isOpening) guard.begin(value);
		else if (guard.refuses(value, before)) return;
		// It shows until it has had its turn, so that the script's next write builds on it.
		writesWaiting += 1;
		if (!isOpening) column.show(value);
		function write(): void {
			task.spawn(onWrite, value, before, isOpening);
			endWrite();
		}
		saves.whenHeld(player, write, endWrite);
	});

	player.SetAttribute(name, initial);
	leaderstatsFor(player).add(stat, column, guard);
	return (value) => {
		saved = value;
		player.SetAttribute(name, value);
		if (writesWaiting === 0) column.show(value);
	};
}

function forgetLeaderstats(player: Player): void {
	leaderstatsOf.get(player)?.destroy();
	leaderstatsOf.delete(player);
}

/** @internal */
export function startLeaderstats(): void {
	// Late, since a write in a maker's own PlayerRemoving still counts.
	onPlayer((player, janitor) => janitor.Add(() => task.delay(1, forgetLeaderstats, player)));
}
