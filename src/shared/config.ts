/** Every knob that a maker turns. A bad value stops the start-up with a message that names it. */
export const config = {
	checkpoints: {
		/** How many pads a player may leave out in one go. 0 means every pad, in order. */
		maxSkip: 0,
		/** Further touches of the same pad by the same player are ignored for this long. */
		debounceSeconds: 1,
		/** A player who reaches a pad faster than this is not refused: their touch just counts a little later. */
		maxStudsPerSecond: 40,
	},

	touches: {
		/** A touch reported from further away is ignored. The slack is for lag: a player walks 16 studs a second. */
		reachStuds: 24,
	},

	spawning: {
		respawnSeconds: 1,
		/** A player has fallen off when this far below the lowest pad, or in free fall this far below their leg. */
		fallStuds: 40,
	},

	coins: {
		/** What a coin with no Value attribute is worth. */
		defaultValue: 1,
	},

	obstacles: {
		/** Obstacles further from a player than this stand still on their screen, and coins from half as far. */
		drawStuds: 100,
	},

	/** Asset ids from the Creator Store. 0 is silent. */
	sounds: {
		effects: { checkpoint: 0, coin: 0, jumpPad: 0, finish: 0 },
		/** Played in turn, for ever. */
		music: identity<number[]>([]),
	},

	saves: {
		/** Changing this starts every player from nothing. Studio adds "-Studio", so tests never touch live saves. */
		storeName: "ObbySaves",
		/** The most play that a server crash can lose. Halving it doubles the requests of a busy player. */
		autosaveSeconds: 15,
	},
};

export type Config = typeof config;
