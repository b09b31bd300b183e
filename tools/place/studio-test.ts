import { MARK } from "tools/util/mark";
import { setSource } from "tools/util/source";
import { CARRIED_CODE, LINE_MARK, SAYS } from "tools/util/studio-test";

const PLUGIN = `game:GetService("ReplicatedStorage"):WaitForChild("${CARRIED_CODE}").out.lune.tools.plugin`;

const JOIN_THE_TEST = `if not game:IsLoaded() and game:GetService("RunService"):IsClient() then
	game.Loaded:Wait()
end
require(${PLUGIN}.main).start()
`;

/** What Studio runs once it has opened the copy. Studio also logs this text, so the mark must not stand in it whole. */
export const RUN_SCRIPT = `local function say(text)
	print("${LINE_MARK.sub(1, 1)}" .. "${LINE_MARK.sub(2)}" .. text)
end

say("${SAYS.began}")
-- A test that starts while Studio is still settling may end with no result.
task.wait(4)
local ran, result = pcall(function()
	return require(${PLUGIN}.trial.run).runWholeTest()
end)
local report = if ran then result.text else "The test could not be loaded: " .. tostring(result)
for _, line in string.split(report, "\\n") do
	say("${SAYS.line}" .. line)
end
say(if ran and result.passed then "${SAYS.passed}" else "${SAYS.failed}")
`;

function addFolder(parent: Instance): Folder {
	const folder = new Instance("Folder");
	folder.Name = CARRIED_CODE;
	folder.SetAttribute(MARK, true);
	folder.Parent = parent;
	return folder;
}

function addStarter(className: "Script" | "LocalScript", parent: Instance): void {
	setSource(new Instance(className), JOIN_THE_TEST).Parent = addFolder(parent);
}

/** Puts the plugin's code into a copy of a place, with scripts that start it on both sides of a play-test. */
export function carryTest(place: DataModel, pluginCode: string): void {
	const [plugin] = lune.roblox.deserializeModel(lune.fs.readFile(pluginCode));
	const code = addFolder(place.GetService("ReplicatedStorage"));
	for (const child of plugin.GetChildren()) child.Parent = code;

	addStarter("Script", place.GetService("ServerScriptService"));
	// The game's own client is there, so the folder is too.
	addStarter("LocalScript", place.GetService("StarterPlayer").FindFirstChildOfClass("StarterPlayerScripts")!);
}
