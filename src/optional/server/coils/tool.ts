import { config } from "shared/config";
import { Stamp } from "shared/course/stamps";
import type { Coil } from "optional/shared/coils/kinds";
import { text } from "shared/text";
import { override } from "shared/util/override";

const COLORS = { speed: Color3.fromHex("fa5252"), gravity: Color3.fromHex("4dabf7") };

const EFFECTS: Record<Coil, (player: Player, humanoid: Humanoid) => () => void> = {
	speed: (_, humanoid) => override(humanoid, "WalkSpeed", config.coils.speed.walkSpeed),
	gravity: (player, humanoid) => {
		const { gravityShare } = config.coils.gravity;
		player.SetAttribute(Stamp.gravityShare, gravityShare);
		// A jump by JumpHeight is as high in any gravity.
		const undo = override(humanoid, "JumpHeight", humanoid.JumpHeight / gravityShare);
		return () => {
			undo();
			player.SetAttribute(Stamp.gravityShare, undefined);
		};
	},
};

/** A Tool that has its effect for as long as the player holds it. */
export function makeCoil(coil: Coil, player: Player, onHeld: (isHeld: boolean) => void): Tool {
	const [tool, handle] = [new Instance("Tool"), new Instance("Part")];
	[tool.Name, tool.CanBeDropped] = [text.coils.names[coil], false];
	[handle.Name, handle.Color, handle.Material, handle.Size] = [
		"Handle",
		COLORS[coil],
		Enum.Material.Neon,
		new Vector3(0.8, 1.8, 0.8),
	];
	handle.CanCollide = handle.CanTouch = handle.CanQuery = false;
	handle.Parent = tool;

	let undo: (() => void) | undefined;
	function putAway(): void {
		if (!undo) return;
		undo();
		undo = undefined;
		onHeld(false);
	}
	tool.Equipped.Connect(() => {
		const humanoid = player.Character?.FindFirstChildOfClass("Humanoid");
		if (undo || !humanoid || tool.Parent !== player.Character) return;
		undo = EFFECTS[coil](player, humanoid);
		onHeld(true);
	});
	tool.Unequipped.Connect(putAway);
	tool.Destroying.Connect(putAway);
	return tool;
}
