import { Players, Workspace } from "@rbxts/services";
import { Stamp } from "shared/course/stamps";

/** Roblox's own camera begins like this behind a new body, so the view hardly jumps when that comes. */
const HEAD = new Vector3(0, 4.5, 0);
const TILT = CFrame.Angles(math.rad(-15), 0, 0);
const BEHIND_STUDS = 12.5;

function lookAtSpawn(): void {
	const spawn = Players.LocalPlayer.GetAttribute(Stamp.spawnFrame);
	const camera = Workspace.CurrentCamera;
	if (!camera || !typeIs(spawn, "CFrame")) return;
	// A maker's script has taken the camera, or it follows a body already.
	if (camera.CameraType === Enum.CameraType.Scriptable || camera.CameraSubject !== undefined) return;
	const head = spawn.add(HEAD);
	camera.CFrame = head.mul(TILT).mul(new CFrame(0, 0, BEHIND_STUDS));
	// Roblox's camera scripts keep turning the camera towards its Focus.
	camera.Focus = new CFrame(head.Position);
}

/** A player gets no body until their save has loaded. Meanwhile they look at the spot where it will be. */
export function startFirstView(): void {
	Players.LocalPlayer.GetAttributeChangedSignal(Stamp.spawnFrame).Connect(lookAtSpawn);
	lookAtSpawn();
}
