export type Shown = number | string | boolean;
export type Stat = NumberValue | IntValue | StringValue | BoolValue;

export function isStat(instance: Instance): instance is Stat {
	return ["NumberValue", "IntValue", "StringValue", "BoolValue"].includes(instance.ClassName);
}

function asHeldBy(stat: Stat, value: Shown): Shown {
	if (stat.IsA("StringValue")) return tostring(value);
	if (stat.IsA("BoolValue")) return value === true;
	return stat.IsA("IntValue") ? math.round(tonumber(value) ?? 0) : (tonumber(value) ?? 0);
}

/** A script has changed a stat. `isOpening` is for the figure that a stat of its own came with. */
export type OnWrite = (value: Shown, before: Shown, isOpening: boolean) => void;

/** One figure of the player list. Scripts may hold several value objects for it, and all of those stay alike. */
export class Column {
	/** What each was last seen to hold. */
	private readonly lastSeen = new Map<Stat, Shown>();
	private readonly connections: RBXScriptConnection[] = [];

	constructor(
		private value: Shown,
		private readonly onWrite: OnWrite = (value) => this.show(value),
	) {}

	has(stat: Stat): boolean {
		return this.lastSeen.has(stat);
	}

	/** `isTheirs` is for one that a script has made, and may have given a figure. */
	add(stat: Stat, isTheirs = false): void {
		this.lastSeen.set(stat, stat.Value);
		this.connections.push((stat as NumberValue).Changed.Connect(() => this.takeWrites()));
		if (isTheirs) this.onWrite(stat.Value, this.value, true);
		this.takeWrites();
	}

	show(value: Shown): void {
		if (value === this.value) return;
		this.value = value;
		this.paint();
	}

	takeWrites(): void {
		for (const [stat, before] of this.lastSeen) {
			const { Value: value } = stat;
			if (value === before) continue;
			// NaN would never equal itself, and so be taken in for ever.
			if (value !== value) (stat as NumberValue).Value = before as number;
			else this.take(stat, value, before);
		}
		this.paint();
	}

	destroy(): void {
		for (const connection of this.connections) connection.Disconnect();
	}

	private take(stat: Stat, value: Shown, before: Shown): void {
		this.lastSeen.set(stat, value);
		this.onWrite(value, before, false);
	}

	private paint(): void {
		for (const [stat, before] of this.lastSeen) {
			// A write whose Changed is still to come must not be painted over.
			if (stat.Value !== before) continue;
			const value = asHeldBy(stat, this.value);
			this.lastSeen.set(stat, value);
			(stat as NumberValue).Value = value as number;
		}
	}
}
