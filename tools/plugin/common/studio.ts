import { Workspace } from "@rbxts/services";
import { cleanup, source } from "@rbxts/vide";
import { mainPart } from "shared/for-tools";

const VIEW_FROM = new Vector3(18, 16, 18);
const AHEAD_STUDS = 30;

const selection = game.GetService("Selection");

export function useSelection(): () => Instance[] {
	const chosen = source(selection.Get());
	cleanup(
		(selection as unknown as { SelectionChanged: RBXScriptSignal }).SelectionChanged.Connect(() =>
			chosen(selection.Get()),
		),
	);
	return chosen;
}

export function selected(): Instance[] {
	return selection.Get();
}

export function choose(...instances: Instance[]): void {
	selection.Set(instances);
}

/** Selects it, and flies the camera there. */
export function show(instance: Instance): void {
	choose(instance);
	const [part, camera] = [instance.IsDescendantOf(Workspace) ? mainPart(instance) : undefined, Workspace.CurrentCamera];
	if (!part || !camera) return;
	camera.CFrame = CFrame.lookAt(part.Position.add(VIEW_FROM.mul(math.max(1, part.Size.Magnitude / 20))), part.Position);
	camera.Focus = new CFrame(part.Position);
}

export function inFrontOfCamera(): Vector3 {
	return (Workspace.CurrentCamera?.CFrame ?? CFrame.identity).mul(new Vector3(0, 0, -AHEAD_STUDS));
}
