import { finding, type Observations } from "./protocol";
import { attempt, waitUntil } from "./waiting";

const LOAD_SECONDS = 10;
const MOST_LISTED = 30;

/** The game keeps its effects and its music in SoundService. */
export function measureSounds({ findings, figures }: Observations): void {
	const sounds = game
		.GetService("SoundService")
		.GetDescendants()
		.filter((member): member is Sound => member.IsA("Sound") && member.SoundId !== "");
	if (sounds.isEmpty()) {
		findings.push(finding("Sounds", undefined, "the game has none"));
		return;
	}
	attempt(LOAD_SECONDS, () => game.GetService("ContentProvider").PreloadAsync(sounds));
	waitUntil(() => sounds.every(({ IsLoaded }) => IsLoaded), LOAD_SECONDS);

	const silent = sounds.filter(({ IsLoaded }) => !IsLoaded).map(({ Name }) => Name);
	const detail = silent.isEmpty()
		? `all ${sounds.size()} loaded`
		: `${silent.join(", ")} did not load. Choose another id, of a sound that is public or yours`;
	findings.push(finding("Sounds", silent.isEmpty(), detail));
	for (const { Name, SoundId, IsLoaded, TimeLength } of sounds.filter((_, index) => index < MOST_LISTED)) {
		const measured = IsLoaded ? "loaded, %.1f s long".format(TimeLength) : "did not load";
		figures.push({ name: `Sound ${Name}, ${SoundId}`, measured, ours: "loaded" });
	}
}
