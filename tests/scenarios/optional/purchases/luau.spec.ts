/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { printed, withScripts } from "tools/testing/luau";
import { scenarios, sellThings, SKIP } from "tools/testing/scenario";
import { LOST_REPLY } from "tools/engine/cloud/cloud";

export = () => {
	for (const theirsFirst of [true, false]) {
		scenarios(it, undefined, "purchases")(
			`a donation board that starts ${theirsFirst ? "first" : "last"} and our products both get their receipts`,
			(obby) => {
				obby.start({ config: sellThings, theirsFirst });
				const { guest } = obby.join();
				const receipts = [SKIP, 777].map((id) => obby.cloud.market.purchase(guest, id));
				obby.run(2);
				expectSame([receipts.map(({ state }) => state), obby.record()!.Data.Skips], [["granted", "granted"], 1]);
				expect(printed(obby).find(`${SKIP}`)[0]).to.equal(undefined);
			},
			withScripts(`game.MarketplaceService.ProcessReceipt = function(receipt)
				print(receipt.ProductId) return Enum.ProductPurchaseDecision.PurchaseGranted
			end`),
		);
	}

	scenarios(it, undefined, "purchases")(
		"ProductBought fires once for each receipt, though writes throw and land late",
		(obby) => {
			obby.start({ config: sellThings });
			const visitor = obby.join();
			const { market } = obby.cloud;
			const first = obby.requests();
			obby.cloud.trouble = () => (obby.requests() <= first + 2 ? { ...LOST_REPLY, landsAfter: 3 } : undefined);
			const receipts = [1, 2, SKIP].map((id) => market.purchase(visitor.guest, id));
			market.deliver(visitor.guest, receipts[0]);
			obby.run(20);
			const { guest } = obby.rejoin(visitor, { config: sellThings });
			for (const receipt of receipts) market.deliver(guest, receipt);
			obby.run(5);
			expectSame([...obby.makers!.output].sort(), ["bought 1", `bought ${SKIP}`, "bought 2", "given"]);
		},
		withScripts(`Obby.OnProduct(1, function() print("given") end) Obby.OnProduct(2)
			Obby.ProductBought:Connect(function(_, id) print("bought", id) end)`),
	);

	scenarios(it, undefined, "purchases")(
		"if Roblox binds no receipt handler, ProcessReceipt grants the products of settings and scripts",
		(obby) => {
			obby.cloud.market.canBindHandlers = false;
			const server = obby.start({ config: sellThings });
			const { guest } = obby.join();
			const receipts = [SKIP, 1, 777].map((id) => obby.cloud.market.purchase(guest, id));
			obby.run(10);
			expectSame(
				receipts.map(({ state }) => state),
				["granted", "granted", "open"],
			);
			expectSame([obby.record()!.Data.Skips, printed(obby), server.warnings().size()], [1, "given", 1]);
		},
		withScripts(`Obby.OnProduct(1, function() print("given") end)`),
	);
};
