import type { Server } from "tools/engine/server";

// Not the library's own types, as a spec must still compile once the maker has deleted src/optional.
interface SideValue {
	read(userId: number): { ok: true; value: unknown } | { ok: false; message: string };
	write(userId: number, value: defined): string | undefined;
	erase(userId: number): string | undefined;
}

interface Storage {
	readonly sideValue: (name: string) => SideValue;
	readonly changeSharedValue: <T>(name: string, change: (value: T | undefined) => T | undefined) => unknown;
}

/** The optional library of side values and shared values. A scenario that uses it needs "libraries". */
export function storageOf(server: Server): Storage {
	return server.require<Storage>("ServerScriptService.ObbyServer.saves.extras");
}
