/// <reference types="@rbxts/testez/globals" />

import { expectSame, expectText } from "tools/testing/expect";
import { placeOf, type Studio } from "tools/testing/places";
import { World } from "../world";

type Case = readonly [source: string, wanted: string];

const BODY =
	"local player = game.Players:GetPlayers()[1] or game.Players.PlayerAdded:Wait() task.wait(1.5) local body = player.Character ";
const STORES = "local stores = game:GetService('DataStoreService') ";

/** What each must print. */
const RUNS: Case[] = [
	[
		"Instance.new('Part', script).Name = '2' print(script[2], script[2]:FindFirstChild(3), Instance.new('Part', script[2]):FindFirstAncestor(2))",
		"2 nil 2",
	],
	[
		"script:AddTag(7) script:SetAttribute(7, 8) print(script:HasTag('7'), script:GetAttribute('7'), #game.CollectionService:GetTagged(7))",
		"true 8 1",
	],
	[`${STORES} stores:GetDataStore(1, 2):SetAsync(3, 4) print((stores:GetDataStore('1', '2'):GetAsync('3')))`, "4"],
	[`${BODY} print(body.Humanoid.Torso, body.Humanoid.LeftLeg)`, "HumanoidRootPart nil"],
	[
		"local npc = Instance.new('Model') Instance.new('Part', npc).Name = 'Torso' Instance.new('Part', npc).Name = 'Right Leg' local h = Instance.new('Humanoid', npc) print(h.Torso, h.RightLeg)",
		"Torso Right Leg",
	],
	[
		"print(game.RunService:IsServer(), game.lighting, game['Script Context'].ClassName, game.VIPServerOwnerId)",
		"true Lighting ScriptContext 0",
	],
	[
		"local v = Instance.new('IntValue', script) local first = v.parent == script Instance.new('Part', v).Name = 'name' print(first, v.value, v.name.ClassName)",
		"true 0 Part",
	],
	[
		"local w = Instance.new('Weld') w.part1 = workspace.Pad1 print(w.Part1, Instance.new('Model'):GetModelSize())",
		"Pad1 0, 0, 0",
	],
	[
		"local p = Instance.new('Part') p.CustomPhysicalProperties = PhysicalProperties.new(1, 1, 1) p.CustomPhysicalProperties = nil print(p.CustomPhysicalProperties)",
		"nil",
	],
	["local l = Instance.new('TextLabel') l.Font = 'GothamSemibold' print(l.Font.Name)", "GothamMedium"],
	["print(require('@game/ReplicatedStorage/Module'))", "5"],
	[
		`${STORES} print(tostring(stores:GetDataStore('Empty'):GetAsync('key')), select('#', stores:GetOrderedDataStore('Empty'):GetAsync('key')))`,
		"nil 1",
	],
	[
		"print(tostring(script:FindFirstChild('No')), tostring(script:FindFirstChildOfClass('Part')), tostring(script:GetAttribute('No')), tostring(script:WaitForChild('No', 0.1)), tostring(game.Players:GetPlayerFromCharacter(script)))",
		"nil nil nil nil nil",
	],
	[
		"local v = Instance.new('ObjectValue') v.Value = script task.delay(0, function() v.Value = nil end) print(tostring(v.Changed:Wait()))",
		"nil",
	],
	[
		"local e = Instance.new('BindableEvent') e.Event:Connect(function(a, b, c) task.defer(print, a, b, c, nil) end) e:Fire(1, nil, 3, nil)",
		"1 nil 3",
	],
	[
		"local f = Instance.new('BindableFunction') f.OnInvoke = function(_, b) return b, nil end print(f:Invoke(nil, 2))",
		"2 nil",
	],
];

/** The engine's own limits, and what the report says of each. */
const SKIPS: Case[] = [
	[`${BODY} local torso = body:FindFirstChild('Torso') torso.CFrame = CFrame.new()`, "the other rig"],
	[`${BODY} local _ = body.Humanoid.LeftLeg.Position`, "the other rig"],
	[`${BODY} body:WaitForChild('Torso')`, "the other rig"],
	[`${BODY} local _ = body.Tail`, "StarterCharacter"],
	[`${BODY} body:FindFirstChildOfClass('Shirt'):Destroy()`, "no Shirt"],
	[`${BODY} local _ = player.Team.Name`, "no newcomer on a team"],
	[`${BODY} player:loadInstance('Hat')`, "Player.loadInstance is not modelled"],
	[`${BODY} player.Character = Instance.new('Model')`, "A character with no Humanoid"],
	["game:GetService('PointsService'):GetGamePointBalance(1)", "GetGamePointBalance is not modelled"],
	["game.MarketplaceService:GetProductInfo(123, Enum.InfoType.GamePass)", "listing of 123"],
	["game.Players:GetUserIdFromNameAsync('Somebody')", "The user Somebody"],
	["local _ = workspace.Pad1.TouchInterest", "TouchInterest"],
	["RaycastParams.new().FilterType = 'Include'", "FilterType"],
];

/** Real mistakes that look like those. */
const FAILS: Case[] = [
	["local _ = workspace[99]", "99 is not a valid member"],
	["local _ = workspace[nil]", "index must be of type string, got nil"],
	["workspace[script] = 1", "index must be of type string, got Instance"],
	["Instance.new('IntValue').value = 1", "value is not a valid member"],
	["workspace:waitForChild('Pad1')", "waitForChild is not a valid member"],
	["local _ = workspace.Pad1.Selected", "Selected is not a valid member"],
	["workspace.Pad1.Size = nil", "Vector3 expected, got nil"],
	["local _ = tostring(script:AddTag('Nothing'))", "missing argument"],
	["local _ = workspace:FindFirstChild('Torso').CFrame", "attempt to index nil"],
	[`${BODY} body:FindFirstChild('Torso') local _ = player:FindFirstChild('Wallet').Coins`, "attempt to index nil"],
	[
		`${BODY} local _ = body:FindFirstChild('Torso') or body:FindFirstChild('UpperTorso') _ = body:FindFirstChild('Hed').CFrame`,
		"attempt to index nil",
	],
];

function add(className: keyof CreatableInstances, name: string, parent: Instance): Instance {
	const instance = new Instance(className);
	instance.Name = name;
	instance.Parent = parent;
	return instance;
}

function play(edit: (studio: Studio) => void, seconds: number) {
	const world = new World(placeOf((studio) => edit(studio.row(2)))(), { scripts: {} });
	const guest = world.startServer().join(1, { reducedMotion: true });
	world.run(seconds);
	expectSame(world.faults, []);
	return { world, guest, makers: world.makers! };
}

/** All in one place, each in a script of its own. What one prints begins with its number. */
function playAll(cases: Case[]) {
	return play((studio) => {
		const { file } = studio;
		cases.forEach(([source], index) => {
			const head = `local say = print local function print(...) say("#${index}", ...) end `;
			studio.script(`S${index}`, studio.workspace, head + source);
		});
		studio.script("Module", file.GetService("ReplicatedStorage"), "return 5", "ModuleScript");
		add("Team", "Red", file.GetService("Teams"));
		add("Part", "Tail", add("Model", "StarterCharacter", file.GetService("StarterPlayer")));
	}, 7).makers;
}

export = () => {
	it("runs correct Luau", () => {
		const makers = playAll(RUNS);
		expectSame(
			makers.report().filter(({ outcome }) => outcome !== "ran"),
			[],
		);
		expectSame([...makers.output].sort(), RUNS.map(([, wanted], index) => `#${index} ${wanted}`).sort());
	});

	for (const [outcome, cases] of [
		["skipped", SKIPS],
		["failed", FAILS],
	] as const) {
		it(`says ${outcome} where that is the truth`, () => {
			const reports = playAll(cases).report();
			expect(reports.size()).to.equal(cases.size());
			reports.forEach((report, index) =>
				expectText(`${report.outcome} ${report.message}`, `${outcome} ${report.path}:`, cases[index][1]),
			);
		});
	}

	it("gives back just what a RemoteFunction's callback returns", () => {
		const { makers } = play((studio) => {
			studio.serverScript(`local remote = Instance.new("RemoteFunction", workspace)
				remote.OnServerInvoke = function(_, _, count) return unpack({}, 1, count) end`);
			const source = `local remote = workspace:WaitForChild("RemoteFunction")
				print(tostring(remote:InvokeServer(nil, 1)), select("#", remote:InvokeServer(nil, 7)))`;
			studio.script("Client", studio.file.GetService("StarterGui"), source, "LocalScript");
		}, 3);
		expectSame(makers.output, ["nil 7"]);
	});

	it("makes a body of a morph from storage, which stands, touches and is followed by another", () => {
		const { world, guest, makers } = play((studio) => {
			const morph = add("Model", "Morph", studio.file.GetService("ServerStorage"));
			add("Humanoid", "Humanoid", morph);
			for (const name of ["HumanoidRootPart", "Head"]) (add("Part", name, morph) as Part).CFrame = CFrame.identity;
			studio.serverScript(`${BODY} local morph = game.ServerStorage.Morph:Clone()
				workspace.Ledge1.Touched:Once(function(hit) print(hit.Parent, game.Players:GetPlayerFromCharacter(hit.Parent)) end)
				morph:PivotTo(workspace.Ledge1.CFrame + Vector3.yAxis * 6)
				player.Character = morph morph.Parent = workspace body:Destroy()`);
		}, 4);
		const morph = guest.player.Character!;
		const { X, Y, Z } = (morph.FindFirstChild("Head") as Part).Position;
		expectSame([makers.output, [X, Y, Z].map((studs) => math.round(studs))], [["Morph Player1"], [10, 13, -12]]);
		morph.FindFirstChildOfClass("Humanoid")!.Health = 0;
		world.run(7);
		expect(guest.player.Character!.Name).to.equal("Player1");
	});
};
