import { ServerStorage, Workspace } from "@rbxts/services";
import {
	extentAlong,
	findCourse,
	findAttribute,
	hasTag,
	type Kind,
	kinds,
	mainPart,
	partsOf,
	Tag,
} from "shared/for-tools";
import { lineOf } from "../check/reread";
import { choose, inFrontOfCamera } from "../common/studio";
import { courseAround, coursesNow, putInCourse } from "./orders";
import { anchor, makePad, moveBy } from "./pads";
import { record } from "./record";

const GAP_STUDS = 5;

/** A kind reads each of its attributes with its default, so reading lists them. */
function showAttributes(instance: Instance, kind: Kind): void {
	kind.traits(
		(name, _, fallback) => {
			if (findAttribute(instance, name) === undefined) instance.SetAttribute(name, fallback as AttributeValue);
			return fallback;
		},
		instance,
		() => {},
	);
}

function kindsOf(instance: Instance): Kind[] {
	return kinds.filter(({ tag }) => hasTag(instance, tag));
}

export function makeObstacles(instances: ReadonlyArray<Instance>, kind: Kind): string {
	return record(`Make a ${kind.tag}`, () => {
		for (const instance of instances) {
			if (!hasTag(instance, kind.tag)) instance.AddTag(kind.tag);
			anchor(instance);
			showAttributes(instance, kind);
		}
		return `It is a ${kind.tag} now. Its settings are under Attributes, in Properties.`;
	});
}

export function makeCoins(instances: ReadonlyArray<Instance>): string {
	return record("Make a coin", () => {
		for (const instance of instances) {
			if (!hasTag(instance, Tag.coin)) instance.AddTag(Tag.coin);
			anchor(instance);
			for (const part of partsOf(instance)) part.CanCollide = false;
		}
		return "It is a coin now. To make it worth more, give it a number attribute Value.";
	});
}

export function findKit(): Instance | undefined {
	return ServerStorage.FindFirstChild("ObbyKit");
}

export function kit(): Instance[] {
	return (findKit()?.GetChildren() ?? [])
		.filter((piece) => mainPart(piece) !== undefined)
		.sort((a, b) => a.Name < b.Name);
}

/** Inside an obstacle or a pad, a piece would become part of that. */
export function canHoldPieces(home: Instance): boolean {
	return lineOf(home).every((holder) => holder.GetTags().isEmpty());
}

/** In front of what is selected, or else of the camera. A pad or a coin joins the course of that, or the picked one. */
export function insertPiece(piece: Instance, beside: Instance | undefined, picked: string): string {
	return record(`Insert ${piece.Name}`, () => {
		const [copy, from] = [piece.Clone(), beside && mainPart(beside)];
		const main = mainPart(copy)!;
		const way = from?.CFrame.LookVector.mul(new Vector3(1, 0, 1)) ?? Vector3.zero;
		const ahead = way.Magnitude > 0.1 ? way.Unit : Vector3.zAxis.mul(-1);
		const place =
			from?.Position.add(ahead.mul(extentAlong(from, ahead) + GAP_STUDS + extentAlong(main, ahead))) ??
			inFrontOfCamera();
		moveBy(copy, place.sub(main.Position));
		for (const member of [copy, ...copy.GetDescendants()])
			for (const kind of kindsOf(member)) showAttributes(member, kind);

		const courses = coursesNow();
		const course = (beside && courseAround(courses, beside)) ?? picked;
		const isOfCourse = hasTag(copy, Tag.checkpoint) || hasTag(copy, Tag.coin);
		const folders = isOfCourse ? (findCourse(courses, course)?.holders ?? []) : [];
		const homes = [beside?.Parent].filterUndefined();
		copy.Parent = [...homes, ...folders].find(canHoldPieces) ?? Workspace;
		if (isOfCourse) putInCourse(copy, course);
		if (hasTag(copy, Tag.checkpoint)) makePad(copy);
		choose(copy);
		return `Inserted ${piece.Name}.`;
	});
}
