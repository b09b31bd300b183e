/** Arguments or results, any of which may be nil. */
export type Values = ReadonlyArray<unknown>;

interface Passing {
	/** Takes all that a call returns: `gather(callback())`. */
	readonly gather: (results: unknown) => Values;
	/** Hands a list on, as a call's last argument or as a function's result. */
	readonly spread: (values: Values) => never;
}

/** In Luau, since TypeScript's `...list` drops a last nil, and may drop all that follows any other. */
export const { gather, spread } = lune.luau.load(
	`local unpack, maxn = table.unpack, table.maxn
	return { gather = table.pack, spread = function(values) return unpack(values, 1, values.n or maxn(values)) end }`,
	{ debugName: "=./out/values", environment: {} },
)() as Passing;
