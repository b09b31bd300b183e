/// <reference types="@rbxts/testez/globals" />

import { expectSame, expectText } from "tools/testing/expect";
import { placeOf, type Studio } from "tools/testing/places";
import { LIMITS } from "../makers/limits";
import { World } from "../world";

/** Plays for a while with one player. */
function play(edit: (studio: Studio) => void, seconds = 3) {
	const world = new World(placeOf((studio) => edit(studio.row(2)))(), { scripts: {} });
	const guest = world.startServer().join(1, { reducedMotion: true });
	world.run(seconds);
	expectSame(world.faults, []);
	return { world, guest, reports: world.makers!.report(), output: world.makers!.output.join("|") };
}

/** Each in a part of its own. Gives what became of them, and what they printed. */
function runAll(sources: string[], seconds?: number) {
	return play(
		(studio) =>
			sources.forEach((source, index) =>
				studio.script("Script", studio.part(`P${index + 1}`, [100 + index * 20, 0, 0]), source),
			),
		seconds,
	);
}

function sorted(cases: Record<string, string>): Array<[string, string]> {
	return [...(cases as unknown as Map<string, string>)].sort(([a], [b]) => a < b);
}

const BODY =
	"local player = game.Players:GetPlayers()[1] or game.Players.PlayerAdded:Wait() task.wait(1.5) local body = player.Character local root = body.HumanoidRootPart ";

export = () => {
	describe("a maker's script", () => {
		const FAILS = sorted({
			"\nscript.Parent.Helth = 0": "Script:2: Helth is not a valid member of Part",
			"script.Parent.Touched:Conect(print)": "Conect is not a valid member of RBXScriptSignal",
			"if true then": "Script:1: Expected 'end'",
			"local a = nil; a.b = 1": "Script:1: attempt to index nil",
			"task.wiat(1)": "attempt to call a nil value",
			"Wiat(1)": "attempt to call a nil value",
			"script.Parent.Position = 5": "Vector3 expected, got number",
			"script.Parent.Position += 1": "Script:1: ",
			"script.Parent:SetNetworkOwner(nil)": "for a loose part",
			"Instance.new('Prat')": "Unable to create",
			"game:GetService('Player')": "not a valid Service",
			"task.delay(1, function() error({}) end)": "Script:1: ",
			"game.Players.LocalPlayer.Character:Destroy()": "attempt to index nil",
			"local _ = Enum.Material.Neno": "Script:1: The enum item 'Neno'",
			"local _ = script.Source": "Source is not a valid member",
			"local function f() return 1 + f() end f()": "stack overflow",
		});
		const SKIPS = sorted({
			"game:GetService('TeleportService'):Teleport(1)": "TeleportService.Teleport is not modelled",
			"pcall(function() game.HttpService:GetAsync('http://localhost') end)": "HttpService.GetAsync is not modelled",
			"Instance.new('HingeConstraint')": "A new HingeConstraint",
			"Instance.new('LinearVelocity').VelocityConstraintMode = 'Line'": "along a Line",
			"Instance.new('BodyGyro')": "A new BodyGyro",
			"script.Parent:resize(Enum.NormalId.Top, 1)": "Part.resize is not modelled",
			"Random.new():NextUnitVector()": "NextUnitVector",
			"DateTime.fromIsoDate('x')": "DateTime.fromIsoDate",
			"UserSettings()": "The global UserSettings",
			"require(1234)": "will not run require(1234)",
			[`${BODY} body:WaitForChild("Animate")`]: 'own "Animate"',
			[`${BODY} local _ = body.Torso`]: "the other rig",
			"settings() local made = Instance.new('Folder', workspace) made.Name = 'Made' _G.help = print": "settings",
			"task.wait(1) local _ = workspace.Made": "which was skipped",
			"task.wait(1) _G.help()": "which was skipped",
			"workspace:WaitForChild('Made')": "but was skipped",
		});
		for (const [outcome, cases] of [
			["failed", FAILS],
			["skipped", SKIPS],
		] as const) {
			it(`has ${outcome} where that is the truth`, () => {
				runAll(
					cases.map(([source]) => source),
					7,
				).reports.forEach((report, index) => {
					expectText(`${report.outcome} ${report.message}`, `${outcome} ${report.path}:`);
					expectText(report.message, cases[index][1]);
				});
			});
		}

		it("loses some of what an UnreliableRemoteEvent carries, and all that is too large", () => {
			const { output } = play((studio) => {
				studio.serverScript(`local remote = Instance.new("UnreliableRemoteEvent", workspace) local count = 0
					remote.OnServerEvent:Connect(function(_, text) count += #text end) task.wait(3) print(count)`);
				studio.script(
					"Sender",
					studio.file.GetService("StarterGui"),
					`local remote = workspace:WaitForChild("UnreliableRemoteEvent")
					for _ = 1, 20 do remote:FireServer("x") end remote:FireServer(("x"):rep(1001))`,
					"LocalScript",
				);
			}, 4);
			expect(output).to.equal("18");
		});

		const PRINTS = sorted({
			"local s = game:GetService('DataStoreService'):GetDataStore('Mine') s:SetAsync(12, 5) print(s:GetAsync('12') + s:GetAsync(12), Enum.RaycastFilterType.Blacklist.Name, BrickColor.new('Nope'))":
				"10 Exclude Medium stone grey",
			"print(coroutine.resume(coroutine.create(error), 'oops'))": "false oops",
			"print(pcall(function() return workspace.Nope end) == false, nil, undefined)": "true nil nil",
			"local v = Vector3.new(3, 4, 0) print(v.magnitude, (v * 2).x, v.unit.y > 0, v:lerp(v, 1).z, ({ x = 7 }).x)":
				"5 6 true 0 7",
			"print((CFrame.new(1, 2, 3) * CFrame.new(1, 0, 0)):inverse().p.x, `{script.Parent.Size.y}{ ({ p = '}' }).p }`)":
				"-2 1}",
			"local t = {} function t.x<T>(a: T, ...): (T, { (number) -> () }?) (t).p = 2 return a end t.x(1) print(t.p)": "2",
			"local p = script.Parent:clone() p.Name = 5 p.Script:remove() print(p.className, p.Name, #p:children(), game:service('Players') == game.Players, game.Workspace == Workspace)":
				"Part 5 0 true true",
			"local c = game.Players.PlayerAdded:connect(print) c:disconnect() spawn(function() delay(0, function() print(c.connected, wait() > 0.03) end) end)":
				"false true",
			"local p = script.Parent p.Orientation = Vector3.new(0, 90, 0) p.BrickColor = BrickColor.new('Really red') print(math.round(p.CFrame.LookVector.X), p.Color, p.BrickColor)":
				"-1 1, 0, 0 Really red",
			"local v = Instance.new('NumberValue') local t = game.TweenService:Create(v, TweenInfo.new(0.5, 'Linear', 'In', 1, true), { Value = 10 }) t:Play() task.wait(1.25) local midway = v.Value t.Completed:Wait() print(math.round(midway), v.Value)":
				"5 0",
			"local p = Instance.new('Part', workspace) p.Position = script.Parent.Position + Vector3.yAxis * 20 game.Debris:AddItem(p, 2) task.wait(1.5) local y = p.Position.Y task.wait(1) print(math.round(y * 10), p.Parent)":
				"6 nil",
			"local a, b = script.Parent, Instance.new('Part', workspace) local w = Instance.new('Weld', a) w.Part0, w.Part1, w.C0 = a, b, CFrame.new(0, 5, 0) a.CFrame += Vector3.yAxis task.wait(1) print(b.Position.Y - a.Position.Y)":
				"5",
			"local e, f = Instance.new('BindableEvent'), Instance.new('BindableFunction') f.OnInvoke = function(n) return n + 1 end e.Event:Connect(function(t) print(f:Invoke(t.n)) end) e:Fire({ n = 1 })":
				"2",
			[`${BODY} local y, v = root.Position.Y, Instance.new("BodyVelocity") v.Velocity, v.MaxForce, v.Parent = Vector3.yAxis * 20, Vector3.one * 1e6, root task.wait(1) print(math.abs(root.Position.Y - y - 18) < 3)`]:
				"true",
			[`${BODY} body.Humanoid.StateChanged:Once(function(_, state) print(state.Name) end) body.Humanoid.Jump = true`]:
				"Jumping",
			"local a, b = script.Parent, Instance.new('Part', workspace) b.Anchored = true local w = Instance.new('WeldConstraint', a) w.Part0, w.Part1 = a, b a.Position += Vector3.yAxis print(b.Position.Y)":
				"0",
			[`${BODY} local tool = Instance.new("Tool") tool.Equipped:Connect(function() print("held") end) body.Humanoid:EquipTool(tool) print("bare")`]:
				"bare",
			"local t = game.TweenService:Create(script.Parent, TweenInfo.new(1, 'Linear', 'In', 0, false, 1), { Transparency = 1 }) t:Play() t:Pause() local first = t.PlaybackState task.wait(1.5) print(first.Name, t.PlaybackState.Name)":
				"Delayed Playing",
			"local p = script.Parent p:GetPropertyChangedSignal('Position'):Connect(function() print('moved') end) p:PivotTo(p.CFrame + Vector3.yAxis) task.wait() print('then') p.CFrame += Vector3.yAxis":
				"then|moved",
			[`${BODY} local y = root.Position.Y body.Head.Position += Vector3.yAxis * 9 print(root.Position.Y - y, body.Head.Position.Y - y > 9)`]:
				"0 true",
			[`${BODY} Instance.new("ForceField", root) body.Humanoid:TakeDamage(50) print(body.Humanoid.Health)`]: "100",
			[`${BODY} local p = RaycastParams.new() local function hit() return workspace:Raycast(root.Position + Vector3.yAxis * 9, Vector3.yAxis * -20, p).Instance.Parent == body end local first = hit() p.CollisionGroup = "Players" print(first, hit())`]:
				"true false",
			[`${BODY} body.Humanoid.Died:Once(function() print("died") end) body:BreakJoints()`]: "died",
			[`${BODY} workspace.Pad1.TouchEnded:Once(function() print(root.Position.Y > 2) end) root.Velocity = Vector3.yAxis * 60 task.wait(0.9) body:MoveTo(script.Parent.Position)`]:
				"true",
			[`${BODY} local tool = Instance.new("Tool", player.Backpack) tool.RequiresHandle = false tool.Activated:Connect(function() print(tool.Parent == body) end) body.Humanoid:EquipTool(tool) tool:Activate() body.Humanoid:LoadAnimation(Instance.new("Animation")):Play()`]:
				"true",
		});
		for (const [source, wanted] of PRINTS) {
			it(`runs ${source.sub(-70)}`, () => {
				const { reports, output } = runAll([source], 3.5);
				expectSame([reports[0].message, output], ["", wanted]);
			});
		}
	});

	it("scripting/locations: scripts run where and when Roblox runs them", () => {
		const { world } = play((studio) => {
			const service = (name: string) => studio.file.GetService(name as "Workspace");
			const say = (name: string, parent: Instance, className?: "LocalScript") =>
				studio.script(name, parent, "print(script.Name)", className);
			for (const name of ["ServerStorage", "ReplicatedStorage", "Lighting"]) say("never", service(name));
			say("never", studio.workspace, "LocalScript");
			(say("context", service("ReplicatedStorage")) as Writable<Script>).RunContext = Enum.RunContext.Server;
			say("first", service("ReplicatedFirst"), "LocalScript");
			say("gui", service("StarterGui"), "LocalScript");
			say("pack", service("StarterPack"));
			say("body", service("StarterPlayer").FindFirstChild("StarterCharacterScripts")!, "LocalScript");
			say("woken", studio.workspace).Disabled = true;
			studio.script("Module", service("ReplicatedStorage"), "print('module') return {}", "ModuleScript");
			studio.script(
				"Ticker",
				studio.workspace,
				"workspace:GetAttributeChangedSignal('A'):Connect(function() print('never') end) task.wait(2) print('never')",
			);
			studio.script(
				"Boss",
				studio.workspace,
				"require(game.ReplicatedStorage.Module) require(game.ReplicatedStorage.Module) task.wait(1) workspace.Ticker.Disabled = true workspace:SetAttribute('A', 1) workspace.woken.Enabled = true",
			);
		});
		expect(world.makers!.output.sort().join(" ")).to.equal("body context first gui module pack woken");
	});

	it("a LocalScript in StarterGui has its body, keeps its GUI, and can ask the server", () => {
		const { output } = play((studio) => {
			studio.script(
				"Server",
				studio.workspace,
				"local f = Instance.new('RemoteFunction') f.OnServerInvoke = function(_, n) return n + 1, nil, 'b' end f.Parent = game.ReplicatedStorage",
			);
			const source = `local gui, body = Instance.new("ScreenGui", script.Parent), game.Players.LocalPlayer.Character
				local a, _, b = game.ReplicatedStorage.RemoteFunction:InvokeServer(4) task.wait(1) print(a, b, body, gui.Parent)`;
			studio.script("Client", studio.file.GetService("StarterGui"), source, "LocalScript");
		});
		expect(output).to.equal("5 b Player1 PlayerGui");
	});

	describe("containment", () => {
		it("leaves no way to the host", () => {
			const { output } = runAll([
				`local found = {}
				local function try(name, get) local ok, value = pcall(get) if ok and value ~= nil then table.insert(found, name) end end
				for _, name in { "fs", "process", "net", "luau", "roblox" } do try(name, function() return require("@lune/" .. name) end) end
				try("file", function() return require("./tools/loader") end)
				try("getfenv", function() return getfenv(0) end)
				try("loadstring", function() return loadstring("return 1") end)
				try("lune", function() return lune or _G.lune or shared.lune or io or load or dofile or _VERSION end)
				try("os", function() return os.getenv or os.exit or os.execute or os.remove end)
				try("stack", function() return debug.info(2, "f") or debug.info(coroutine.running(), 1, "sf") end)
				for _, value in { game, script, game.Changed, TweenInfo.new(), Vector3.one, Enum.Material } do
					try("metatable", function() return getmetatable(value).realm or getmetatable(value).members or getmetatable(value).__index end)
				end
				try("source", function() local m = Instance.new("ModuleScript") m.Source = "return 1" return m end)
				try("tamper", function() Enum.Material = 1 return 1 end)
				try("tamper", function() getmetatable(Enum).__index = print return 1 end)
				try("tamper", function() getmetatable(task).__index = print return 1 end)
				try("tamper", function() getmetatable("").__index = {} return 1 end)
				print("found:" .. table.concat(found, ","))`,
			]);
			expect(output).to.equal("found:");
		});

		const RUNAWAYS = sorted({
			"while true do end": "without yielding",
			"repeat pcall(function() while true do end end) until false": "without yielding",
			"local function f(): () pcall(f) pcall(f) end f()": "without yielding",
			"local function f() task.defer(f) task.defer(f) end f()": "stopped",
			"while true do script:Clone().Parent = workspace task.wait() end": "stopped",
			"for i = 1, 1e7 do print(i) end": "lines in a second",
			"local s = 'x' while true do s ..= s end": "MB at once",
			"local t = {} while task.wait() do table.insert(t, buffer.create(2 ^ 25)) end": "it took the most",
			"local _ = ('x'):rep(2 ^ 30)": "more than 64 MB",
		});
		for (const [source, message] of RUNAWAYS) {
			it(`stops and names ${source}`, () => {
				const limits = { ...LIMITS };
				[LIMITS.secondsWithoutYield, LIMITS.workSeconds, LIMITS.threadsPerSecond] = [
					message === "without yielding" ? 0.3 : 60,
					60,
					2000,
				];
				const [, played] = pcall(() => runAll([source, "task.wait(2) print('alive')"]));
				for (const [name, value] of pairs(limits)) LIMITS[name] = value;
				const { reports, guest, world } = played as ReturnType<typeof runAll>;
				expectText(reports[0].message, message);
				expectSame(
					[reports[1].outcome, guest.client!.avatar.isReady(), world.makers!.output.size() <= 200],
					["ran", true, true],
				);
			});
		}
	});
};
