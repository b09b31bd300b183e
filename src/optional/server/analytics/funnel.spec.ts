/// <reference types="@rbxts/testez/globals" />
import { funnelStep, stepOrders } from "./funnel";

export = () => {
	it("fits any course into 100 steps with none left out, and gives the finish its own", () => {
		for (const stages of [2, 50, 100, 101, 199, 500, 1000]) {
			for (const stage of $range(2, stages)) {
				const rise = funnelStep(stage, stages) - funnelStep(stage - 1, stages);
				expect(rise === 1 || (rise === 0 && stage < stages && stage > 2)).to.equal(true);
			}
			expect(funnelStep(stages, stages)).to.equal(math.min(stages, 100));
		}
	});

	it("keeps every step when pads are put in between others", () => {
		for (const stages of [5, 100, 1000]) {
			const orders = table.create(stages, 0).map((_, index) => index + 1);
			expect(stepOrders([...orders, 1.5, 3.25].sort()).join()).to.equal(stepOrders(orders).join());
			expect(stepOrders(orders).size()).to.equal(math.min(stages, 100));
		}
	});

	it("gives every pad a step if few orders are whole", () => {
		expect(stepOrders([1.1, 1.2, 1.3, 2.1, 2.2]).size()).to.equal(5);
	});
};
