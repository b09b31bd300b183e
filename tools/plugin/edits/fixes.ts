import { orderOf, partsOf, type Problem, Tag } from "shared/for-tools";
import { meantTag } from "tools/check/tags";
import type { LiveCheck } from "../check/live-check";
import { padOf } from "./orders";
import { anchor, giveOwnOrder, makePad } from "./pads";
import { record } from "./record";

export interface Fix {
	readonly label: string;
	readonly run: () => string;
}

function respell(instance: Instance): void {
	for (const typed of instance.GetTags()) {
		const meant = meantTag(typed.lower());
		if (meant === undefined) continue;
		instance.RemoveTag(typed);
		instance.AddTag(meant);
	}
}

/** By the code of the fault. Only where there is one way to mend it, and that loses nothing. */
const FIXES: Record<string, [label: string, mend: (instance: Instance) => unknown] | undefined> = {
	unanchored: ["Anchor it", anchor],
	untouchable: ["Turn CanTouch on", (instance) => partsOf(instance).forEach((part) => (part.CanTouch = true))],
	unqueryable: ["Turn CanQuery on", (instance) => partsOf(instance).forEach((part) => (part.CanQuery = true))],
	"near-miss-tag": ["Mend the tag", respell],
	"untagged-pad": [
		"Tag it",
		(instance) => (orderOf(instance) === undefined ? makePad(instance) : instance.AddTag(Tag.checkpoint)),
	],
	"missing-order": ["Give it an Order", makePad],
};

/** Of pads that share an order, the one that was made last: players' saves may hold the order of the other. */
function copyAmong({ code, instance }: Problem, check: LiveCheck): Instance | undefined {
	const found = code === "duplicate-order" ? padOf(check.courses(), instance) : undefined;
	return found && found.course.stages[found.stage - 1].find((pad) => check.newcomers.has(pad.instance))?.instance;
}

export function fixFor(problem: Problem, check: LiveCheck): Fix | undefined {
	const { code, instance } = problem;
	if (!instance) return undefined;
	if (code === "duplicate-order")
		return { label: "Give it its own Order", run: () => giveOwnOrder(copyAmong(problem, check) ?? instance) };
	const [label, mend] = FIXES[code] ?? [];
	if (label === undefined) return undefined;
	const run = (): string =>
		record(label, () => {
			mend!(instance);
			return `Mended ${instance.Name}.`;
		});
	return { label, run };
}
