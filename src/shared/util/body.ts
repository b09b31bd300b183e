import { Janitor } from "@rbxts/janitor";
import { Workspace } from "@rbxts/services";

const R6_LEG_STUDS = 2;
const DEAD = Enum.HumanoidStateType.Dead;

export interface Body {
	readonly character: Model;
	readonly humanoid: Humanoid;
	readonly root: BasePart;
}

/** A player's body, if it is alive and in the world. */
export function livingBody(player: Player): Body | undefined {
	const character = player.Character;
	const humanoid = character?.FindFirstChildOfClass("Humanoid");
	const root = humanoid?.RootPart;
	if (!character || !humanoid || !root) return undefined;
	// Roblox's own regeneration can give a corpse some health for a frame.
	const isAlive = humanoid.Health > 0 && humanoid.GetState() !== DEAD;
	return isAlive && root.IsDescendantOf(Workspace) ? { character, humanoid, root } : undefined;
}

/** From the soles to the bottom of the root. */
export function legLength({ humanoid }: Body): number {
	return humanoid.HipHeight + (humanoid.RigType === Enum.HumanoidRigType.R6 ? R6_LEG_STUDS : 0);
}

/** From the soles to the middle of the root. */
export function rootHeight(body: Body): number {
	return legLength(body) + body.root.Size.Y / 2;
}

/** The head is about half as tall as the root. */
export function bodyHeight(body: Body): number {
	return legLength(body) + body.root.Size.Y * 1.5;
}

/** A real body leaves the ground a little faster than its JumpPower. So a power of 50 rises 7.2 studs, and not 6.4. */
export const LAUNCH_PER_POWER = 1.063;

export function jumpHeightOf({ humanoid }: Body, gravity = Workspace.Gravity): number {
	if (!humanoid.UseJumpPower) return humanoid.JumpHeight;
	return (humanoid.JumpPower * LAUNCH_PER_POWER) ** 2 / (2 * math.max(gravity, 1));
}

export function jumpPowerFor(height: number): number {
	return math.sqrt(2 * Workspace.Gravity * height) / LAUNCH_PER_POWER;
}

/** Calls back for a player's character, now and later. `life` is cleaned when the next one comes. */
export function onCharacter(player: Player, janitor: Janitor, setUp: (character: Model, life: Janitor) => void): void {
	const life = janitor.Add(new Janitor());
	function begin(character: Model): void {
		life.Cleanup();
		setUp(character, life);
	}
	janitor.Add(player.CharacterAdded.Connect(begin));
	if (player.Character) begin(player.Character);
}
