import { lapisOn, libraryPlace, profileStoreOn } from "tools/testing/libraries";
import { type Obby, savesOf, STORE, USER } from "tools/testing/scenario";
import type { Guest } from "tools/engine/guest";
import type { Server } from "tools/engine/server";

/** A player whose load fails joins again after this long. */
const REJOIN_SECONDS = 10;
const KEY = `Player_${USER}`;

/** One visit of the one player, whose save is their coins and their pad. */
export interface Visit {
	/** Missing until the game may let the player play. */
	readonly coins: () => number | undefined;
	readonly ownsSave: () => boolean;
	/** Whether a maker's own script has been handed the save. */
	readonly isLoaded: () => boolean;
	readonly earn: () => void;
	readonly reach: (pad: number) => void;
	readonly leave: () => void;
}

export interface Contender {
	/** Starts a server, and gives the way to join it. */
	readonly start: (obby: Obby) => { readonly server: Server; readonly join: () => Visit };
}

interface Save {
	readonly Coins: number;
	readonly Checkpoint: number;
}

const BLANK: Save = { Coins: 0, Checkpoint: 0 };

/** Whoever stored it. */
export function storedSave({ cloud }: Obby): Save {
	const record = cloud.storage.read<{ Data?: Save; data?: Save }>(STORE, KEY);
	return { ...BLANK, ...(record?.Data ?? record?.data) };
}

const enter = (server: Server): Guest => server.join(USER, { withoutClient: true });

export const ours: Contender = {
	start: (obby) => {
		const server = obby.start();
		const { saves, add, raise } = savesOf(server);
		function join(): Visit {
			const guest = enter(server);
			const joinedAt = obby.clock.unixSeconds() * 1000 - 1;
			let isReady = false;
			let isLoaded = false;
			const { Loaded } = server.require<{ Loaded: RBXScriptSignal }>("ServerScriptService.ObbyServer.Obby");
			Loaded.Connect(() => (isLoaded = true));
			obby.run(0);
			server.scheduler.spawn(() => {
				saves.waitUntilReady(guest.player);
				isReady = true;
			});
			return {
				coins: () => (isReady ? saves.read(guest.player).Coins : undefined),
				ownsSave: () =>
					isReady && saves.status(guest.player) !== "retrying" && (obby.record()?.Lock?.JoinedAt ?? 0) >= joinedAt,
				isLoaded: () => isLoaded,
				earn: () => saves.change(guest.player, add("Coins", 1)),
				reach: (pad) => saves.change(guest.player, raise("Checkpoint", pad)),
				leave: () => guest.leave(),
			};
		}
		return { server, join };
	},
};

interface Document {
	readonly read: () => Save;
	readonly write: (save: Save) => void;
	readonly close: () => void;
}

/** `open` sets a library up on a server, and gives its yielding load. */
function library(open: (server: Server) => () => Document | undefined): Contender {
	return {
		start: (obby) => {
			const server = obby.startServer({ place: libraryPlace() });
			const load = open(server);
			function join(): Visit {
				const guest = enter(server);
				let document: Document | undefined;
				server.scheduler.spawn(() => {
					while (!(document = load())) server.scheduler.sleep(REJOIN_SECONDS);
				});
				return {
					coins: () => document?.read().Coins,
					ownsSave: () => document !== undefined,
					isLoaded: () => document !== undefined,
					earn: () => document?.write({ ...document.read(), Coins: document.read().Coins + 1 }),
					reach: (Checkpoint) => document?.write({ ...document.read(), Checkpoint }),
					leave: () => {
						guest.leave();
						server.scheduler.spawn(() => document?.close());
					},
				};
			}
			return { server, join };
		},
	};
}

export function profileStore(autosaveSeconds?: number): Contender {
	return library((server) => {
		const ProfileStore = profileStoreOn(server);
		if (autosaveSeconds !== undefined) ProfileStore.SetConstant("AUTO_SAVE_PERIOD", autosaveSeconds);
		const store = ProfileStore.New(STORE, BLANK);
		return () => {
			const profile = store.StartSessionAsync(KEY);
			return (
				profile && {
					read: () => profile.Data,
					write: (save) => (profile.Data = save),
					close: () => profile.EndSession(),
				}
			);
		};
	});
}

export const lapis = library((server) => {
	const collection = lapisOn(server).createCollection(STORE, { defaultData: { ...BLANK } });
	return () => {
		const [isLoaded, document] = collection.load(KEY, [USER]).await();
		if (!isLoaded) return undefined;
		return {
			read: () => document.read(),
			write: (save) => document.write(save),
			close: () => document.close().await(),
		};
	};
});
