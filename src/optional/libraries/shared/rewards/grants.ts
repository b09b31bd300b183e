// How a product, a pass, a code, a gift and the group all say what they give.
import { type SaveData, saveFields } from "shared/save-fields";
import { type Each, textUpTo, wholeNumberFrom } from "shared/util/rules";

/** The numbers of the save that it adds to, such as `{ Coins: 50 }`, and a trail or a coil by its name. */
export type Grants = Readonly<Partial<Record<ExtractKeys<SaveData, number>, number>>> & {
	readonly Trail?: string;
	readonly Coil?: string;
};

const FIELDS = [...(saveFields as unknown as Map<string, unknown>)].map(([name]) => name);

/** In Studio, they are attributes of the thing that gives them. */
export const GRANTS: Each = {
	each: wholeNumberFrom(1, 1e9),
	except: {
		Trail: { ...textUpTo(50), help: "The name of a trail that it gives." },
		Coil: { ...textUpTo(50), help: "The coil that it gives: speed or gravity." },
	},
	keyed: true,
	whenTooFew: "are all empty. Give it some Coins, or another reward.",
	names: [...FIELDS, "Coil"],
	help: "How many of these it gives.",
};

/** @internal */
export function givesNothing(grants: Grants): boolean {
	return next(grants)[0] === undefined;
}
