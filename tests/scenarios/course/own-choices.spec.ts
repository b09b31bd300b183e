/// <reference types="@rbxts/testez/globals" />
import { runLuau } from "tools/testing/bare";
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { everyWarning, onChat, onJoin, withScripts } from "tools/testing/luau";
import { placeOf, threeStages } from "tools/testing/places";
import { type Obby, scenarios, type TestConfig } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

const onBody = (body: string) => onJoin(`player.CharacterAdded:Connect(function(body) ${body} end)`);
const playMenu = withScripts(`game.Players.CharacterAutoLoads = false ${onChat("player:LoadCharacterAsync()")}`);
const ownRespawn = withScripts(
	onBody(`body:WaitForChild("Humanoid").Died:Connect(function() task.wait(5) player:LoadCharacterAsync() end)`),
);
const spawning = (values: Partial<TestConfig["spawning"]>) => ({
	config: (config: TestConfig) => (config.spawning = { ...config.spawning, ...values }),
});

/** The seconds after a death at which each new body came. */
function bodiesAfterDeath(obby: Obby, visitor: Visitor): number[] {
	const [diedAt, seconds] = [obby.clock.now, new Array<number>()];
	visitor.guest.node.signal("CharacterAdded").connect(() => seconds.push(math.floor(obby.clock.now - diedAt)));
	visitor.humanoid().Health = 0;
	obby.run(12);
	return seconds;
}

export = () => {
	const scenario = scenarios(it, threeStages);

	for (const theirsFirst of [true, false]) {
		scenario(
			`a Play menu is told of its setting, and then has its way (their script ${theirsFirst ? "first" : "last"})`,
			(obby) => {
				obby.seed({ Checkpoint: 3 });
				obby.start({ theirsFirst });
				obby.run(1);
				obby.join().leave();
				expectText(everyWarning(obby), "CharacterAutoLoads is off", "spawnOnJoin");

				const server = obby.start({ theirsFirst, ...spawning({ spawnOnJoin: false }) });
				const visitor = obby.arrive();
				obby.run(15);
				expect(visitor.player.Character).to.equal(undefined);
				visitor.guest.chat("play");
				expectSame(
					[visitor.waitUntilStanding().standsOn(), bodiesAfterDeath(obby, visitor), server.warnings()],
					["Pad3", [1], []],
				);
			},
			playMenu,
		);
	}

	scenario(
		"a script that respawns is told of its setting, and then gives the only body",
		(obby) => {
			const first = obby.join().dropOn("Pad2");
			bodiesAfterDeath(obby, first);
			expectText(everyWarning(obby), "respawnOnDeath");
			const visitor = obby.rejoin(first, spawning({ respawnOnDeath: false }));
			expectSame([bodiesAfterDeath(obby, visitor), visitor.standsOn(), obby.server().warnings()], [[5], "Pad2", []]);
		},
		ownRespawn,
	);

	scenario("with both settings off, Roblox's own spawning serves", (obby) => {
		obby.seed({ Checkpoint: 2 });
		obby.start(spawning({ spawnOnJoin: false, respawnOnDeath: false }));
		const visitor = obby.join();
		expectSame([bodiesAfterDeath(obby, visitor), visitor.standsOn()], [[1], "Pad2"]);
	});

	scenario(
		"RespawnTime counts, from the place or from a script, unless the setting says otherwise aloud",
		(obby) => {
			const visitor = obby.join();
			expectSame(bodiesAfterDeath(obby, visitor), [3]);
			runLuau(obby.server(), "game.Players.RespawnTime = 5 return 1");
			expectSame([bodiesAfterDeath(obby, visitor), everyWarning(obby)], [[5], ""]);
			expectSame(bodiesAfterDeath(obby, obby.rejoin(visitor, spawning({ respawnSeconds: 2 }))), [2]);
			expectText(everyWarning(obby), "RespawnTime is 3", "respawnSeconds is 2");
		},
		placeOf((studio) => (studio.row(3).file.GetService("Players").RespawnTime = 3)),
	);

	scenario(
		"a body stays in a script's collision group, and is nobody's obstacle",
		(obby) => {
			const [visitor, other] = [obby.join(), obby.join(2)];
			const groupOf = ({ player }: Visitor) => (player.Character!.FindFirstChild("Head") as BasePart).CollisionGroup;
			expectSame([groupOf(visitor), groupOf(other), everyWarning(obby)], ["Vip", "Players", ""]);
			expect(groupOf(obby.rejoin(other, spawning({ passThroughPlayers: false })))).to.equal("Default");
		},
		withScripts(`game:GetService("PhysicsService"):RegisterCollisionGroup("Vip")
			${onBody(`for _, part in body:GetChildren() do if part:IsA("BasePart") and player.UserId == 1 then part.CollisionGroup = "Vip" end end`)}`),
	);

	for (const side of ["server", "client"]) {
		scenario(`gear on the ${side} flies a player far down, and up again`, (obby) => {
			const visitor = obby.join();
			const deaths = visitor.countDeaths();
			const lowest = runLuau<number>(
				side === "server" ? obby.server() : visitor.client(),
				`local root = game.Players:GetPlayers()[1].Character.HumanoidRootPart
				local gear = Instance.new("BodyVelocity") gear.MaxForce = Vector3.one * 1e6 gear.Parent = root
				gear.Velocity = Vector3.new(-60, 0, 0) task.wait(3)
				gear.Velocity = Vector3.new(0, -40, 0) task.wait(2)
				local lowest = root.Position.Y
				gear.Velocity = Vector3.new(0, 40, 0) task.wait(2) gear:Destroy() return lowest`,
			);
			expectBetween(lowest, -80, -50);
			expect(deaths()).to.equal(0);
			obby.run(1.6);
			expect(deaths()).to.equal(1);
		});
	}

	scenario(
		"a morph keeps its place and its pads, and respawns",
		(obby) => {
			const visitor = obby.join().dropOn("Coin1");
			visitor.guest.chat("morph");
			obby.run(3);
			expectSame([visitor.player.Character!.Name, visitor.standsOn()], ["Morph", "Ledge1"]);
			expectSame([visitor.dropOn("Pad2").dieAndRespawn().standsOn(), everyWarning(obby)], ["Pad2", ""]);
		},
		withScripts(
			onChat(`local old = player.Character old.Archivable = true
				local morph = old:Clone() morph.Name = "Morph" player.Character = morph morph.Parent = workspace old:Destroy()`),
		),
	);

	scenario("a body that dies while it is still loading is followed by another", (obby) => {
		obby.start({ ...spawning({ respawnSeconds: 0 }) });
		runLuau(
			obby.server(),
			`${onJoin(`player.CharacterAdded:Once(function(body) body.Humanoid.Health = 0 end)`)} return 1`,
		);
		expect(obby.join(1, { parentFirst: true, slowLoadSeconds: 3 }).standsOn()).to.equal("Pad1");
	});
};
