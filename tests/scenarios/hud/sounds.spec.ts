/// <reference types="@rbxts/testez/globals" />
import type { Config } from "shared/config";
import { expectSame } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

/** One of Roblox's own sounds in the body of `owner`, on the device of `listener`. */
function bodySound(listener: Visitor, owner: Visitor, name: string): Sound {
	return listener.sees(owner.player.Name)!.FindFirstChild(name, true) as Sound;
}

function playingEffects(visitor: Visitor): string[] {
	const playing = visitor
		.client()
		.service("SoundService")
		.children.filter((sound) => sound.get("Playing") === true);
	return playing.map(({ name }) => name).sort();
}

export = () => {
	const scenario = scenarios(it);

	scenario("the music goes on past a track that never loads", (obby) => {
		obby.missingSounds.add("rbxassetid://8");
		obby.start({ config: ({ sounds }) => (sounds.music = [8, 9]) });
		const visitor = obby.join().walk([0, 0], 22);
		expect(visitor.client().service("SoundService").child("music 2")!.get("_Plays")).to.equal(1);
	});

	const lively = {
		config: ({ sounds }: Config) =>
			([sounds.effects.death, sounds.effects.button, sounds.music] = ["rbxasset://sounds/ouch.ogg", 5, [8]]),
	};
	scenario("deaths and buttons sound, and music and effects are muted apart", (obby) => {
		obby.start(lively);
		const sound = (who: Visitor, name: string) => who.client().service("SoundService").child(name)!;
		const visitor = obby.join().dieAndRespawn().press("MenuButton", "Settings", "MusicMuted");
		expectSame([sound(visitor, "death").get("_Plays"), sound(visitor, "button").get("_Plays")], [1, 3]);
		const again = obby.rejoin(visitor, lively).press("MenuButton");
		expectSame([sound(again, "music 1").get("Volume"), sound(again, "button").get("_Plays")], [0, 1]);
		again.press("Settings", "MusicMuted", "EffectsMuted").dieAndRespawn();
		expectSame([sound(again, "music 1").get("Volume"), sound(again, "death").get("_Plays") ?? 0], [0.25, 0]);
	});

	for (const toggle of ["Muted", "EffectsMuted"]) {
		scenario(
			`${toggle} stops every effect that is playing`,
			(obby) => {
				obby.start({ config: ({ sounds }) => (sounds.effects = { ...sounds.effects, finish: 5, coin: 6, button: 0 }) });
				const visitor = obby.join().climb(2, 3).dropOn("Coin3");
				expectSame(playingEffects(visitor), ["coin", "finish"]);
				visitor.remote("SetSetting").FireServer({ name: toggle, isOn: true });
				obby.run(0.5);
				expectSame(playingEffects(visitor), []);
			},
			threeStages,
		);

		scenario(`${toggle} silences Roblox's own sounds in every body, until it is turned off`, (obby) => {
			const visitor = obby.join().press("MenuButton", "Settings", toggle);
			const other = obby.join(2);
			visitor.dieAndRespawn();
			bodySound(visitor, visitor, "Landing").Volume = 1;
			obby.run(0.1);
			const volumes = (): number[] =>
				[
					bodySound(visitor, visitor, "Landing"),
					bodySound(visitor, other, "Running"),
					bodySound(other, other, "Running"),
				].map(({ Volume }) => math.round(Volume * 100));
			expectSame(volumes(), [0, 0, 65]);
			visitor.press(toggle);
			expectSame(volumes(), [100, 65, 65]);
		});
	}

	for (const [death, volume] of [
		[7, 0],
		["none", 0],
		[undefined, 65],
	] as const) {
		scenario(`a death is heard at most once, with the death sound ${death ?? "left out"}`, (obby) => {
			obby.start({ config: ({ sounds }) => (sounds.effects.death = death as never) });
			const [visitor, other] = [obby.join(), obby.join(2)];
			const sounds = [bodySound(visitor, visitor, "Died"), bodySound(visitor, other, "Died")];
			expectSame(
				sounds.map(({ Volume }) => math.round(Volume * 100)),
				[volume, 65],
			);
		});
	}
};
