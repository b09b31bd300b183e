import { Players } from "@rbxts/services";
import Vide, { cleanup, mount, source } from "@rbxts/vide";
import type { Traits } from "shared/obstacles/kind";
import { text } from "shared/text";
import { Label } from "../hud/parts";
import { play } from "../sounds";

/** Until when each group is set, for this player alone. */
const setUntil = new Map<string, number>();

export function secondsSet(group: string, time: number): number {
	return math.max(0, (setUntil.get(group) ?? 0) - time);
}

/** How long a door or a bridge has left to be there. 0 while it is gone. */
export function secondsThere({ group, isThereWhenSet }: NonNullable<Traits["gate"]>, time: number): number {
	const seconds = secondsSet(group, time);
	if (isThereWhenSet) return seconds;
	return seconds > 0 ? 0 : math.huge;
}

export function press({ group, seconds }: { group: string; seconds: number }, time: number): void {
	if (secondsSet(group, time) === 0) play("button");
	setUntil.set(group, math.max(setUntil.get(group) ?? 0, time + seconds));
}

export function startSwitches(): void {
	Players.LocalPlayer.CharacterAdded.Connect(() => setUntil.clear());
}

/** A sign over a button, with the seconds that its group has left. */
export class Countdown {
	private readonly seconds = source(0);
	readonly destroy: () => void;

	constructor(button: BasePart) {
		this.destroy = mount(() => {
			const sign = (
				<billboardgui
					Name="Countdown"
					AlwaysOnTop
					Enabled={() => this.seconds() > 0}
					Size={UDim2.fromOffset(72, 40)}
					StudsOffset={new Vector3(0, 4, 0)}
				>
					<Label Name="Seconds" Text={() => text.switchedFor(this.seconds())} TextScaled />
				</billboardgui>
			) as Instance;
			cleanup(sign);
			return sign;
		}, button);
	}

	show(seconds: number): void {
		this.seconds(math.ceil(seconds));
	}
}
