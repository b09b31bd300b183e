import { breath } from "tools/util/breath";
import type { Dice } from "tools/util/dice";
import { UPRIGHT } from "./lane";
import type { Palette } from "./tiers";

const hex = Color3.fromHex;
export const [WHITE, BARK, GOLD] = [hex("ffffff"), hex("7a5230"), hex("ffd23f")];

/** Builds things that are only to be looked at, around a point: nothing here can be stood on or touched. */
export class Scenery {
	readonly model = new Instance("Model");

	constructor(
		name: string,
		parent: Instance,
		private readonly origin: CFrame,
	) {
		[this.model.Name, this.model.Parent] = [name, parent];
	}

	block(
		[x, y, z]: number[],
		[width, height, depth]: number[],
		color: Color3,
		material: Enum.Material = Enum.Material.SmoothPlastic,
		turn = CFrame.identity,
	): Part {
		breath.take();
		const part = new Instance("Part");
		[part.Size, part.CFrame] = [new Vector3(width, height, depth), this.origin.mul(new CFrame(x, y, z)).mul(turn)];
		[part.Color, part.Material, part.Anchored] = [color, material, true];
		part.CanCollide = part.CanTouch = part.CanQuery = false;
		part.TopSurface = part.BottomSurface = Enum.SurfaceType.Smooth;
		part.Parent = this.model;
		return part;
	}

	/** An upright cylinder whose top is at `at`. */
	drum([x, y, z]: number[], diameter: number, height: number, color: Color3, material?: Enum.Material): Part {
		const part = this.block([x, y - height / 2, z], [height, diameter, diameter], color, material, UPRIGHT);
		part.Shape = Enum.PartType.Cylinder;
		return part;
	}

	ball(at: number[], diameter: number, color: Color3, material?: Enum.Material): Part {
		const part = this.block(at, [diameter, diameter, diameter], color, material);
		part.Shape = Enum.PartType.Ball;
		return part;
	}

	/** A rock that narrows downwards from `y`, as if torn out of the ground. */
	rock(y: number, width: number, { rock }: Palette): void {
		for (const layer of [0, 1, 2]) {
			const [side, height] = [width * (1 - layer * 0.3), width * 0.24];
			const color = rock.Lerp(hex("000000"), layer * 0.12);
			this.block(
				[0, y - height * (layer + 0.5), 0],
				[side, height, side],
				color,
				Enum.Material.Slate,
				CFrame.Angles(0, layer * 0.45, 0),
			);
		}
	}

	/** A round island that can be stood on, with its top at the origin. */
	island(diameter: number, { shades, material, rock }: Palette): void {
		this.drum([0, 0, 0], diameter, 2, shades[1], material).CanCollide = true;
		for (const layer of [0, 1, 2, 3]) {
			const color = rock.Lerp(hex("000000"), layer * 0.1);
			this.drum([0, -2 - layer * 6, 0], (diameter - 2) * (1 - layer * 0.22), 6, color, Enum.Material.Slate);
		}
	}

	/** Writes on both faces of a part. */
	inscribe(part: Part, text: string): void {
		for (const face of [Enum.NormalId.Front, Enum.NormalId.Back]) {
			const [gui, label] = [new Instance("SurfaceGui"), new Instance("TextLabel")];
			[gui.Face, gui.SizingMode, gui.PixelsPerStud, gui.Parent] = [
				face,
				Enum.SurfaceGuiSizingMode.PixelsPerStud,
				30,
				part,
			];
			[label.Text, label.TextScaled, label.TextColor3, label.FontFace] = [
				text,
				true,
				WHITE,
				Font.fromEnum(Enum.Font.FredokaOne),
			];
			[label.Size, label.BackgroundTransparency, label.Parent] = [UDim2.fromScale(1, 1), 1, gui];
		}
	}

	gate(text: string, color: Color3, z: number, span = 13): void {
		for (const side of [-1, 1]) {
			this.block([(side * span) / 2, 7, z], [1.6, 18, 1.6], WHITE);
			this.ball([(side * span) / 2, 20.4, z], 2.6, GOLD, Enum.Material.Neon);
		}
		this.inscribe(this.block([0, 17, z], [span + 4, 4, 1.8], color), text);
	}

	plant(palette: Palette, [x, z]: number[], dice: Dice): void {
		const tall = dice.between(7, 10);
		const { plant, shades } = palette;
		if (plant === "tree") {
			this.drum([x, tall, z], 1.6, tall, BARK, Enum.Material.Wood);
			this.ball([x, tall + 1, z], 8, dice.pick([hex("2f9e44"), hex("51cf66"), hex("ffa8c5")]), Enum.Material.Grass);
			this.ball([x + 2.5, tall - 1, z + 1], 5, hex("37b24d"), Enum.Material.Grass);
		} else if (plant === "palm") {
			this.drum([x, tall + 2, z], 1.1, tall + 2, BARK, Enum.Material.Wood);
			for (const leaf of [0, 1, 2, 3, 4]) {
				this.block(
					[x, tall + 2, z],
					[2, 0.3, 6],
					hex("2f9e44"),
					Enum.Material.Grass,
					CFrame.Angles(0, leaf * 1.26, 0)
						.mul(CFrame.Angles(0.4, 0, 0))
						.mul(new CFrame(0, 0, 3)),
				);
			}
		} else if (plant === "cactus") {
			this.drum([x, tall, z], 2.2, tall, hex("2b8a3e"));
			this.block([x, tall * 0.5, z], [6, 1.3, 1.3], hex("2b8a3e"));
			for (const side of [-1, 1]) this.drum([x + side * 2.6, tall * 0.5 + 3, z], 1.4, 3.4, hex("2b8a3e"));
		} else if (plant === "crystal") {
			for (const lean of [-0.45, 0, 0.4]) {
				const height = tall * (1.3 - math.abs(lean));
				this.block(
					[x, 0, z],
					[2, height, 2],
					lean === 0 ? hex("66d9e8") : shades[1],
					Enum.Material.Neon,
					CFrame.Angles(0.1, lean * 3, lean).mul(new CFrame(0, height / 2 - 0.5, 0)),
				);
			}
		} else {
			this.drum([x, tall, z], 0.7, tall, WHITE);
			for (const twist of [0, math.pi / 4])
				this.block([x, tall + 2, z], [3.6, 3.6, 0.8], GOLD, Enum.Material.Neon, CFrame.Angles(0, 0, twist));
		}
	}

	cloud(dice: Dice): void {
		const size = dice.between(14, 24);
		for (const puff of [-1, 0, 1])
			this.ball(
				[puff * size * 0.5, -math.abs(puff) * size * 0.12, dice.between(-2, 2)],
				size * (1 - math.abs(puff) * 0.3),
				WHITE,
			).CastShadow = false;
	}
}
