/** The parts of Lune's standard library that the tools use. `tools/loader.luau` provides them. */
declare const lune: {
	readonly import: (path: string) => unknown;

	/** Where the files of this package are. */
	readonly toolsFolder: string;
	readonly fs: {
		readonly readFile: (path: string) => string;
		readonly writeFile: (path: string, contents: string) => void;
		readonly writeDir: (path: string) => void;
		readonly removeDir: (path: string) => void;
		readonly readDir: (path: string) => string[];
		readonly isFile: (path: string) => boolean;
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
		readonly deserializeModel: (contents: string) => Instance[];
		readonly serializePlace: (place: DataModel, xml?: boolean) => string;
		readonly serializeModel: (instances: Instance[], xml?: boolean) => string;
		readonly BrickColor: typeof BrickColor;
		readonly Font: typeof Font;
		readonly UDim2: typeof UDim2;
		readonly getReflectionDatabase: () => LuneReflectionDatabase;
	};
	readonly serde: { readonly decode: (format: "json" | "jsonc", text: string) => unknown };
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
}

interface LuneReflectionProperty {
	readonly Datatype: string;
	readonly Scriptability: "None" | "Custom" | "Read" | "ReadWrite" | "Write";
	readonly Tags: string[];
}

declare function newproxy(withMetatable: true): object;

/**
 * Luau's `vector`, under another name. roblox-ts turns `add` and the like into operators for Vector3 but not for
 * `vector`, so this type borrows Vector3's methods.
 */
interface Vec {
	readonly x: number;
	readonly y: number;
	readonly z: number;
	readonly add: Vector3["add"];
	readonly sub: Vector3["sub"];
	readonly mul: Vector3["mul"];
	readonly div: Vector3["div"];
}

interface Vector3 {
	add(this: Vec, other: Vec): Vec;
	sub(this: Vec, other: Vec): Vec;
	mul(this: Vec, other: Vec | number): Vec;
	div(this: Vec, other: Vec | number): Vec;
}

declare const vec: {
	readonly zero: Vec;
	readonly one: Vec;
	readonly create: (x: number, y: number, z: number) => Vec;
	readonly magnitude: (of: Vec) => number;
	readonly normalize: (of: Vec) => Vec;
	readonly floor: (of: Vec) => Vec;
	readonly abs: (of: Vec) => Vec;
	readonly dot: (a: Vec, b: Vec) => number;
	readonly cross: (a: Vec, b: Vec) => Vec;
	readonly min: (a: Vec, b: Vec) => Vec;
	readonly max: (a: Vec, b: Vec) => Vec;
};
