import { Janitor } from "@rbxts/janitor";
import { Players, SoundService } from "@rbxts/services";
import { config, type SoundId } from "shared/config";
import { onCharacter } from "shared/util/body";
import { watchMembers } from "shared/util/parts";
import { Signal } from "shared/util/signal";
import { save } from "../saves";
import { silenceBodySounds } from "./body-sounds";

type Effect = keyof typeof config.sounds.effects;

const MUSIC_VOLUME = 0.25;
const EFFECT_VOLUME = 0.5;
const LOAD_SECONDS = 20;

const effects = new Map<Effect, Sound>();

/** One that fails to load stays silent, and nothing waits for it. */
function makeSound(name: string, id: SoundId): Sound | undefined {
	if (id === 0 || id === "none") return undefined;
	const sound = new Instance("Sound");
	sound.Name = name;
	sound.SoundId = typeIs(id, "string") ? id : "rbxassetid://%d".format(id);
	sound.Volume = EFFECT_VOLUME;
	sound.Parent = SoundService;
	return sound;
}

function areEffectsMuted(): boolean {
	return save.read("Muted") || save.read("EffectsMuted");
}

export function play(effect: Effect): void {
	if (!areEffectsMuted()) effects.get(effect)?.Play();
}

/** Whether one of Roblox's own sounds would double ours. */
function isReplaced(player: Player, soundName: string): boolean {
	return player === Players.LocalPlayer && soundName === "Died" && config.sounds.effects.death !== undefined;
}

function followMuting(): void {
	const mutingChanged = new Signal();
	function onMutingChanged(): void {
		if (areEffectsMuted()) effects.forEach((sound) => sound.Stop());
		mutingChanged.fire();
	}
	save.watch("Muted", onMutingChanged);
	save.watch("EffectsMuted", onMutingChanged);
	silenceBodySounds((player, soundName) => areEffectsMuted() || isReplaced(player, soundName), mutingChanged);
}

function startMusic(): void {
	const tracks = config.sounds.music.mapFiltered((id, index) => makeSound(`music ${index + 1}`, id));
	function playTrack(index: number): void {
		const track = tracks[index % tracks.size()];
		const ended = track.Ended.Once(() => playTrack(index + 1));
		track.Play();
		// One that never loads never ends.
		task.delay(LOAD_SECONDS, () => {
			if (track.IsLoaded || !ended.Connected) return;
			ended.Disconnect();
			track.Stop();
			playTrack(index + 1);
		});
	}
	function setVolume(): void {
		for (const track of tracks) track.Volume = save.read("Muted") || save.read("MusicMuted") ? 0 : MUSIC_VOLUME;
	}
	save.watch("Muted", setVolume);
	save.watch("MusicMuted", setVolume);
	if (!tracks.isEmpty()) playTrack(0);
}

export function startSounds(): void {
	for (const [effect, id] of pairs(config.sounds.effects)) {
		const sound = makeSound(effect, id);
		if (sound) effects.set(effect, sound);
	}
	onCharacter(Players.LocalPlayer, new Janitor(), (character, life) =>
		watchMembers(character, life, (member) => {
			if (member.IsA("Humanoid") && member.Parent === character) life.Add(member.Died.Connect(() => play("death")));
		}),
	);
	followMuting();
	startMusic();
}
