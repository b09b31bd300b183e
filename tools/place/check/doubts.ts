import type { Terrain } from "tools/engine/bot/terrain";
import { isRunning, sourceOf } from "../foreign-scripts";

const MOVEMENT_WORDS =
	"WalkSpeed JumpPower JumpHeight Gravity Velocity Impulse CFrame PivotTo MoveTo Position Tween ChangeState CanCollide".split(
		" ",
	);
/** A Terrain with no voxels stores only a header. */
const EMPTY_TERRAIN_BYTES = 8;

/** Whether the engine knows no more of a part's shape than its box. */
export function isInexact(part: BasePart): boolean {
	return part.IsA("TriangleMeshPart") || part.ClassName === "CornerWedgePart";
}

function hasVoxels(workspace: Workspace): boolean {
	const terrain = workspace.FindFirstChildOfClass("Terrain") as unknown as { SmoothGrid?: string } | undefined;
	const [isStored, voxels] = pcall(() => terrain?.SmoothGrid);
	return isStored && (voxels?.size() ?? 0) > EMPTY_TERRAIN_BYTES;
}

/** What in a place may let a player through where the bot finds no way. */
export class Doubts {
	private readonly everywhere?: string;
	/** Scripts under Workspace, by the instance that holds them. */
	private readonly scripted = new Map<Instance, Instance>();

	constructor(
		private readonly terrain: Terrain,
		foreignScripts: ReadonlyArray<LuaSourceContainer>,
	) {
		const { workspace } = terrain.survey;
		if (hasVoxels(workspace)) this.everywhere = "the place has terrain";
		for (const source of foreignScripts) {
			const text = sourceOf(source);
			if (!isRunning(source) || !MOVEMENT_WORDS.some((word) => text.find(word, 1, true)[0] !== undefined)) continue;
			if (source.IsDescendantOf(workspace) && source.Parent !== workspace) this.scripted.set(source.Parent!, source);
			else this.everywhere ??= `the script ${source.GetFullName()} may change how players move`;
		}
	}

	around(point: Vec, radius: number): string | undefined {
		for (const { part, still } of this.terrain.around(point, radius)) {
			if (still.low.y > point.y + radius || still.high.y < point.y - radius) continue;
			if (still.canCollide && isInexact(part)) return `${part.GetFullName()} is a mesh`;
			if (still.isClimbable) return `${part.GetFullName()} is a truss`;
			if (!part.Anchored) return `${part.GetFullName()} is unanchored`;
			for (let holder: Instance | undefined = part; holder; holder = holder.Parent) {
				if (this.scripted.has(holder)) return `the script ${this.scripted.get(holder)!.GetFullName()} may move things`;
			}
		}
		return this.everywhere;
	}
}
