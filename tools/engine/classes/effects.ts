import { need } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";

/** No asset is ever loaded, so every sound is taken to be this long. */
export const SOUND_SECONDS = 5;

define("Sound", {
	events: ["Ended"],
	methods: {
		Play: (sound) => {
			const plays = (sound.get<number | undefined>("_Plays") ?? 0) + 1;
			sound.store("_Plays", plays);
			sound.realm.clock.after(SOUND_SECONDS, () => {
				if (sound.get("_Plays") === plays && sound.get("Looped") !== true) sound.fire("Ended", sound.get("SoundId"));
			});
		},
	},
});

interface Plan {
	readonly target: Record<string, unknown>;
	readonly seconds: number;
	readonly goals: Record<string, unknown>;
}

define("TweenService", {
	methods: {
		Create: ({ realm }, target, info, goals) => {
			need(info, "TweenInfo", "A tween's info");
			const plan: Plan = { target: target as never, seconds: info.Time + info.DelayTime, goals };
			for (const [property, goal] of pairs(plan.goals))
				need(goal, typeOf(plan.target[property]), `The goal of ${property}`);
			const tween = realm.add("Tween", "Tween");
			tween.state = plan;
			return tween.instance();
		},
	},
});

// A tween here jumps to its goal when its time is up.
define("TweenBase", {
	events: ["Completed"],
	methods: {
		Play: (tween: Node) => {
			const { target, seconds, goals } = tween.state as Plan;
			tween.realm.clock.afterFrames(seconds, () => {
				for (const [property, goal] of pairs(goals)) target[property] = goal;
				tween.fire("Completed", Enum.PlaybackState.Completed);
			});
		},
	},
});
