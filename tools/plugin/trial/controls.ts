import { Players, RunService } from "@rbxts/services";
import { livingBody } from "shared/for-tools";
import type { Input } from "tools/physics/body";
import { toVector3 } from "tools/physics/vectors";

const BINDING = "ObbyBot";

/** Steers the player's Humanoid, frame by frame. */
export class Controls {
	/** Gives what to hold down for a frame of that length. Without it, the body is left alone. */
	decide?: (seconds: number) => Input;
	/** How many frames there were, and how many of those were not drawn. */
	frames = 0;
	hiddenFrames = 0;
	seconds = 0;
	/** Whether the last frame was not drawn. */
	isHidden = false;

	constructor() {
		let wasDrawn = false;
		// Just after Roblox's own controls, which would otherwise overwrite it.
		RunService.BindToRenderStep(BINDING, Enum.RenderPriority.Input.Value + 1, (seconds) => {
			wasDrawn = true;
			this.steer(seconds);
		});
		// Render steps may stop while the viewport is hidden. Physics goes on.
		RunService.PreSimulation.Connect((seconds) => {
			this.isHidden = !wasDrawn;
			wasDrawn = false;
			this.frames += 1;
			this.seconds += seconds;
			if (!this.isHidden) return;
			this.hiddenFrames += 1;
			this.steer(seconds);
		});
	}

	/** With a hidden viewport, nothing else would stop the body. */
	release(): void {
		this.decide = undefined;
		livingBody(Players.LocalPlayer)?.humanoid.Move(Vector3.zero, false);
	}

	private steer(seconds: number): void {
		const input = this.decide?.(seconds);
		const humanoid = livingBody(Players.LocalPlayer)?.humanoid;
		if (!input || !humanoid) return;
		humanoid.Move(toVector3(input.move), false);
		humanoid.Jump = input.jump || humanoid.Sit;
	}
}
