import { SoundService } from "@rbxts/services";
import { config } from "shared/config";
import { save } from "../saves";

type Effect = keyof typeof config.sounds.effects;

const MUSIC_VOLUME = 0.3;
const EFFECT_VOLUME = 0.5;

const effects = new Map<Effect, Sound>();

function makeSound(name: string, id: number): Sound {
	const sound = new Instance("Sound");
	sound.Name = name;
	sound.SoundId = "rbxassetid://%d".format(id);
	sound.Volume = EFFECT_VOLUME;
	sound.Parent = SoundService;
	return sound;
}

/** Silent if the config gives that effect no id. */
export function play(effect: Effect): void {
	if (!save.read("Muted")) effects.get(effect)?.Play();
}

export function startSounds(): void {
	for (const [effect, id] of pairs(config.sounds.effects)) {
		if (id !== 0) effects.set(effect, makeSound(effect, id));
	}

	const tracks = config.sounds.music.map((id, index) => makeSound(`music ${index + 1}`, id));
	tracks.forEach((track, index) => track.Ended.Connect(() => tracks[(index + 1) % tracks.size()].Play()));
	save.watch("Muted", (isMuted) => tracks.forEach((track) => (track.Volume = isMuted ? 0 : MUSIC_VOLUME)));
	tracks[0]?.Play();
}
