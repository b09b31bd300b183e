import { setSource } from "tools/util/source";
import { runLuau } from "./bare";
import { placeOf } from "./places";
import { Place } from "tools/engine/place";
import type { Server } from "tools/engine/server";

/** Files as Rojo would sync them. */
function mount(path: string, name: string, parent: Instance): void {
	const isFolder = lune.fs.isDir(path);
	const names = isFolder ? lune.fs.readDir(path) : [];
	const source = !isFolder ? path : names.includes("init.luau") ? `${path}/init.luau` : undefined;
	const instance = new Instance(source === undefined ? "Folder" : "ModuleScript");
	if (source !== undefined) setSource(instance, lune.fs.readFile(source));
	[instance.Name, instance.Parent] = [name, parent];
	for (const child of names) {
		const module = child.match("^(%w+)%.luau$")[0] as string | undefined;
		if (lune.fs.isDir(`${path}/${child}`) || (module !== undefined && module !== "init"))
			mount(`${path}/${child}`, module ?? child, instance);
	}
}

const withLibraries = placeOf(({ file }) => {
	mount("node_modules/@rbxts/profile-store/src", "ProfileStore", file.GetService("ServerStorage"));
	mount("node_modules/@rbxts/lapis/out", "Lapis", file.GetService("ServerStorage"));
});
let place: Place | undefined;

/** A place in which none of our scripts run, with ProfileStore and Lapis, unchanged. Neither ever ships. */
export function libraryPlace(): Place {
	return (place ??= new Place(withLibraries().file, []));
}

function load<T>(server: Server, name: string): T {
	const runtime = 'require(game:GetService("ReplicatedStorage").ObbyRuntime.RuntimeLib)';
	return runLuau(server, `return ${runtime}.import(script, game:GetService("ServerStorage").${name})`);
}

export const profileStoreOn = (server: Server) => load<typeof import("@rbxts/profile-store")>(server, "ProfileStore");
export const lapisOn = (server: Server) => load<typeof import("@rbxts/lapis")>(server, "Lapis");
