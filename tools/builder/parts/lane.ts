import { partsOf } from "shared/for-tools";
import { breath, IS_LIVE } from "tools/util/breath";
import type { Dice } from "tools/util/dice";
import { refuse } from "tools/util/refusal";
import type { Palette } from "./tiers";

export const PAD_STUDS = 10;

type Triple = readonly [number, number, number];

export interface Options {
	readonly attributes?: Record<string, AttributeValue>;
	readonly turn?: CFrame;
}

export interface StepOptions extends Options {
	readonly piece?: string;
	readonly gap?: number;
	readonly rise?: number;
	readonly x?: number;
	readonly width?: number;
	readonly length?: number;
	readonly height?: number;
	readonly isRound?: boolean;
}

/** Turns a cylinder, whose axis is X, into a disc. */
export const UPRIGHT = CFrame.Angles(0, 0, math.pi / 2);

/** Moves something that was built round the origin to its place in the world. In Studio its move handles go along. */
export function moveBy(built: Instance, frame: CFrame): void {
	breath.take();
	if (!IS_LIVE) for (const part of partsOf(built)) part.CFrame = frame.mul(part.CFrame);
	else if (built.IsA("PVInstance")) built.PivotTo(frame.mul(built.GetPivot()));
	else for (const child of built.GetChildren()) moveBy(child, frame);
}

export function copyFromKit<T extends Instance = Part>(kit: Instance, piece: string): T {
	breath.take();
	const copy = kit.FindFirstChild(piece, true)?.Clone() as T | undefined;
	return copy ?? refuse(`${kit.Name} has no piece named ${piece}. Copy one into it from a new Obby.rbxl.`);
}

/** A course need not have tiers, and then its palette has no name. */
export function paintPad(pad: BasePart, { name, color }: Palette): void {
	pad.Color = color;
	if (name !== "") pad.SetAttribute("Tier", name);
}

/** Builds one stage in a space of its own: from its pad at the origin, along -Z. Heights are those of top faces. */
export class Lane {
	readonly model = new Instance("Model");
	/** How far the way has got, and how high. */
	along = PAD_STUDS / 2;
	height = 0;

	private steps = 0;

	/** `difficulty` runs from 0 to 1 over the course. */
	constructor(
		private readonly kit: Instance,
		readonly dice: Dice,
		readonly palette: Palette,
		readonly difficulty: number,
	) {}

	scaled(easiest: number, hardest: number): number {
		return easiest + (hardest - easiest) * this.difficulty;
	}

	/** A level jump reaches over 9 studs, so even the hardest leaves room for a thumb. */
	gap(): number {
		return this.scaled(3, 6) + this.dice.between(-0.3, 0.3);
	}

	/** A copy of a piece of the kit, with its centre at x, y and `along`. */
	put(
		piece: string,
		[x, y, along]: Triple,
		size?: Triple,
		{ attributes = {}, turn = CFrame.identity }: Options = {},
	): Part {
		const part = copyFromKit(this.kit, piece);
		[part.CFrame, part.Parent] = [new CFrame(x, y, -along).mul(turn), this.model];
		if (size) part.Size = new Vector3(...size);
		for (const [name, value] of pairs(attributes))
			part.SetAttribute(name, typeIs(value, "number") ? math.round(value * 100) / 100 : value);
		if (piece === "Platform" || piece === "Ramp") {
			[part.Color, part.Material] = [
				this.palette.shades[this.steps++ % this.palette.shades.size()],
				this.palette.material,
			];
		}
		return part;
	}

	/** A copy of a Model of the kit, with what lies at its origin put there. */
	putModel(piece: string, [x, y, along]: Triple, attributes: Record<string, AttributeValue>): void {
		const model = copyFromKit<Model>(this.kit, piece);
		moveBy(model, new CFrame(x, y, -along));
		for (const [name, value] of pairs(attributes)) model.SetAttribute(name, value);
		model.Parent = this.model;
	}

	/** A checkpoint of this lane's tier. The top of its middle is at the origin, unless `y` and `along` say otherwise. */
	pad(order: number, width = PAD_STUDS, [y, along] = [0, 0]): Part {
		const pad = this.put("Checkpoint", [0, y - 0.5, along], [width, 1, width]);
		pad.SetAttribute("Order", order);
		paintPad(pad, this.palette);
		return pad;
	}

	/** A round place to rest at the origin, where a stage would have its pad. */
	landing(width: number): void {
		const landing = this.put("Platform", [0, -0.6, 0], [1.2, width, width], { turn: UPRIGHT });
		landing.Name = "Landing";
		landing.Shape = Enum.PartType.Cylinder;
	}

	/** A floor under the next so many studs, from which one jump leads back up. */
	net(length: number, depth = 6): void {
		const net = this.put("Platform", [0, this.height - depth - 0.5, this.along + length / 2], [16, 1, length]);
		[net.Name, net.Color] = ["Safety net", this.palette.rock];
	}

	/** The next thing to stand on. Gives where the middle of its top is. */
	step(options: StepOptions = {}): Triple {
		const {
			piece = "Platform",
			gap = this.gap(),
			rise = 0,
			x = 0,
			width = this.scaled(7, 3.5),
			height = 1.2,
		} = options;
		const length = options.length ?? width;
		this.height += rise;
		this.along += gap + length;
		const along = this.along - length / 2;
		const centre = [x, this.height - height / 2, along] as const;
		if (options.isRound === true)
			this.put(piece, centre, [height, width, width], { ...options, turn: UPRIGHT }).Shape = Enum.PartType.Cylinder;
		else this.put(piece, centre, [width, height, length], options);
		return [x, this.height, along];
	}

	/** Calls back with 0, 1, 2 and so on, and with a side that alternates. */
	repeat(times: number, each: (index: number, side: number) => void): void {
		const first = this.dice.pick([-1, 1]);
		for (const index of $range(0, times - 1)) each(index, index % 2 === 0 ? first : -first);
	}

	/** A small ledge off to one side of a spot, with a coin on it. `clearance` is the room that the way itself takes. */
	sideCoin([x, y, along]: Triple, clearance = this.scaled(7, 3.5) / 2): void {
		const side = x === 0 ? this.dice.pick([-1, 1]) : math.sign(x);
		const width = this.scaled(3.4, 2.4);
		const ledgeX = x + side * (clearance + this.scaled(3, 4.5) + width / 2);
		this.put("Platform", [ledgeX, y - 0.4, along], [0.8, width, width], { turn: UPRIGHT }).Shape =
			Enum.PartType.Cylinder;
		// The plainest have no Value, so that the setting counts for them.
		const worth = 1 + math.round(this.difficulty * 4);
		this.put("Coin", [ledgeX, y + 2.6, along], undefined, { attributes: worth > 1 ? { Value: worth } : {} });
	}

	/** Something that is only to be seen. */
	ornament(name: string, at: Triple, size: Triple, turn?: CFrame): Part {
		const part = this.put("Platform", at, size, { turn });
		part.Name = name;
		part.CanCollide = part.CanTouch = part.CanQuery = false;
		return part;
	}

	/** A chevron on a conveyor. `heading` is 0 along the way, and grows to the left. */
	arrow([x, y, along]: Triple, heading: number): void {
		for (const side of [-1, 1]) {
			const turn = CFrame.Angles(0, heading, 0)
				.mul(new CFrame(side * 0.9, 0, 0))
				.mul(CFrame.Angles(0, (side * math.pi) / 4, 0));
			this.ornament("Arrow", [x, y, along], [0.5, 0.1, 2.8], turn).Material = Enum.Material.Neon;
		}
	}
}
