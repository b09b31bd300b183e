/// <reference types="@rbxts/testez/globals" />
import { extentAlong, partsOf, Tag, topOf } from "shared/for-tools";
import { Survey } from "tools/bot/survey";
import { expectBetween, expectSame } from "tools/testing/expect";
import { shipped } from "tools/testing/generated";
import { Studio, todaysCode } from "tools/testing/places";
import { reread } from "../files";
import { graft } from "../graft";
import { generateCourse } from ".";
import { generateShippedPlace } from "./shipped";

const SAMPLES = 40;

function isInside(part: BasePart, point: Vector3): boolean {
	const { X, Y, Z } = part.Size.div(2).sub(part.CFrame.PointToObjectSpace(point).Abs());
	return math.min(X, Y, Z) > 0;
}

/** In the saved file, the camera looks at `start` from close behind it, and nothing lies between. */
function expectViewOf(studio: Studio, start: BasePart): void {
	const workspace = reread(studio.file).GetService("Workspace");
	const { CFrame: frame, Focus: focus } = workspace.CurrentCamera!;
	const toStart = topOf(start).sub(frame.Position);
	expectBetween(toStart.Magnitude, 10, 40);
	expectBetween(toStart.Unit.Dot(frame.LookVector), 0.9, 1);
	expectBetween(focus.Position.sub(frame.Position).Unit.Dot(frame.LookVector), 0.999, 1.001);

	const isNear = (part: BasePart): boolean =>
		math.abs(part.CFrame.Y - frame.Y) < extentAlong(part, Vector3.yAxis) + toStart.Magnitude;
	const seen = partsOf(workspace).filter((part) => part.Transparency < 1 && isNear(part));
	for (const sample of $range(0, SAMPLES)) {
		const point = frame.Position.Lerp(topOf(start).add(Vector3.yAxis), sample / SAMPLES);
		expectSame(seen.find((part) => isInside(part, point))?.GetFullName(), undefined);
	}
}

export = () => {
	it("the shipped place opens on the lobby's spawn", () => {
		const studio = new Studio();
		generateShippedPlace(studio.file, shipped.stages, shipped.seed);
		expectViewOf(studio, new Survey(studio.file).tagged(Tag.lobbySpawn)[0] as BasePart);
		expect(
			studio.workspace
				.GetChildren()
				.filter((child) => child.IsA("Camera"))
				.size(),
		).to.equal(1);
	});

	for (const [stages, seed] of [
		[2, 1],
		[3, 99],
		[5, 7],
		[12, 8128],
		[30, 4],
	]) {
		it(`a course of ${stages} stages opens on its first pad`, () => {
			const studio = new Studio();
			generateCourse(studio.file, stages, seed);
			expectViewOf(studio, new Survey(studio.file).courses[0].stages[0][0].part);
		});
	}

	it("a build neither adds a camera nor moves one", () => {
		const studio = new Studio().row(2);
		graft(studio.file, todaysCode());
		expect(studio.workspace.FindFirstChildOfClass("Camera")).to.equal(undefined);
		const camera = new Instance("Camera");
		camera.CFrame = new CFrame(1, 2, 3);
		camera.Parent = studio.workspace;
		graft(studio.file, todaysCode());
		expectSame(camera.CFrame.Position, new Vector3(1, 2, 3));
	});
};
