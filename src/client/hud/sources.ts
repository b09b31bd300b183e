import { Players, Workspace } from "@rbxts/services";
import { t } from "@rbxts/t";
import { cleanup, derive, root, source } from "@rbxts/vide";
import { MAIN } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import { type Band, unpackBands } from "shared/course/tier-bands";
import type { SaveData } from "shared/save-fields";
import { isSaveStatus, SAVE_STATUS, type SaveStatus } from "shared/saves/status";
import { save } from "../saves";

function useSignal<T>(signal: RBXScriptSignal, read: () => T): () => T {
	const state = source(read());
	cleanup(signal.Connect(() => state(read())));
	return state;
}

/** For sources that belong to no page or button, and last as long as the game. */
export function useForGood<T>(make: () => T): T {
	const [, made] = root(make);
	return made;
}

/** An attribute as a Vide source. */
export function useAttribute<T>(instance: Instance, name: string, check: t.check<T>, fallback: T): () => T {
	return useSignal(instance.GetAttributeChangedSignal(name), () => {
		const value: unknown = instance.GetAttribute(name);
		return check(value) ? value : fallback;
	});
}

/** A field of the player's save as a Vide source. */
export function useSaved<Name extends keyof SaveData>(field: Name): () => SaveData[Name] {
	const state = source(save.read(field));
	cleanup(save.watch(field, state));
	return state;
}

export function useSaveStatus(): () => SaveStatus {
	return useAttribute(Players.LocalPlayer, SAVE_STATUS, isSaveStatus, "loading");
}

/** The name of the course that the player is in, or "Lobby". */
export function useCourseName(): () => string {
	return useAttribute(Players.LocalPlayer, Stamp.currentCourse, t.string, MAIN);
}

/** Of the course that the player is in. */
export function useStageCount(): () => number {
	return useAttribute(Players.LocalPlayer, Stamp.currentStageCount, t.number, 1);
}

export function useBands(): () => Band[] {
	const packed = useAttribute(Players.LocalPlayer, Stamp.currentTierBands, t.string, "");
	return derive(() => unpackBands(packed()));
}

/** The stages of the other players who are in the same course. */
export function useOthersStages(): () => number[] {
	const stages = source<number[]>([]);
	const connections = new Map<Player, RBXScriptConnection>();
	function refresh(): void {
		const course = Players.LocalPlayer.GetAttribute(Stamp.currentCourse);
		const others = [...connections]
			.map(([player]) => player)
			.filter((player) => player !== Players.LocalPlayer && player.GetAttribute(Stamp.currentCourse) === course);
		stages(others.mapFiltered((player) => player.GetAttribute(Stamp.currentStage) as number | undefined));
	}
	function onAttribute(name: string): void {
		if (name === Stamp.currentStage || name === Stamp.currentCourse) refresh();
	}
	function follow(player: Player): void {
		if (connections.has(player)) return;
		connections.set(player, player.AttributeChanged.Connect(onAttribute));
		refresh();
	}
	function forget(player: Player): void {
		connections.get(player)?.Disconnect();
		connections.delete(player);
		refresh();
	}
	Players.GetPlayers().forEach(follow);
	cleanup(Players.PlayerAdded.Connect(follow));
	cleanup(Players.PlayerRemoving.Connect(forget));
	cleanup(() => connections.forEach((connection) => connection.Disconnect()));
	return stages;
}

/** The server's time, in whole seconds. */
export function useClock(): () => number {
	const now = source(math.floor(Workspace.GetServerTimeNow()));
	const ticking = task.spawn(() => {
		while (task.wait(1) > 0) now(math.floor(Workspace.GetServerTimeNow()));
	});
	cleanup(() => task.cancel(ticking));
	return now;
}
