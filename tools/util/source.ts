/** The attribute that holds a script's code while the plugin carries it. */
export const STOWED_SOURCE = "StowedSource";

export function setSource<T extends Instance>(instance: T, source: string): T {
	(instance as unknown as { Source: string }).Source = source;
	return instance;
}

export function sourceOf(source: LuaSourceContainer): string {
	return (source as unknown as { Source: string }).Source;
}
