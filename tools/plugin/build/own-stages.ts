// A maker's own stages. Each is kept as a Model whose pad lies at the origin, with the way on along -Z.
import { ServerStorage } from "@rbxts/services";
import { COURSE, findAttribute, floorOf, quote, topOf } from "shared/for-tools";
import type { BuiltStage, Design, Wish } from "tools/builder/design";
import { addFolder } from "tools/builder/parts/folders";
import { moveBy, PAD_STUDS } from "tools/builder/parts/lane";
import { headingOf } from "tools/builder/shapes";
import { gapBetween } from "tools/physics/distance";
import { solidOfPart } from "tools/physics/solid";
import { refuse } from "tools/util/refusal";
import { coursesNow, padOf, setAttribute, setOrder } from "../edits/orders";
import { record } from "../edits/record";
import { floorsOf, forgetOriginal, isStage, padsIn } from "../edits/stage-model";
import { levelWay, overhangOf } from "./joint";

export const OWN_STAGES = "ObbyStages";
/** On a saved stage: where the middle of the next pad's top goes. */
const EXIT = "Exit";
/** A way that ends this near to a pad leads to it. */
const JUMP_STUDS = 14;
const LAST_GAP = 4;
/** What we put round a stage, and which suits only the place where it stands. */
const SURROUNDINGS = new Set(["Gate", "Islet", "Cloud", "Start area", "Leaderboard", "Race day"]);

/** Where its way begins and ends, and the way between. The pads before and after it show that, if it is in a course. */
function endsOf(model: Instance, pad: Instance): [start: Vector3, exit: Vector3] {
	const [floors, own, found] = [floorsOf(model, pad), floorOf(pad)!.part, padOf(coursesNow(), pad)];
	const [before, after] = [-2, 0].map((offset) => found?.course.stages[found.stage + offset]?.[0].part ?? false);
	const gapTo = (other: BasePart | false): number =>
		other
			? floors.reduce(
					(least, part) => math.min(least, gapBetween(solidOfPart(part, part), solidOfPart(other, other))),
					math.huge,
				)
			: math.huge;
	const wayTo = (from: BasePart, to: BasePart): Vector3 => levelWay(from, to) ?? Vector3.zAxis.mul(-1);
	const arrivalAt = (from: BasePart, to: BasePart): Vector3 => topOf(to).sub(overhangOf(to, wayTo(from, to)));

	if (after && gapTo(after) <= math.min(JUMP_STUDS, gapTo(before))) return [topOf(own), arrivalAt(own, after)];
	// Its way leads to its pad, and not on from it.
	if (before && gapTo(before) <= JUMP_STUDS) {
		const way = wayTo(before, own);
		return [topOf(before).add(overhangOf(before, way)).sub(overhangOf(own, way)), arrivalAt(before, own)];
	}
	const studsTo = ({ Position }: BasePart): number => Position.sub(own.Position).Magnitude;
	const last = floors.reduce((furthest, part) => (studsTo(part) > studsTo(furthest) ? part : furthest));
	const way = wayTo(own, last);
	return [
		topOf(own),
		topOf(last)
			.add(overhangOf(last, way))
			.add(way.mul(PAD_STUDS + LAST_GAP)),
	];
}

/** A copy, as the gallery keeps it. */
export function templateOf(model: Instance): Model {
	if (!isStage(model)) refuse("Select a Model that holds one checkpoint, and the parts to jump on.");
	const [start, exit] = endsOf(model, padsIn(model)[0]);
	const copy =
		(model.Clone() as Instance | undefined) ?? refuse(`${model.Name} is not Archivable, so it cannot be copied.`);
	const template = copy.IsA("Model") ? copy : new Instance("Model");
	if (template !== copy) for (const child of copy.GetChildren()) child.Parent = template;
	const [name] = model.Name.gsub("^[Ss]tage[ _]?[%d.]*%s*", "");
	template.Name = name === "" || name === "Start" ? "My stage" : name;
	for (const child of template.GetChildren()) if (SURROUNDINGS.has(child.Name)) child.Destroy();
	forgetOriginal(template);
	for (const member of [template, ...template.GetDescendants()]) setAttribute(member, COURSE, undefined);

	const pad = padsIn(template)[0] ?? refuse("Its checkpoint is not Archivable, so it cannot be copied.");
	moveBy(pad, new CFrame(start.sub(topOf(floorOf(pad)!.part))));
	const toOwnSpace = CFrame.Angles(0, headingOf(exit.sub(start)), 0)
		.add(start)
		.Inverse();
	moveBy(template, toOwnSpace);
	template.SetAttribute(EXIT, toOwnSpace.mul(exit));
	return template;
}

export function designOfOwn(template: Instance): Design {
	function build({ palette, order, leavesFromOtherPad }: Wish): BuiltStage {
		const exit = findAttribute(template, EXIT);
		const model = template.Clone() as Model;
		const [pad] = padsIn(model);
		if (!typeIs(exit, "Vector3") || pad === undefined)
			return refuse(
				`${template.GetFullName()} has lost its checkpoint or its ${EXIT} attribute. Save that stage again.`,
			);
		model.Name = `Stage ${order} ${template.Name}`;
		model.SetAttribute(EXIT, undefined);
		const { part } = floorOf(pad)!;
		setOrder(pad, order);
		if (palette.name !== "") {
			pad.SetAttribute("Tier", palette.name);
			part.Color = palette.color;
		}
		// The edge of its pad that players cross lies where that of ours would.
		const shift = overhangOf(part, Vector3.zAxis.mul(leavesFromOtherPad ? -1 : 1)).mul(-1);
		moveBy(model, new CFrame(shift));
		return { model, pad, length: -exit.add(shift).Z, rise: exit.Y };
	}
	return { name: template.Name, isOwn: true, build };
}

export function ownStages(): Instance[] {
	return (ServerStorage.FindFirstChild(OWN_STAGES)?.GetChildren() ?? []).filter((stage) => stage.IsA("Model"));
}

export function saveStage(model: Instance): string {
	return record("Save a stage", () => {
		const template = templateOf(model);
		const folder = ServerStorage.FindFirstChild(OWN_STAGES) ?? addFolder(OWN_STAGES, ServerStorage);
		const { Name } = template;
		for (let copy = 2; folder.FindFirstChild(template.Name); copy++) template.Name = `${Name} ${copy}`;
		template.Parent = folder;
		return `${quote(template.Name)} is in the gallery now. To rename or delete it, look in ServerStorage.${OWN_STAGES}.`;
	});
}
