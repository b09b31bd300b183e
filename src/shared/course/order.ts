import { asNumber, findAttribute } from "./attributes";

export const ORDER = "Order";

/** What the maker typed as a pad's Order: an attribute, else a value object inside it. */
export function typedOrder(pad: Instance): unknown {
	const attribute = findAttribute(pad, ORDER);
	if (attribute !== undefined) return attribute;
	return orderObject(pad)?.Value;
}

export function orderObject(pad: Instance): ValueBase | undefined {
	return pad
		.GetChildren()
		.find((child): child is ValueBase => child.IsA("ValueBase") && child.Name.lower() === ORDER.lower());
}

/** The last number in a name: "7", "Stage7", "Checkpoint 07", "World2 Stage2.5". */
export function numberInName(name: string): number | undefined {
	let last: string | undefined;
	for (const [digits] of name.gmatch("%d+%.?%d*")) last = digits as string;
	return asNumber(last);
}

export function orderOf(pad: Instance): number | undefined {
	const typed = typedOrder(pad);
	return typed === undefined ? numberInName(pad.Name) : asNumber(typed);
}
