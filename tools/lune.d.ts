/** The parts of Lune's standard library that the tools use. `tools/loader.luau` provides them. */
declare const lune: {
	readonly import: (path: string) => unknown;
	readonly fs: {
		readonly readFile: (path: string) => string;
		readonly writeFile: (path: string, contents: string) => void;
		readonly readDir: (path: string) => string[];
		readonly isDir: (path: string) => boolean;
	};
	readonly luau: {
		readonly compile: (source: string, options?: { optimizationLevel?: number }) => string;
		readonly load: (
			source: string,
			options: { debugName: string; environment: object; injectGlobals?: boolean },
		) => () => unknown;
	};
	readonly roblox: {
		readonly deserializePlace: (contents: string) => DataModel;
		readonly serializePlace: (place: DataModel, xml?: boolean) => string;
		readonly getReflectionDatabase: () => LuneReflectionDatabase;
	};
	readonly serde: { readonly decode: (format: "json", text: string) => unknown };
	readonly stdio: { readonly write: (text: string) => void; readonly ewrite: (text: string) => void };
};

interface LuneReflectionDatabase {
	GetClassNames(): string[];
	GetClass(name: string): LuneReflectionClass | undefined;
}

interface LuneReflectionClass {
	readonly Superclass?: string;
	readonly Tags: string[];
	readonly Properties: Map<string, LuneReflectionProperty>;
	readonly DefaultProperties: Map<string, unknown>;
}

interface LuneReflectionProperty {
	readonly Datatype: string;
	readonly Scriptability: "None" | "Custom" | "Read" | "ReadWrite" | "Write";
	readonly Tags: string[];
}
