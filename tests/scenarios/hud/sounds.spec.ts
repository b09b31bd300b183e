/// <reference types="@rbxts/testez/globals" />
import type { Config } from "shared/config";
import { expectSame } from "tools/testing/expect";
import { scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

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
};
