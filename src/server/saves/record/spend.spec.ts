/// <reference types="@rbxts/testez/globals" />
import { t } from "@rbxts/t";
import { field } from "shared/saves/field";
import { expectSame } from "tools/testing/expect";
import { add } from "./changes";
import { blankRecord, type SaveRecord } from "./envelope";
import { withDefaults } from "./schema";
import { applySpend } from "./spend";

const schema = { migrations: [], fields: { Skips: field(t.number, 0) } };

function grant(record: SaveRecord, purchase: number) {
	const spend = { receipt: `receipt-${purchase}`, decide: () => [add("Skips", 1)] };
	return (applySpend(schema, record, spend, purchase) as { record: SaveRecord }).record;
}

export = () => {
	it("remembers the latest 100 receipts, and grants none of them again", () => {
		let record = blankRecord(1, withDefaults(schema, {}));
		for (const purchase of $range(1, 150)) record = grant(record, purchase);
		for (const purchase of $range(51, 150)) record = grant(record, purchase);
		expectSame([record.Data.Skips, record.Receipts!.size()], [150, 100]);
	});
};
