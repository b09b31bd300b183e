// Roblox's own script gives every player's body its sounds, such as footsteps, and plays them.
import type { Janitor } from "@rbxts/janitor";
import { onCharacter } from "shared/util/body";
import { onPlayer } from "shared/util/lifecycle";
import { watchMembers } from "shared/util/parts";
import type { Signal } from "shared/util/signal";

const NAMES = ["Climbing", "Died", "FreeFalling", "GettingUp", "Jumping", "Landing", "Running", "Splash", "Swimming"];

type IsSilenced = (player: Player, soundName: string) => boolean;

function isBodySound(member: Instance): member is Sound | AudioPlayer {
	const isAudio = member.IsA("Sound") || member.IsA("AudioPlayer");
	return isAudio && NAMES.includes(member.Name) && member.Parent?.Name === "HumanoidRootPart";
}

function keepVolume(sound: Sound | AudioPlayer, life: Janitor, isSilenced: () => boolean, changed: Signal): void {
	let ownVolume: number | undefined;
	function update(): void {
		if (isSilenced()) {
			if (sound.Volume === 0) return;
			ownVolume = sound.Volume;
			sound.Volume = 0;
		} else if (ownVolume !== undefined) {
			const volume = ownVolume;
			ownVolume = undefined;
			sound.Volume = volume;
		}
	}
	update();
	life.Add(changed.connect(update));
	// Roblox sets some volumes anew each time that it plays them.
	life.Add((sound as Sound).GetPropertyChangedSignal("Volume").Connect(update));
}

/** Keeps those sounds silent for which `isSilenced` says so. It asks again whenever `changed` fires. */
export function silenceBodySounds(isSilenced: IsSilenced, changed: Signal): void {
	onPlayer((player, janitor) =>
		onCharacter(player, janitor, (character, life) =>
			watchMembers(character, life, (member) => {
				if (isBodySound(member)) keepVolume(member, life, () => isSilenced(player, member.Name), changed);
			}),
		),
	);
}
