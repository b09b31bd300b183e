import type { Leaderstat } from "shared/saves/field";

type Shown = number | string | boolean;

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

/** Adds a column to the player list. The function that it returns sets both that and an attribute of the player. */
export function addLeaderstat<T extends Shown>(
	player: Player,
	name: string,
	initial: T,
	options: Leaderstat,
): (value: T) => void {
	const stat = new Instance(typeIs(initial, "number") ? "NumberValue" : "StringValue");
	stat.Name = name;
	if (options.isPrimary === true) addChild(stat, "BoolValue", "IsPrimary").Value = true;
	if (options.priority !== undefined) addChild(stat, "NumberValue", "Priority").Value = options.priority;

	function show(value: Shown): void {
		if (stat.IsA("NumberValue")) stat.Value = value as number;
		else stat.Value = tostring(value);
		player.SetAttribute(name, value);
	}
	show(initial);
	stat.Parent = player.FindFirstChild("leaderstats") ?? addChild(player, "Folder", "leaderstats");
	return show;
}
