/// <reference types="@rbxts/testez/globals" />
// Each test names the page of Roblox's documentation (create.roblox.com/docs) that it pins down.
import { bareWorld, runLuau } from "tools/testing/bare";
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import type { Studio } from "tools/testing/places";
import { Visitor } from "tools/testing/visitor";
import type { GuestOptions } from "../guest";

function enter(edit?: (studio: Studio) => void, options: GuestOptions = {}) {
	const world = bareWorld((studio) => {
		studio.part("Floor", [0, 0, 0], [200, 1, 200]);
		studio.part("Spawn", [0, 0.01, 0], [1, 1, 1], "SpawnLocation");
		edit?.(studio);
	});
	const server = world.startServer();
	const visitor = new Visitor(server.join(1, options)).waitUntilStanding();
	visitor.client().avatar.teleport(vec.create(0, 0.01, 0));
	world.run(0.2);
	return { world, server, visitor, feet: () => visitor.client().avatar.body!.feet };
}

export = () => {
	describe("movement", () => {
		it("Humanoid.WalkSpeed, JumpPower and Workspace.Gravity: 16 studs a second, 7.2 high, 0.54 s", () => {
			const { world, visitor, feet } = enter();
			visitor.walk([1, 0], 2);
			expectBetween(feet().x, 31.5, 32.1);
			visitor.walk([0, 0], 1 / 60, true);
			const jumpedAt = world.clock.now;
			let highest = 0;
			world.runUntil(() => (highest = math.max(highest, feet().y)) > 0 && visitor.standsOn() !== undefined, 2);
			expectBetween(highest, 7.1, 7.3);
			expectBetween(world.clock.now - jumpedAt, 0.51, 0.57);
		});

		it("is stopped by a turned wall, and slides along it", () => {
			const { visitor, feet } = enter((studio) => {
				studio.part("Wall", [0, 10, 0], [1, 10, 90]).CFrame = new CFrame(10, 5, 0).mul(
					CFrame.Angles(0, math.pi / 4, 0),
				);
			});
			visitor.walk([1, 0], 2);
			expectBetween(feet().x - feet().z, 7, 10 - math.sqrt(0.5));
			expectBetween(feet().z, 5, 30);
		});

		it("walks up a wedge, and climbs a truss", () => {
			const { visitor, feet } = enter((studio) => {
				studio.part("Ramp", [0, 10, 15], [6, 10, 20], "WedgePart");
				studio.part("Truss", [0, 30, 26], [2, 20, 2], "TrussPart");
			});
			visitor.walk([0, 1], 15 / 16);
			expectBetween(feet().y, 5, 5.6);
			visitor.walk([0, 1], 2);
			expectBetween(feet().y, 22, 28);
		});

		it("BasePart.AssemblyLinearVelocity: a floor's velocity carries a rider, and its CFrame does not", () => {
			const { world, visitor, feet } = enter();
			visitor.walk([1, 0], 0.5).walk([0, 0], 0.2);
			const [floor, start] = [visitor.find("Floor"), feet()];
			floor.Position = floor.Position.add(new Vector3(5, 0, 0));
			world.run(1);
			expect(feet()).to.equal(start);
			floor.AssemblyLinearVelocity = new Vector3(0, 0, 10);
			world.run(1);
			expectBetween(feet().z, 9, 10);
		});

		it("BasePart.Touched: comes in bursts from movement, and never from a CFrame", () => {
			const { world, visitor } = enter((studio) => (studio.part("Zone", [20, 6, 0], [4, 6, 4]).CanCollide = false));
			const [zone, root] = [visitor.find("Zone"), visitor.humanoid().RootPart!];
			const limbs = new Set<string>();
			zone.Touched.Connect(({ Name }) => limbs.add(Name));
			root.CFrame = new CFrame(20, 3, 0);
			world.run(1);
			zone.Position = new Vector3(40, 3, 0);
			world.run(1);
			zone.Position = new Vector3(20, 3, 0);
			world.run(1);
			expect(limbs.size()).to.equal(0);
			visitor.walk([-1, 0], 0.5).walk([1, 0], 0.7);
			expect(limbs.has("LeftFoot") && limbs.has("Handle")).to.equal(true);
		});
	});

	describe("spawning", () => {
		it("Player.LoadCharacterAsync: CharacterAdded comes before parenting, and the move to the spawn last", () => {
			const { server } = enter();
			const log = runLuau(
				server,
				`local player, log = game:GetService("Players"):GetPlayers()[1], {}
				player.CharacterAdded:Connect(function(character)
					table.insert(log, character.Parent == nil)
					character:PivotTo(CFrame.new(90, 3, 0))
				end)
				player:LoadCharacterAsync()
				table.insert(log, player.Character:GetPivot().X < 1)
				return log`,
			);
			expectSame(log, [true, true]);
		});

		it("Player.RespawnLocation: is passed over unless it is an enabled, neutral spawn", () => {
			const { world, visitor } = enter((studio) => studio.part("Far", [50, 0.01, 0], [1, 1, 1], "SpawnLocation"));
			const far = visitor.find<SpawnLocation>("Far");
			visitor.player.RespawnLocation = far;
			const respawnX = () => {
				visitor.humanoid().Health = 0;
				world.run(7);
				return math.round(visitor.humanoid().RootPart!.Position.X / 50);
			};
			expect(respawnX()).to.equal(1);
			far.Enabled = false;
			expect(respawnX()).to.equal(0);
		});

		it("ForceField: stops TakeDamage, but not a write to Health", () => {
			const humanoid = enter().visitor.humanoid();
			humanoid.TakeDamage(30);
			expect(humanoid.Health).to.equal(100);
			humanoid.Health = 5;
			expect(humanoid.Health).to.equal(5);
		});
	});

	describe("replication", () => {
		it("projects/client-server: runs one way, and late", () => {
			const { world, visitor } = enter(undefined, { latencySeconds: 0.2 });
			visitor.find("Floor").Transparency = 0.5;
			visitor.sees("Floor")!.Reflectance = 1;
			world.run(0.1);
			expect(visitor.sees("Floor")!.Transparency).to.equal(0);
			world.run(0.2);
			expect(visitor.sees("Floor")!.Transparency).to.equal(0.5);
			expect(visitor.find("Floor").Reflectance).to.equal(0);
			expect(visitor.client().game.FindFirstChild("ServerScriptService")).to.equal(undefined);
		});

		it("scripting/events/remote: arguments are copied, calls queue for a listener, and sides are kept", () => {
			const { world, server, visitor } = enter();
			runLuau(
				server,
				`local remote, sent = Instance.new("RemoteEvent", workspace), { n = 1, hidden = game:GetService("ServerStorage") }
				remote:FireAllClients(sent) sent.n = 2 return task.wait(1)`,
			);
			expectSame(runLuau(visitor.client(), "return (workspace.RemoteEvent.OnClientEvent:Wait())"), { n: 1 });
			runLuau(visitor.client(), "return workspace.RemoteEvent:FireAllClients()");
			expectText(world.faults[0], "server only");
		});

		it("workspace/streaming: parts leave and return without the client's edits; only Atomic models go whole", () => {
			const { world, visitor } = enter(
				(studio) => {
					for (const mode of ["Atomic", "Nonatomic"] as const) {
						const model = new Instance("Model");
						[model.Name, model.ModelStreamingMode, model.Parent] = [
							mode,
							Enum.ModelStreamingMode[mode],
							studio.workspace,
						];
						studio.part(`In${mode}`, [90, 1, 0]).Parent = model;
					}
				},
				{ streamRadius: 40 },
			);
			const goTo = (x: number) => {
				visitor.client().avatar.teleport(vec.create(x, 0, 5));
				world.run(1);
			};
			expect(visitor.sees("Atomic")).to.equal(undefined);
			expect(visitor.sees("Nonatomic")!.GetChildren().size()).to.equal(0);
			goTo(80);
			const part = visitor.sees("InAtomic")!;
			part.Transparency = 1;
			goTo(0);
			expect(visitor.sees("InAtomic")).to.equal(undefined);
			goTo(80);
			expect(visitor.sees("InAtomic")).to.equal(part);
			expect(part.Transparency).to.equal(0);
		});
	});
};
