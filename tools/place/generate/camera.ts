/** These are measured from the start's floor. The camera is higher than a player's, to show the way ahead. */
const FOCUS = new Vector3(0, 5, 0);
const BEHIND_STUDS = 22;
const TILT = CFrame.Angles(math.rad(-14), 0, 0);

/** Studio opens a place where its Camera is. Without one, that is the origin, which is inside the mountain. */
export function aimCamera(workspace: Workspace, start: CFrame): void {
	const camera = workspace.FindFirstChildOfClass("Camera") ?? new Instance("Camera");
	const focus = start.add(FOCUS);
	camera.CFrame = focus.mul(TILT).mul(new CFrame(0, 0, BEHIND_STUDS));
	camera.Focus = new CFrame(focus.Position);
	camera.Parent = workspace;
	workspace.CurrentCamera = camera;
}
