/// <reference types="@rbxts/testez/globals" />
import { saveFields } from "shared/save-fields";
import { expectSame } from "tools/testing/expect";
import { decodeJson } from "tools/engine/cloud/json";
import { migrations } from "./migrations";
import { transform, type Usable } from "./record/transform";

/** A record as each format stored it, the first being format 1. Never change one; add one with each migration. */
const SAMPLES = [
	`{"Format":1,"DataId":4,"Seen":{"A1":{"At":1796083215000,"Claims":3,"Spends":0}},
	  "Data":{"Checkpoint":7,"Coins":12,"TakenCoins":{"10,12,-12":true}},
	  "Mail":[{"At":1796083216000,"Format":1,"Run":1,"Changes":[{"Kind":"add","Field":"Coins","Value":1}]}]}`,
];

/** What every sample must hold once today's build has opened it. */
const OPENED = { Checkpoint: 7, Coins: 13, TakenCoins: { "10,12,-12": true } };

export = () => {
	it("has a sample of every format", () => {
		expect(SAMPLES.size()).to.equal(migrations.size() + 1);
	});

	SAMPLES.forEach((sample, index) => {
		it(`opens format ${index + 1} whole`, () => {
			const lock = { Session: "B2", Server: "S", JoinedAt: 0 };
			const intent = { lock, wish: "take", claims: [], claimsStored: 0, mustCommit: false, now: 0 } as const;
			const { verdict, data } = transform({ fields: saveFields, migrations }, decodeJson(sample), intent) as Usable;
			expect(verdict).to.equal("ours");
			for (const [name, value] of pairs(OPENED)) expectSame(data[name], value);
		});
	});
};
