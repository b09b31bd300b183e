// A small picture of a stage, from its side and a little from above.
import Vide from "@rbxts/vide";
import { partsOf } from "shared/for-tools";
import { solidOfPart } from "tools/physics/solid";
import { breath } from "tools/util/breath";

export const PREVIEW = { width: 88, height: 50, edge: 3 };
/** How much of its depth a thing shows, and how much more of its height. */
const TILT = { depth: 0.55, height: 0.8 };
const MOST_FACES = 60;
const SKY = Color3.fromHex("3b5b94");
const SHADOW = new Color3(0, 0, 0);

export interface Face {
	readonly low: Vector2;
	readonly high: Vector2;
	readonly color: Color3;
	readonly transparency: number;
	readonly isRound: boolean;
}

/** The front and the top of each part that matters to a player, from the back to the front. In studs. */
export function facesOf(stage: Instance): Face[] {
	const solids = partsOf(stage)
		.filter((part) => part.Transparency < 1 && (part.CanCollide || part.CanTouch))
		.map((part) => {
			breath.take();
			return solidOfPart(part, part);
		})
		.filter((_, index) => index < MOST_FACES / 2);
	const faces: Face[] = [];
	for (const { owner, low, high, shape } of solids.sort(
		(a, b) => a.centre.x + a.high.y * 3 < b.centre.x + b.high.y * 3,
	)) {
		const { Color: color, Transparency: transparency } = owner as BasePart;
		const at = (x: number, y: number, z: number): Vector2 => new Vector2(-z, x * TILT.depth - y * TILT.height);
		const isRound = shape === "Cylinder" || shape === "Ball";
		const from = isRound ? (low.x + high.x) / 2 - (high.x - low.x) / 4 : high.x;
		faces.push({
			low: at(from, high.y, high.z),
			high: at(high.x, low.y, low.z),
			color: color.Lerp(SHADOW, 0.35),
			transparency,
			isRound,
		});
		faces.push({ low: at(low.x, high.y, high.z), high: at(high.x, high.y, low.z), color, transparency, isRound });
	}
	return faces;
}

function addRounding(face: Frame): void {
	const corner = new Instance("UICorner");
	corner.CornerRadius = new UDim(0.5, 0);
	corner.Parent = face;
}

export function Preview({ faces }: { faces: () => ReadonlyArray<Face> }): Vide.Node {
	function draw(): Instance[] {
		const all = faces();
		if (all.isEmpty()) return [];
		const least = all.reduce((corner, { low }) => corner.Min(low), all[0].low);
		const size = all.reduce((corner, { high }) => corner.Max(high), least).sub(least);
		const room = new Vector2(PREVIEW.width, PREVIEW.height);
		const scale = math.min((room.X - PREVIEW.edge * 2) / size.X, (room.Y - PREVIEW.edge * 2) / size.Y);
		const origin = room.sub(size.mul(scale)).div(2).sub(least.mul(scale));
		return all.map(({ low, high, color, transparency, isRound }, index) => {
			const [corner, extent] = [low.mul(scale).add(origin), high.sub(low).mul(scale)];
			const face = new Instance("Frame");
			face.BackgroundColor3 = color;
			face.BackgroundTransparency = math.min(transparency, 0.6);
			face.BorderSizePixel = 0;
			face.Position = UDim2.fromOffset(math.round(corner.X), math.round(corner.Y));
			face.Size = UDim2.fromOffset(math.max(2, math.round(extent.X)), math.max(1, math.round(extent.Y)));
			face.ZIndex = index;
			if (isRound) addRounding(face);
			return face;
		});
	}
	return (
		<frame Name="Preview" BackgroundColor3={SKY} Size={UDim2.fromOffset(PREVIEW.width, PREVIEW.height)}>
			<uicorner CornerRadius={new UDim(0, 4)} />
			{draw}
		</frame>
	);
}
