/// <reference types="@rbxts/testez/globals" />
// Each test names the page of Roblox's documentation (create.roblox.com/docs) that it pins down.
import { bareWorld, runLuau } from "tools/testing/bare";
import { expectSame } from "tools/testing/expect";
import { OUTAGE } from "../cloud/cloud";
import type { Realm } from "../realm";

function withPlayer() {
	const world = bareWorld();
	const server = world.startServer();
	const guest = server.join(1, { withoutClient: true });
	world.run(1);
	const head = `local analytics, player = game:GetService("AnalyticsService"), game.Players:GetPlayers()[1]`;
	const run = (code: string) => runLuau(server, `${head} ${code} return true`, 10_000);
	return { world, guest, run, dashboard: world.cloud.dashboard };
}

const withConfigs = (realm: Realm, code: string) =>
	runLuau(realm, `local configs = game:GetService("ConfigService") ${code}`);

export = () => {
	for (const call of [
		`LogCustomEvent(workspace, "A")`,
		`LogCustomEvent(player, "")`,
		`LogCustomEvent(player, "A", 0 / 0)`,
		`LogCustomEvent(player, "A", 1, { CustomField01 = 5 })`,
		`LogCustomEvent(player, "A", 1, { CustomField04 = "x" })`,
		`LogOnboardingFunnelStepEvent(player, 0)`,
		`LogFunnelStepEvent(player, "F", "s", 101)`,
		`LogEconomyEvent(player, Enum.AnalyticsEconomyFlowType.Sink, "Coins", -1, 0, "Shop")`,
	]) {
		it(`classes/AnalyticsService: ${call} is refused`, () => {
			const { world, run } = withPlayer();
			run(`pcall(function() analytics:${call} end)`);
			expect(world.faults.size()).to.equal(1);
		});
	}

	it("analytics/event-types: any minute takes 120 calls, and 20 for each player", () => {
		const { run, dashboard } = withPlayer();
		const log = (count: number) => `for _ = 1, ${count} do analytics:LogCustomEvent(player, "A") end`;
		run(`${log(140)} task.wait(59) ${log(1)} task.wait(2) ${log(1)}`);
		expectSame([dashboard.custom.size(), dashboard.losses], [141, ["too many calls in a minute"]]);
	});

	it("analytics/event-types: 100 event names, and 10 funnels with onboarding", () => {
		const { run, dashboard } = withPlayer();
		run(`for n = 1, 101 do analytics:LogCustomEvent(player, "E" .. n) end
			analytics:LogOnboardingFunnelStepEvent(player, 1)
			for n = 1, 10 do analytics:LogFunnelStepEvent(player, "F" .. n) end`);
		expectSame(dashboard.losses, ["one eventName too many: E101", "one funnel too many: F10"]);
	});

	it("analytics/custom-fields: past 8,000 combinations the values become Other", () => {
		const { run, dashboard } = withPlayer();
		for (const index of $range(1, 7999)) dashboard.takesName("fields", `${index}`);
		run(`for _, value in { "a", "b", "a" } do analytics:LogCustomEvent(player, "A", 1, { CustomField01 = value }) end`);
		expectSame(
			dashboard.custom.map(({ fields }) => fields[0]),
			["a", "Other", "a"],
		);
	});

	it("classes/AnalyticsService promises nothing for a player who has left", () => {
		const { world, guest, run, dashboard } = withPlayer();
		world.clock.after(1, () => guest.leave());
		run(`task.wait(2) analytics:LogCustomEvent(player, "A")`);
		expectSame([dashboard.custom, dashboard.losses], [[], ["its player has left"]]);
	});

	it("production/configs: a snapshot stays as it is until it is refreshed", () => {
		const world = bareWorld();
		world.cloud.configs.publish({ a: 1, b: 1 });
		world.clock.after(5, () => world.cloud.configs.publish({ a: { list: [2] } }));
		const seen = withConfigs(
			world.startServer(),
			`local snapshot, changed = configs:GetConfigAsync(), {}
			for _, key in { "a", "b" } do snapshot:GetValueChangedSignal(key):Connect(function() table.insert(changed, key) end) end
			snapshot.UpdateAvailable:Wait()
			local before, wasOutdated = snapshot:GetValue("a"), snapshot.Outdated
			snapshot:Refresh() task.wait()
			return { before, wasOutdated, snapshot:GetValue("a"), snapshot.Outdated, changed, snapshot:GetValue("c") == nil }`,
		);
		expectSame([seen, world.faults], [[1, true, { list: [2] }, false, ["a"], true], []]);
	});

	it("production/configs: an outage throws only on a server that has never loaded them", () => {
		const world = bareWorld();
		world.cloud.configs.publish({ a: 1 });
		const read = `local ok, snapshot = pcall(configs.GetConfigAsync, configs) return ok and snapshot:GetValue("a")`;
		const early = world.startServer();
		withConfigs(early, read);
		world.cloud.trouble = () => OUTAGE;
		world.cloud.configs.publish({ a: 2 });
		expectSame([withConfigs(early, read), withConfigs(world.startServer(), read)], [1, false]);
	});

	it("production/configs: a testing value is for one server, until it is cleared", () => {
		const world = bareWorld();
		world.cloud.configs.publish({ a: 1 });
		const [first, second] = [world.startServer(), world.startServer()];
		const read = `return configs:GetConfigAsync():GetValue("a")`;
		const tested = withConfigs(first, `configs:SetTestingValue("a", 2) ${read}`);
		const elsewhere = withConfigs(second, read);
		expectSame([tested, elsewhere, withConfigs(first, `configs:ClearTestingValue("a") ${read}`)], [2, 1, 1]);
	});

	it("production/configs: a client cannot ask", () => {
		const world = bareWorld();
		const guest = world.startServer().join(1);
		world.run(2);
		expect(withConfigs(guest.client!, `return (pcall(function() configs:GetConfigAsync() end))`)).to.equal(false);
	});
};
