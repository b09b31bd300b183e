/// <reference types="@rbxts/testez/globals" />
// Each test names the page of Roblox's documentation (create.roblox.com/docs) that it pins down.
import { bareWorld, runLuau } from "tools/testing/bare";
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { LOST_REPLY } from "../cloud/cloud";
import { decodeJson, encodeJson } from "../cloud/json";
import { Dice } from "tools/util/dice";
import type { Server } from "../server";

const withStore = <T>(server: Server, code: string, seconds?: number) =>
	runLuau<T>(server, `local store = game:GetService("DataStoreService"):GetDataStore("S") ${code}`, seconds);

export = () => {
	for (const value of [
		"{ 1, x = 2 }",
		"{ [1] = 1, [3] = 3 }",
		"{ [5] = true }",
		"0 / 0",
		"'\\255'",
		"workspace",
		"Vector3.one",
		"string.rep('x', 4194304)",
	]) {
		it(`data-stores/versioning-listing-and-caching: ${value} cannot be stored`, () => {
			const world = bareWorld();
			expect(withStore(world.startServer(), `return (pcall(store.SetAsync, store, "k", ${value}))`)).to.equal(false);
			expect(world.faults.size()).to.equal(1);
			expect(world.cloud.storage.read("S", "k")).to.equal(undefined);
		});
	}

	it("brings numbers, text and buffers back exactly", () => {
		const dice = new Dice(7);
		for (const size of $range(0, 40)) {
			const bytes = buffer.create(size);
			for (const index of $range(0, size - 1)) buffer.writeu8(bytes, index, dice.integer(0, 255));
			const plain = {
				n: dice.between(-1, 1) * 10 ** dice.integer(-20, 20),
				s: `"\\\n${utf8.char(dice.integer(1, 0x2fff))}`,
				t: [[], false],
			};
			expectSame(decodeJson(encodeJson(plain)), plain);
			expect(buffer.tostring(decodeJson(encodeJson(bytes)) as buffer)).to.equal(buffer.tostring(bytes));
		}
	});

	it("GlobalDataStore.UpdateAsync: runs the transform again after another server's write", () => {
		const world = bareWorld();
		const add =
			"task.spawn(store.UpdateAsync, store, 'k', function(n) _G.runs = (_G.runs or 0) + 1 return (n or 0) + 1 end) return 1";
		const servers = [world.startServer(), world.startServer()];
		for (const server of servers) withStore(server, add);
		world.run(1);
		expect(world.cloud.storage.read("S", "k")).to.equal(2);
		expectSame(
			servers.map((server) => runLuau<number>(server, "return _G.runs")),
			[1, 2],
		);
	});

	it("GlobalDataStore.UpdateAsync: nil writes nothing, a yield is refused, and omitted user ids are erased", () => {
		const world = bareWorld();
		const ids = withStore(
			world.startServer(),
			`store:SetAsync("k", 1, { 7 })
			store:UpdateAsync("k", function() end)
			local _, before = store:GetAsync("k")
			local _, after = store:UpdateAsync("k", function(n) return n + 1 end)
			pcall(store.UpdateAsync, store, "k", function() task.wait() return 9 end)
			return { #before:GetUserIds(), #after:GetUserIds() }`,
		);
		expectSame(ids, [1, 0]);
		expect(world.cloud.storage.read("S", "k")).to.equal(2);
		expectText(world.faults[0], "yielded");
	});

	it("data-stores/error-codes-and-limits: a write that throws may have landed, or may land yet", () => {
		const world = bareWorld();
		const server = world.startServer();
		for (const [key, landsAfter] of pairs({ now: 0, later: 5 })) {
			world.cloud.trouble = () => ({ ...LOST_REPLY, landsAfter });
			expect(withStore(server, `return (pcall(store.SetAsync, store, "${key}", 1))`)).to.equal(false);
			expect(world.cloud.storage.read("S", key)).to.equal(landsAfter === 0 ? 1 : undefined);
		}
		world.run(6);
		expect(world.cloud.storage.read("S", "later")).to.equal(1);
	});

	it("data-stores/error-codes-and-limits: 60 a minute go at once, 30 queue, and the rest are dropped", () => {
		const world = bareWorld();
		const { done, dropped, seconds } = withStore<Record<string, number>>(
			world.startServer(),
			`local done, dropped, start = 0, 0, os.clock()
			for i = 1, 100 do task.spawn(function()
				local ok, problem = pcall(store.SetAsync, store, tostring(i), i)
				if ok then done += 1 elseif problem:find("^302") then dropped += 1 end
			end) end
			repeat task.wait() until done + dropped == 100
			return { done = done, dropped = dropped, seconds = os.clock() - start }`,
		);
		expectSame([done, dropped], [90, 10]);
		expectBetween(seconds, 29, 31);
	});

	it("data-stores/error-codes-and-limits: one key takes 4 MB of writes a minute", () => {
		const code =
			"local big = string.rep('x', 3e6) store:SetAsync('k', big) return select(2, pcall(store.SetAsync, store, 'k', big))";
		expect(withStore(bareWorld().startServer(), code)).to.equal("KeyThrottled");
	});

	it("data-stores/versioning-listing-and-caching: GetAsync is cached for 4 s", () => {
		const world = bareWorld();
		const server = world.startServer();
		withStore(server, "return store:SetAsync('k', 1)");
		world.cloud.storage.write("S", "k", 2);
		expect(withStore(server, "return (store:GetAsync('k'))")).to.equal(1);
		expect(withStore(server, "task.wait(4.1) return (store:GetAsync('k'))")).to.equal(2);
	});

	it("data-stores/versioning-listing-and-caching: the last write of each UTC hour is a version", () => {
		const code = `for n = 1, 4 do store:SetAsync("k", n) task.wait(1900) end
			local values = {}
			for i, info in store:ListVersionsAsync("k"):GetCurrentPage() do values[i] = store:GetVersionAsync("k", info.Version) end
			return values`;
		expectSame(withStore(bareWorld().startServer(), code, 9000), [2, 4]);
	});

	it("OrderedDataStore.GetSortedAsync: gives pages in order", () => {
		const page = runLuau(
			bareWorld().startServer(),
			`local board = game:GetService("DataStoreService"):GetOrderedDataStore("B")
			for key, value in { a = 2, b = 9, c = 5 } do board:SetAsync(key, value) end
			return board:GetSortedAsync(false, 2):GetCurrentPage()`,
		);
		expectSame(page, [
			{ key: "b", value: 9 },
			{ key: "c", value: 5 },
		]);
	});

	it("MessagingService: a copy reaches subscribers about a second later", () => {
		const world = bareWorld();
		const [listener, sender] = [world.startServer(), world.startServer()];
		runLuau(
			listener,
			"return game:GetService('MessagingService'):SubscribeAsync('t', function(m) print(m.Data.n) end)",
		);
		runLuau(sender, "game:GetService('MessagingService'):PublishAsync('t', { n = 5 }) return nil");
		world.run(0.5);
		expect(listener.output.size()).to.equal(0);
		world.run(0.5);
		expect(listener.output[0].text).to.equal("5");
	});
};
