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
	const tool = new Instance("Tool");
	tool.Name = text.coils.names[coil];
	tool.CanBeDropped = false;

	const handle = new Instance("Part");
	handle.Name = "Handle";
	handle.Color = COLORS[coil];
	handle.Material = Enum.Material.Neon;
	handle.Size = new Vector3(0.8, 1.8, 0.8);
	handle.CanCollide = false;
	handle.CanTouch = false;
	handle.CanQuery = false;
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
