/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { placeOf, tenStages } from "tools/testing/places";
import { type Obby, PASS, scenarios, sellThings, SKIP, SKIP_PACK, USER, type TestConfig } from "tools/testing/scenario";
import { LOST_REPLY, OUTAGE } from "tools/engine/cloud/cloud";
import { setSource } from "tools/util/source";
import { EPOCH } from "tools/util/clock";

const selling = { config: sellThings };
const skips = (obby: Obby) => obby.record()!.Data.Skips;

export = () => {
	const scenario = scenarios(it, tenStages, "purchases");

	scenario("with no ids set, nothing shows and nothing is called", (obby) => {
		obby.start({ config: (config) => (config.freeSkip.enabled = config.shop.enabled = config.coils.enabled = false) });
		const visitor = obby.join();
		expectSame([visitor.isShown("ShopButton"), visitor.isShown("Skip")], [false, false]);
		expect(obby.server().service("MarketplaceService").get("_ProcessReceipt")).to.equal(undefined);
		visitor.climb(2, 10);
		expectSame(
			obby.cloud.calls.filter(({ target }) => target === "MarketplaceService" || target === "BadgeService").size(),
			0,
		);
	});

	scenario("buying a skip skips the stage, and a pack leaves credits", (obby) => {
		obby.seed({ FreeSkipAt: EPOCH });
		obby.start(selling);
		const visitor = obby.join().press("Skip");
		obby.run(2);
		expectSame([visitor.standsOn(), skips(obby)], ["Pad2", 0]);
		visitor.press("ShopButton", `Product${SKIP_PACK}`);
		obby.run(2);
		visitor.client().hands.press("Skip");
		visitor.remote("Skip").FireServer(2);
		obby.run(1);
		visitor.remote("Skip").FireServer(2);
		obby.run(1);
		expectSame([visitor.standsOn(), skips(obby)], ["Pad3", 9]);
	});

	scenario("a skip with no credit is ignored, and costs no request", (obby) => {
		obby.start(selling);
		const visitor = obby.join();
		const before = obby.requests();
		visitor.remote("Skip").FireServer(1);
		obby.run(2);
		expectSame([visitor.stage(), skips(obby), obby.requests()], [1, 0, before]);
	});

	scenario("one receipt, twice at once and again after a rejoin, is one skip", (obby) => {
		obby.start(selling);
		const { market } = obby.cloud;
		const visitor = obby.join();
		const receipt = market.purchase(visitor.guest, SKIP);
		market.deliver(visitor.guest, receipt);
		market.deliver(obby.rejoin(visitor, selling).guest, receipt);
		obby.run(1);
		expectSame([receipt.state, skips(obby), obby.record()!.Receipts], ["granted", 1, [receipt.id]]);
	});

	for (const [how, trouble] of pairs({ fails: OUTAGE, "lands but throws": LOST_REPLY })) {
		scenario(`the write ${how}, the server crashes and the receipt returns: one skip`, (obby) => {
			const old = obby.start(selling);
			const { guest } = obby.join();
			obby.cloud.trouble = ({ server }) => (server === old ? trouble : undefined);
			const receipt = obby.cloud.market.purchase(guest, SKIP);
			obby.run(5);
			expect(receipt.state).to.equal("open");
			old.crash();
			obby.start(selling);
			obby.join();
			// It arrived with the join, and waits for the dead server's lock.
			expect(receipt.state).to.equal("open");
			obby.run(10);
			expectSame([receipt.state, skips(obby)], ["granted", 1]);
		});
	}

	scenario("a purchase before the load, or at the finish, is kept as a credit", (obby) => {
		obby.seed({ Checkpoint: 10 });
		obby.start(selling);
		obby.cloud.requestSeconds = 3;
		const visitor = obby.arrive();
		obby.cloud.market.purchase(visitor.guest, SKIP);
		visitor.waitUntilStanding().remote("Skip").FireServer(10);
		obby.run(10);
		expectSame([skips(obby), visitor.stage()], [1, 10]);
	});

	scenario("an unknown product, or a player who leaves first, is not processed yet", (obby) => {
		obby.start(selling);
		const visitor = obby.join();
		const unknown = obby.cloud.market.purchase(visitor.guest, 999);
		expectText(obby.server().warnings()[0], "Product 999");
		obby.cloud.trouble = () => OUTAGE;
		const late = obby.cloud.market.purchase(visitor.guest, SKIP);
		obby.run(1);
		visitor.leave();
		obby.cloud.trouble = () => undefined;
		obby.run(15);
		expectSame([unknown.state, late.state, skips(obby)], ["open", "open", 0]);
	});

	scenario(
		"a LocalScript in Workspace does not cost an unknown product its receipt",
		(obby) => {
			obby.start(selling);
			expect(obby.cloud.market.purchase(obby.join().guest, 999).state).to.equal("open");
		},
		placeOf((studio) => studio.row(3).script("Animate", studio.workspace, "", "LocalScript")),
	);

	scenario("a server whose start-up failed uses up no receipt", (obby) => {
		obby.start({
			config: (config) => {
				sellThings(config);
				config.touches.reachStuds = -1;
			},
		});
		const receipt = obby.cloud.market.purchase(obby.arrive(USER, { withoutClient: true }).guest, SKIP);
		obby.run(1);
		expectText(obby.takeFaults(), "reachStuds");
		expect(receipt.state).to.equal("open");
	});

	scenario(
		"a server whose main cannot import a module uses up no receipt",
		(obby) => {
			obby.start(selling);
			const receipt = obby.cloud.market.purchase(obby.arrive(USER, { withoutClient: true }).guest, SKIP);
			obby.run(1);
			expectText(obby.takeFaults(), "a slip");
			expect(receipt.state).to.equal("open");
		},
		placeOf(({ file }) => {
			const code = file.GetService("ServerScriptService").FindFirstChild("ObbyServer")!;
			setSource(code.FindFirstChild("obstacles") as ModuleScript, 'error("a slip")');
		}),
	);

	scenario("a skip is offered once, after several deaths on one stage", (obby) => {
		obby.start({
			config: (config: TestConfig) => {
				sellThings(config);
				config.purchases.offerSkipAfterDeaths = 2;
			},
		});
		obby.seed({ FreeSkipAt: EPOCH });
		const visitor = obby.join();
		obby.cloud.market.buys = false;
		expect(visitor.dieAndRespawn().isShown("Action")).to.equal(false);
		visitor.dieAndRespawn().press("Action");
		expectSame(
			[obby.cloud.market.prompts, visitor.dieAndRespawn().dieAndRespawn().isShown("Action"), visitor.stage()],
			[[SKIP], false, 1],
		);
	});

	scenario("a pass prompt that the player cancels grants nothing", (obby) => {
		obby.start(selling);
		obby.cloud.market.buys = false;
		const visitor = obby.join().press("ShopButton", "DoubleCoins", "MenuButton");
		expectSame([obby.cloud.market.prompts, visitor.dropOn("Coin1").coins()], [[PASS], 1]);
	});

	scenario("the pass doubles coins, once bought and on later visits, though the first look-up fails", (obby) => {
		obby.start(selling);
		const visitor = obby.join().dropOn("Coin1").press("ShopButton", "DoubleCoins", "MenuButton");
		expect(visitor.dropOn("Coin2").coins()).to.equal(3);
		expect(obby.cloud.market.passes.has(`${USER} ${PASS}`)).to.equal(true);
		obby.cloud.trouble = ({ target }) => (target === "MarketplaceService" ? OUTAGE : undefined);
		const returned = obby.rejoin(visitor, selling);
		obby.cloud.trouble = () => undefined;
		obby.run(31);
		expect(returned.dropOn("Coin3").coins()).to.equal(5);
	});

	scenario("the game starts though a script has bound one of its products first", (obby) => {
		const server = obby.start({
			config: sellThings,
			before: (early) => {
				const market = early.game.GetService("MarketplaceService");
				market.BindReceiptHandler(Enum.ReceiptType.DeveloperProduct, () => Enum.ReceiptDecision.Processed, [SKIP]);
			},
		});
		expect(obby.join().climb(2, 2).stage()).to.equal(2);
		expect(server.warnings().some((line) => line.find(`Product ${SKIP} is left`)[0] !== undefined)).to.equal(true);
	});

	scenario("a purchase is granted though BindReceiptHandler throws", (obby) => {
		obby.cloud.market.canBindHandlers = false;
		obby.start(selling);
		const receipt = obby.cloud.market.purchase(obby.join().guest, SKIP_PACK);
		obby.run(2);
		expectSame([receipt.state, skips(obby)], ["granted", 10]);
	});
};
