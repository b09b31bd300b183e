import { t } from "@rbxts/t";
import { codecs } from "./saves/codecs";
import { type DataOf, field, slotsOf } from "./saves/field";
import { wholeNumberFrom } from "./util/rules";

const count = wholeNumberFrom(0).check;
const names = t.set(t.string);
const times = t.map(t.string, t.number);
const isImport = t.interface({ State: t.literal("due", "open", "done"), Brought: t.map(t.string, t.number) });

/** What is saved of a course. Main keeps these at the top of the save, and every other course in `ObbyCourses`. */
export const courseFields = {
	/** The highest order reached. Missing until the player leaves the start. */
	Checkpoint: field(t.optional(t.number), undefined, { perRun: true, urgent: true }),
	TakenCoins: field(names, new Set<string>(), { perRun: true, isEarned: true, ownerSees: true }),
	/** What has happened in this run. Read and write it through server/runs/marks.ts. */
	RunMarks: field(names, new Set<string>(), { perRun: true }),
	/** The highest order reached in any run that has ended. */
	Furthest: field(t.optional(t.number), undefined),

	/** At the top of the save, it counts the wins of every course. */
	Wins: field(count, 0, { ownerSees: true, leaderstat: { priority: 0 } }),
	/** Those of the wins that came too fast to believe. The board leaves them out. */
	RushedWins: field(count, 0),

	RunSeconds: field(t.number, 0, { perRun: true }),
	/** The order up to which every leg of this run was timed. A skip leaves it behind for good. */
	TimedUpTo: field(t.optional(t.number), undefined, { perRun: true }),
	/** On the first edition of Main, and on every other edition by its key. */
	BestSeconds: field(t.optional(t.number), undefined, { ownerSees: true, counts: "lowerIsBetter" }),
	BestTimes: field(times, new Map<string, number>()),

	/** What the leaderboards hold already. */
	PostedWins: field(count, 0),
	PostedSeconds: field(t.optional(t.number), undefined),
	PostedTimes: field(times, new Map<string, number>()),
};

/** Everything that is saved for a player. A new field takes one line, and old saves gain its default. */
export const saveFields = {
	...courseFields,
	Coins: field(count, 0, { ownerSees: true, leaderstat: { priority: 1 }, counts: "balance" }),

	// These know a course by its name in small letters. Their own names begin with Obby, to stay clear of yours.
	ObbyCourses: slotsOf(courseFields, { ownerSees: true }),
	/** The courses that the player has ever finished. */
	ObbyFinished: field(names, new Set<string>()),
	/** The course that they were last in, or the lobby. It stays empty while a game has only one course. */
	ObbyLastCourse: field(t.string, ""),
	/** The courses that they have been in, each with the id of the place that they last played it in. */
	ObbyPlaces: field(t.map(t.string, t.number), new Map<string, number>()),

	HideOthers: field(t.boolean, false, { ownerSees: true }),
	Muted: field(t.boolean, false, { ownerSees: true }),
	MusicMuted: field(t.boolean, false, { ownerSees: true }),
	EffectsMuted: field(t.boolean, false, { ownerSees: true }),

	// The rest belong to the optional features. Leave them when you remove one, so that nothing of a player's is lost.
	Rebirths: field(count, 0, { ownerSees: true }),

	Trails: field(names, new Set<string>(), { ownerSees: true }),
	Trail: field(t.string, "", { ownerSees: true }),
	TrailColor: field(codecs.color3, new Color3(1, 1, 1), { ownerSees: true }),

	/** Days since 1970, in UTC. */
	DailyDay: field(count, 0, { ownerSees: true }),
	DailyStreak: field(count, 0, { ownerSees: true }),

	Skips: field(count, 0, { ownerSees: true, counts: "balance" }),
	Coils: field(names, new Set<string>(), { ownerSees: true }),
	/** When the last free skip was taken, in seconds since 1970. */
	FreeSkipAt: field(count, 0, { ownerSees: true }),
	Badges: field(names, new Set<string>()),

	/** The rewards that are paid only once, such as "group 123" and "pass 456". */
	ObbyClaimed: field(names, new Set<string>(), { ownerSees: true }),
	ObbyCodes: field(names, new Set<string>()),
	/** The playtime gifts that were claimed on the day `ObbyGiftDay`. */
	ObbyGifts: field(names, new Set<string>(), { ownerSees: true }),
	ObbyGiftDay: field(count, 0, { ownerSees: true }),
	/** The midnight of the last day played, plus the seconds played on it. So it only ever rises. */
	ObbyPlaytime: field(count, 0),

	/** For each source of old saves: how far its import has got, and the numbers that it has brought so far. */
	Imports: field(t.map(t.string, isImport), new Map<string, t.static<typeof isImport>>()),
};

export type SaveData = DataOf<typeof saveFields>;
export type CourseSave = DataOf<typeof courseFields>;
