/// <reference types="@rbxts/testez/globals" />
// Each test names the page of Roblox's documentation (create.roblox.com/docs) that it pins down.
import { bareWorld, runLuau } from "tools/testing/bare";
import { expectBetween, expectSame, expectText } from "tools/testing/expect";

const run = <T>(source: string, signals?: "deferred" | "immediate") => {
	const world = bareWorld(undefined, { signals });
	const value = runLuau<T>(world.startServer(), source);
	return { value, faults: world.faults.join("\n") };
};

export = () => {
	describe("strictness", () => {
		const breaches = {
			"workspace.Nope": "not a valid member",
			"workspace.Gravity = 'high'": "number expected, got string",
			"workspace.FallenPartsDestroyHeight = 0": "cannot be written",
			"workspace.SignalBehavior": "not a valid member",
			"Instance.new('Part').Material = Enum.Font.Arial": "no item of Enum.Material",
			"Instance.new('Part').Velocity": "deprecated",
			"Instance.new('Workspace')": "Unable to create",
			"game:GetService('Nope')": "not a valid Service",
			"game:GetService('RunService').PreRender": "client only",
			"workspace.GetChildren()": 'with ":"',
			"workspace:SetAttribute('a b', 1)": "name of an attribute",
			"workspace:SetAttribute('a', {})": "cannot hold a table",
			"wait(1)": "not modelled",
			"Random.new():Shuffle({})": "not modelled",
		};
		for (const [code, message] of pairs(breaches)) {
			it(`fails the run on ${code}, even inside pcall`, () => {
				const statement = code.match(" = ")[0] === undefined ? `local _ = ${code}` : code;
				const { value, faults } = run(`return (pcall(function() ${statement} end))`);
				expect(value).to.equal(false);
				expectText(faults, message);
			});
		}

		it("fails the run on an error in any thread", () => {
			expectText(run("task.delay(1, error, 'boom') return task.wait(2)").faults, "boom");
		});

		it("Instance.WaitForChild: warns of an infinite yield after 5 s, but not with a timeout", () => {
			expectText(run("return workspace:WaitForChild('Never')").faults, "Infinite yield");
			expectSame(run("return workspace:WaitForChild('Never', 9) == nil"), { value: true, faults: "" });
		});
	});

	describe("signals", () => {
		const order = `local log, part = "", Instance.new("Part")
			part.ChildAdded:Connect(function() log ..= "handler " end)
			Instance.new("Folder").Parent = part
			log ..= "script "
			task.wait()
			return log`;

		it("scripting/events/deferred: handlers wait for a resumption point, or run at once", () => {
			expect(run(order, "deferred").value).to.equal("script handler ");
			expect(run(order, "immediate").value).to.equal("handler script ");
		});

		it("scripting/events/deferred: Disconnect drops queued calls, and Destroy lets them run", () => {
			const calls = (ending: string) =>
				run(`local calls, part = 0, Instance.new("Part")
					local connection = part.AttributeChanged:Connect(function() calls += 1 end)
					part:SetAttribute("A", 1) ${ending} part:SetAttribute("A", 2)
					task.wait() return calls`).value;
			expectSame([calls(""), calls("connection:Disconnect()"), calls("part:Destroy()")], [2, 0, 1]);
		});

		it("scripting/events/deferred: a chain of events stops at depth 10", () => {
			const { value, faults } = run(`local counter = Instance.new("IntValue")
				counter.Changed:Connect(function() counter.Value += 1 end)
				counter.Value = 1 task.wait() return counter.Value`);
			expect(value).to.equal(11);
			expectText(faults, "re-entrancy");
		});

		it("CollectionService: signals fire on entering and leaving the game, and storage counts", () => {
			const { value } = run(`local tags, log, part = game:GetService("CollectionService"), "", Instance.new("Part")
				tags:GetInstanceAddedSignal("T"):Connect(function() log ..= "+" end)
				tags:GetInstanceRemovedSignal("T"):Connect(function() log ..= "-" end)
				part:AddTag("T") part.Parent = workspace part.Parent = game:GetService("ServerStorage")
				local count = #tags:GetTagged("T")
				part.Parent = nil task.wait() return log .. count`);
			expect(value).to.equal("+-1");
		});

		it("BasePart.CanTouch: connecting Touched while it is off throws", () => {
			expectText(
				run("local p = Instance.new('Part') p.CanTouch = false return p.Touched:Connect(print)").faults,
				"CanTouch",
			);
		});
	});

	describe("time", () => {
		it("task.wait: resumes on a frame, never early", () => {
			expectBetween(run<number>("return task.wait(0.51)").value, 0.51, 0.51 + 1 / 60);
			expect(run("return task.wait()").value).to.be.near(1 / 60, 1e-9);
		});

		it("Workspace.GetServerTimeNow: is a present-day Unix time, which a CFrame cannot hold", () => {
			const { value } = run<number[]>(
				"task.wait(1) local now = workspace:GetServerTimeNow() return { now, CFrame.new(now, 0, 0).X }",
			);
			expectBetween(value[0], 1.7e9, 2e9);
			expect(value[1]).never.to.equal(value[0]);
		});

		it("is repeatable from its seed, and differs between seeds and servers", () => {
			const draws = (seed: number) => {
				const world = bareWorld(undefined, { seed });
				return [1, 2].map(() =>
					runLuau<string>(world.startServer(), "return math.random() .. game:GetService('HttpService'):GenerateGUID()"),
				);
			};
			expectSame(draws(1), draws(1));
			expect(draws(1)[0]).never.to.equal(draws(1)[1]);
			expect(draws(1)[0]).never.to.equal(draws(2)[0]);
		});

		it("DataModel.BindToClose: callbacks run together, and get 30 s", () => {
			const world = bareWorld();
			const [quick, slow] = [world.startServer(), world.startServer()];
			runLuau(quick, "for _ = 1, 3 do game:BindToClose(function() task.wait(4) end) end return 1");
			runLuau(slow, "return game:BindToClose(function() task.wait(99) end)");
			quick.shutDown();
			slow.shutDown();
			world.run(100);
			expect(quick.stoppedAt).to.be.near(4, 0.1);
			expect(slow.stoppedAt).to.be.near(30, 0.1);
		});
	});

	it("globals/LuaGlobals: each server has its own _G", () => {
		const world = bareWorld();
		runLuau(world.startServer(), "_G.mine = 1 return 1");
		expect(runLuau(world.startServer(), "return _G.mine == nil")).to.equal(true);
	});
};
