import { Place } from "tools/engine/place";
import { type Code, type CodeInput, readCode } from "tools/place/code";
import { readBuilt, reread } from "tools/place/files";
import { generateCourse } from "tools/place/generate";
import { graft } from "tools/place/graft";
import { addSettings, settingsOf } from "tools/settings/blanks";

/** What the command line builds for the tests: the empty base place and today's code. */
export interface Materials {
	readonly base: string;
	readonly code: CodeInput;
	/** For tests of the plugin: Rojo's build of it. */
	readonly pluginCode?: string;
}

let base: string;
let code: Code;
let pluginCode: string | undefined;

export function useMaterials(materials: Materials): void {
	base = materials.base;
	code = readCode(materials.code);
	pluginCode = materials.pluginCode;
}

export function todaysPluginCode(): string {
	return pluginCode ?? error("A test of the plugin must be in a folder named plugin.");
}

export function todaysCode(): Code {
	return code;
}

/** Whether the maker has kept an optional feature, or with "libraries" the code that several of them use. */
export function hasFeature(folder: string): boolean {
	if (folder === "libraries") return code.roots.some((root) => root.FindFirstChild(folder) !== undefined);
	return code.roots.some((root) => root.FindFirstChild("optional")?.FindFirstChild(folder) !== undefined);
}

export function emptyFile(): DataModel {
	return readBuilt(base);
}

/** A maker's hands in Studio, on a place that holds today's code. */
export class Studio {
	readonly file = emptyFile();
	readonly workspace = this.file.GetService("Workspace");
	readonly roots: Instance[];

	constructor(version = code) {
		this.roots = graft(this.file, version).roots;
	}

	/** A plain anchored part whose top is at `y`. */
	part(
		name: string,
		[x, y, z]: number[],
		[width, height, depth]: number[] = [4, 1, 4],
		className: "Part" | "SpawnLocation" | "TrussPart" | "WedgePart" | "MeshPart" = "Part",
	): BasePart {
		const part = new Instance(className as "Part");
		[part.Name, part.Anchored, part.Parent] = [name, true, this.workspace];
		[part.Size, part.CFrame] = [new Vector3(width, height, depth), new CFrame(x, y - height / 2, z)];
		return part;
	}

	/** A copy of a piece of the kit, with its centre at the given place. */
	copy(piece: string, name: string, [x, y, z]: number[]): BasePart {
		const part = this.file
			.GetService("ServerStorage")
			.FindFirstChild("ObbyKit")!
			.FindFirstChild(piece, true)!
			.Clone() as BasePart;
		[part.Name, part.CFrame, part.Parent] = [name, new CFrame(x, y, z), this.workspace];
		return part;
	}

	/** "Pad7", with its top at `y`. */
	pad(order: number, [x, y, z]: number[] = [0, 10, -12 * order]): SpawnLocation {
		const pad = this.copy("Checkpoint", `Pad${order}`, [x, y - 0.5, z]) as SpawnLocation;
		pad.SetAttribute("Order", order);
		return pad;
	}

	/** Pads in a line, each an easy jump from the last. Beside pad N is a ledge with "CoinN" above it. */
	row(stages: number): this {
		for (const order of $range(1, stages)) {
			this.pad(order);
			this.part(`Ledge${order}`, [10, 10, -12 * order]);
			this.copy("Coin", `Coin${order}`, [10, 12, -12 * order]);
		}
		return this;
	}

	script(
		name: string,
		parent: Instance,
		source: string,
		className: "Script" | "LocalScript" | "ModuleScript" = "Script",
	): Script {
		const instance = new Instance(className) as Script & { Source: string };
		[instance.Name, instance.Source, instance.Parent] = [name, source, parent];
		return instance;
	}

	/** A Script in ServerScriptService, whose first line has required `Obby`. */
	serverScript(source: string, name = "Script"): this {
		const head = "local Obby = require(game.ServerScriptService.ObbyServer.Obby) ";
		this.script(
			name,
			this.file.GetService("ServerScriptService"),
			source.find("Obby")[0] === undefined ? source : head + source,
		);
		return this;
	}

	/** Sets attributes of "coins" or "purchases.products.Pet" under ObbySettings, which it makes if need be. */
	set(path: string, attributes: Record<string, AttributeValue>): this {
		addSettings(this.file);
		const section = path
			.split(".")
			.reduce((parent, name) => this.folder(name, parent), settingsOf(this.file, path.split(".")[0])!);
		for (const [name, value] of pairs(attributes)) section.SetAttribute(name, value);
		return this;
	}

	/** The folder of that name, made if need be. */
	folder(name: string, parent: Instance = this.workspace): Instance {
		const folder = parent.FindFirstChild(name) ?? new Instance("Folder");
		[folder.Name, folder.Parent] = [name, parent];
		return folder;
	}

	find<T extends Instance = BasePart>(name: string): T {
		return this.workspace.FindFirstChild(name, true) as T;
	}

	/** The place as its saved file holds it. */
	save(): Place {
		const file = reread(this.file);
		const inFile = (instance: Instance): Instance =>
			instance === this.file ? file : inFile(instance.Parent!).FindFirstChild(instance.Name)!;
		return new Place(file, this.roots.map(inFile));
	}
}

/** A place that is made on first use, and then shared. */
export function placeOf(edit: (studio: Studio) => void, version = () => code): () => Place {
	let place: Place | undefined;
	return () => {
		if (place) return place;
		const studio = new Studio(version());
		edit(studio);
		return (place = studio.save());
	};
}

export const threeStages = placeOf((studio) => studio.row(3));
export const tenStages = placeOf((studio) => studio.row(10));

export const RELEASES = ["0.1", "0.2"];

export function release(version: string): Code {
	return readCode({ file: `${lune.toolsFolder}/releases/${version}/Obby.rbxl`, project: "default.project.json" });
}

export function firstRelease(): Code {
	return release("0.1");
}

export function generated(stages: number, seed: number): Place {
	return placeOf(({ file }) => generateCourse(file, stages, seed))();
}
