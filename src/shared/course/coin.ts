import { t } from "@rbxts/t";
import { config } from "../config";
import { mainPart } from "../util/parts";
import { type Rule, textUpTo, wholeNumberFrom } from "../util/rules";
import { readAttribute } from "./attributes";
import { findImpossible } from "./impossible";
import { problemWith, type Report } from "./problem";

export interface Coin {
	/** What the save remembers it by. */
	readonly identity: string;
	readonly value: number;
}

const VALUE = wholeNumberFrom(0, 1e9);
const ID: Rule<string | number> = {
	check: t.union(textUpTo(50).check, t.number),
	wants: "a number, or text of 1 to 50 characters",
};

function roundedPosition(part: BasePart): string {
	const { X, Y, Z } = part.CFrame.Position;
	return "%d,%d,%d".format(math.round(X), math.round(Y), math.round(Z));
}

export function readCoin(instance: Instance, report: Report): Coin | undefined {
	const impossible = findImpossible(instance);
	if (impossible) {
		report(impossible);
		return undefined;
	}
	const part = mainPart(instance);
	if (!part) {
		report(
			problemWith(instance, "empty-coin", "is tagged Coin but has no part. Tag a Part, or a Model that holds one."),
		);
		return undefined;
	}
	return {
		identity: tostring(readAttribute(instance, "Id", ID, report) ?? roundedPosition(part)),
		value: readAttribute(instance, "Value", VALUE, report) ?? config.coins.defaultValue,
	};
}
