import type { Problem } from "shared/course/problem";
import type { Inspection } from "shared/feature";
import { saveFields } from "shared/save-fields";
import type { Field } from "shared/saves/field";
import { typedAt } from "shared/settings/overlay";
import { isSameName } from "shared/settings/typed";
import type { Grants } from "./grants";

/** What a reward may name. Either feature may have been deleted. */
interface Catalogue {
	readonly shop?: { readonly enabled: boolean; readonly trails: ReadonlyArray<{ id: string; name: string }> };
	readonly coils?: { readonly enabled: boolean };
}

/** @internal What `grants` stands for, with each name as the game spells it. */
export interface Reward {
	readonly amounts: Map<string, number>;
	trail?: { readonly id: string; readonly name: string };
	coil?: string;
	/** With any, none of it is given. */
	readonly faults: string[];
}

const COILS = ["speed", "gravity"];

function readTrail(name: string, { shop }: Catalogue, reward: Reward): void {
	const trails = shop?.enabled === true ? shop.trails : [];
	reward.trail =
		trails.find(({ id }) => id === name) ??
		trails.find((trail) => isSameName(trail.id, name) || isSameName(trail.name, name));
	if (reward.trail) return;
	const ids = trails.map(({ id }) => id).join(", ");
	const fix = trails.isEmpty() ? "Switch the trail shop on, or take the Trail out." : `The trails are ${ids}.`;
	reward.faults.push(`gives the trail "${name}", which the game does not have. ${fix}`);
}

function readCoil(name: string, { coils }: Catalogue, reward: Reward): void {
	const kinds = coils?.enabled === true ? COILS : [];
	reward.coil = kinds.find((coil) => isSameName(coil, name) || isSameName(`${coil} coil`, name));
	if (reward.coil !== undefined) return;
	const fix = kinds.isEmpty() ? "Switch the coils on, or take the Coil out." : `The coils are ${kinds.join(", ")}.`;
	reward.faults.push(`gives the coil "${name}", which the game does not have. ${fix}`);
}

/** The save's number of that name, in any letter case. */
function numberNamed(typed: string): string | undefined {
	const fields = [...(saveFields as unknown as Map<string, Field>)];
	const numbers = fields.filter(([, { initial, check }]) => typeIs(initial ?? 0, "number") && check(1));
	const names = numbers.map(([name]) => name).sort();
	return names.includes(typed) ? typed : names.find((name) => isSameName(name, typed));
}

/** @internal */
export function readReward(grants: Grants, config: object, mayBeDefined?: (field: string) => boolean): Reward {
	const reward: Reward = { amounts: new Map(), faults: [] };
	if (grants.Trail !== undefined) readTrail(grants.Trail, config, reward);
	if (grants.Coil !== undefined) readCoil(grants.Coil, config, reward);
	for (const [name, amount] of grants as unknown as Map<string, unknown>) {
		if (!typeIs(amount, "number")) continue;
		const field = numberNamed(name) ?? (mayBeDefined?.(name) === true ? name : undefined);
		if (field !== undefined) reward.amounts.set(field, amount + (reward.amounts.get(field) ?? 0));
		else reward.faults.push(unknownNumber(name));
	}
	return reward;
}

function unknownNumber(name: string): string {
	return `gives ${name}, but the save has no number of that name. Use Coins or Skips, or call Obby.DefineField("${name}", 0) at the top of a Script.`;
}

/** @internal `label` names a reward that was not typed into Studio. */
export function problemsOf(grants: Grants, label: string, { faults }: Reward): Problem[] {
	const path = typedAt.get(grants) ?? label;
	return faults.map((fault) => ({
		severity: "error",
		code: "bad-reward",
		path,
		message: `${path} ${fault} Until then it gives nothing, and is not used up.`,
	}));
}

/** @internal */
export function inspectReward({ config, mayBeDefined, report }: Inspection, grants: Grants, label: string): void {
	for (const problem of problemsOf(grants, label, readReward(grants, config, mayBeDefined))) report(problem);
}
