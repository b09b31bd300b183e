import type { Survey } from "tools/bot/survey";
import { breath } from "tools/util/breath";
import { isBuilt } from "tools/util/mark";

const SCRIPT_SERVICES = [
	"ServerScriptService",
	"ServerStorage",
	"ReplicatedStorage",
	"ReplicatedFirst",
	"StarterPlayer",
	"StarterGui",
	"StarterPack",
] as const;

export function scriptsOfMaker({ everything }: Survey): LuaSourceContainer[] {
	const elsewhere = SCRIPT_SERVICES.map((name) => game.GetService(name).GetDescendants());
	const scripts: LuaSourceContainer[] = [];
	for (const instances of [everything, ...elsewhere]) {
		for (const instance of instances) {
			breath.take();
			if (instance.IsA("LuaSourceContainer") && !isBuilt(instance)) scripts.push(instance);
		}
	}
	return scripts;
}
