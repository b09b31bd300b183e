import type { t } from "@rbxts/t";

export interface Leaderstat {
	/** The player list sorts by the primary stat. */
	readonly isPrimary?: boolean;
	/** A higher priority stands further left. */
	readonly priority?: number;
}

export interface FieldOptions {
	/** Whether the player's own client can read and watch it. */
	readonly ownerSees?: boolean;
	/** Shows it to everyone, in the player list and as an attribute of the player. */
	readonly leaderstat?: Leaderstat;
	/** Whether a new run puts it back to its default. */
	readonly perRun?: boolean;
}

export interface Field<T = unknown> extends FieldOptions {
	readonly check: t.check<T>;
	readonly initial: T;
}

export type Fields = Readonly<Record<string, Field>>;

export type DataOf<Declared> = {
	readonly [Name in keyof Declared]: Declared[Name] extends Field<infer T> ? ReadonlyValue<T> : never;
};

type ReadonlyValue<T> = T extends Set<infer Member> ? ReadonlySet<Member> : Readonly<T>;

export function field<T>(check: t.check<T>, initial: NoInfer<T>, options: FieldOptions = {}): Field<T> {
	return { ...options, check, initial };
}
