import type { Config } from "shared/config";
import { deepCopy } from "shared/util/tables";

type Grants = Record<string, number | string | undefined>;
type Product = { readonly id: number; readonly name: string; readonly grants: Record<string, number | undefined> };

/** The scenarios count on these values, whatever the maker has set and whichever features they have kept. */
const PINNED = {
	checkpoints: { maxSkip: 0, debounceSeconds: 1, maxStudsPerSecond: 40 },
	touches: { reachStuds: 24 },
	spawning: { respawnSeconds: 1, fallStuds: 40, spawnOnJoin: true, respawnOnDeath: true, passThroughPlayers: true },
	coins: { defaultValue: 1, multiplier: 1 },
	obstacles: { drawStuds: 120 },
	sounds: { effects: { checkpoint: 0, coin: 0, jumpPad: 0, finish: 0 }, music: [] },
	saves: { storeName: "TestSaves", autosaveSeconds: 15 },

	rebirth: { enabled: true, multiplierStep: 1 },
	timer: { enabled: true },
	ghost: { enabled: true },
	analytics: { enabled: true },
	live: { enabled: true },
	boards: { enabled: true, rows: 10, refreshSeconds: 60 },
	daily: { enabled: true, coins: [5, 10, 15] },
	coils: {
		enabled: true,
		speed: { price: 150, pass: 0, walkSpeed: 28 },
		gravity: { price: 200, pass: 0, gravityShare: 0.4 },
	},
	freeSkip: { enabled: true, everyMinutes: 30 },
	announcements: { enabled: true },
	shiftLock: { enabled: true },
	shop: {
		enabled: true,
		colors: ["ffffff", "ff6b6b"],
		trails: [
			{ id: "mint", name: "Mint", price: 10, colors: ["69db7c"] },
			{ id: "flame", name: "Flame", price: 40, colors: ["ffd23f", "ff4d2e"] },
			{ id: "custom", name: "Your colour", price: 250, colors: [] },
		],
	},
	purchases: { products: identity<Product[]>([]), doubleCoinsPass: 0, offerSkipAfterDeaths: 5 },
	group: { id: 0, grants: identity<Grants>({}) },
	codes: identity<Array<{ code: string; expires?: string; grants: Grants }>>([]),
	gifts: identity<Array<{ name: string; minutes: number; grants: Grants }>>([]),
	passes: identity<Array<{ id: number; name: string; coinMultiplier?: number; grants: Grants }>>([]),
	invite: { enabled: false },
	badges: { finish: 0, tiers: identity<Record<string, number | undefined>>({}) },
	courseBadges: { finish: identity<Record<string, number | undefined>>({}) },
	imports: { sources: identity<object[]>([]) },
	operator: { userIds: identity<number[]>([]) },
};

/** These sections have no settings of a maker's to keep. */
const LISTS = ["codes", "gifts", "passes"];

export const STORE = PINNED.saves.storeName;

/** The game's config, and that of the features which it may no longer have. */
export type TestConfig = Config & Omit<typeof PINNED, keyof Config & keyof typeof PINNED>;

/** A maker's own settings, in any section, stay as they are. */
export function pinConfig(config: object): void {
	const sections = config as Record<string, object | undefined>;
	for (const [name, values] of pairs(deepCopy<Record<string, object>>(PINNED)))
		sections[name] = LISTS.includes(name) ? values : { ...sections[name], ...values };
}
