// The baseline: the same course, written the way that tutorials teach. Its scripts are Luau, as theirs are.
import { hasTag } from "shared/course/tags";
import { placeOf, type Studio } from "tools/testing/places";
import { Place } from "tools/engine/place";
import { generateCourse } from "tools/place/generate";

const PLAYER_OF = `local function playerOf(hit) return game:GetService("Players"):GetPlayerFromCharacter(hit.Parent) end
local part = script.Parent
`;

const MAIN = `local store = game:GetService("DataStoreService"):GetDataStore("Tutorial")
game:GetService("Players").PlayerAdded:Connect(function(player)
	local stats = Instance.new("Folder") stats.Name = "leaderstats" stats.Parent = player
	local _, saved = pcall(store.GetAsync, store, tostring(player.UserId))
	local data = if type(saved) == "table" then saved else { Stage = 1, Coins = 0, Taken = {} }
	_G[player.UserId] = data
	for _, name in { "Stage", "Coins" } do
		local stat = Instance.new("IntValue") stat.Name = name stat.Value = data[name] stat.Parent = stats
		stat.Changed:Connect(function(value)
			data[name] = value
			pcall(store.SetAsync, store, tostring(player.UserId), data)
		end)
	end
end)`;

const SCRIPTS: Record<string, string> = {
	Checkpoint: `part.Touched:Connect(function(hit)
		local player = playerOf(hit)
		local stage = player and player.leaderstats:FindFirstChild("Stage")
		if stage and stage.Value < part:GetAttribute("Order") then stage.Value = part:GetAttribute("Order") player.RespawnLocation = part end
	end)`,
	Coin: `part.Touched:Connect(function(hit)
		local player = playerOf(hit)
		local data = player and _G[player.UserId]
		if data and not data.Taken[part.Parent.Name] then data.Taken[part.Parent.Name] = true player.leaderstats.Coins.Value += 1 end
	end)`,
	Kill: `part.Touched:Connect(function(hit)
		local humanoid = hit.Parent:FindFirstChild("Humanoid")
		if humanoid and part.Transparency < 1 then humanoid.Health = 0 end
	end)
	local on, off = part:GetAttribute("OnSeconds"), part:GetAttribute("OffSeconds")
	while off do task.wait(on) part.Transparency = 1 task.wait(off) part.Transparency = 0 end`,
	Mover: `local home, offset, seconds = part.CFrame, part:GetAttribute("Offset") or Vector3.new(0, 0, -12), part:GetAttribute("MoveSeconds") or 5
	while task.wait() do
		local angle = os.clock() / seconds * 2 * math.pi
		part.CFrame = home * CFrame.new(offset * (1 - math.cos(angle)) / 2)
		part.AssemblyLinearVelocity = home:VectorToWorldSpace(offset) * math.sin(angle) * math.pi / seconds
	end`,
	Spinner: `local speed = math.rad(part:GetAttribute("DegreesPerSecond"))
	while true do part.CFrame *= CFrame.Angles(0, speed * task.wait(), 0) end`,
	Blinking: `while true do
		task.wait(3) part.Transparency = 1 part.CanCollide = false
		task.wait(1) part.Transparency = 0 part.CanCollide = true
	end`,
	Fading: `part.Touched:Connect(function() task.wait(1) part.CanCollide = false task.wait(2) part.CanCollide = true end)`,
	Conveyor: `while true do part.AssemblyLinearVelocity = part.CFrame.LookVector * part:GetAttribute("Speed") task.wait(0.1) end`,
	JumpPad: `part.Touched:Connect(function(hit) hit.AssemblyLinearVelocity = Vector3.new(0, 90, 0) end)`,
	SpeedPad: `part.Touched:Connect(function(hit) if playerOf(hit) then hit.Parent.Humanoid.WalkSpeed = 32 end end)`,
	Teleporter: `part.Touched:Connect(function(hit) if playerOf(hit) then hit.Parent:PivotTo(part.Parent.Exit.CFrame) end end)`,
};

/** The tutorial's version of the course that `lay` makes. */
export function tutorialPlace(lay: (studio: Studio) => void): Place {
	const { file } = placeOf((studio) => {
		lay(studio);
		for (const root of studio.roots) root.Destroy();
		studio.script("Main", studio.file.GetService("ServerScriptService"), MAIN);
		for (const part of studio.workspace.GetDescendants()) {
			for (const [tag, source] of pairs(SCRIPTS)) if (hasTag(part, tag)) studio.script(tag, part, PLAYER_OF + source);
		}
		studio.roots.clear();
	})();
	return new Place(file, [file.GetService("ServerScriptService"), file.GetService("Workspace")]);
}

export function layGenerated(stages: number): (studio: Studio) => void {
	return ({ file }) => generateCourse(file, stages, 1);
}
