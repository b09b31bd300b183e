/// <reference types="@rbxts/testez/globals" />
import { contains, expectSame, expectText } from "tools/testing/expect";
import { everyWarning } from "tools/testing/luau";
import { placeOf, type Studio, threeStages } from "tools/testing/places";
import { changeConfig, type Edit, faultsOf, paysOnce, prizesShown } from "tools/testing/rewards";
import { type Obby, scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { encodeJson } from "tools/engine/cloud/json";
import { settingsOf } from "tools/settings/blanks";

const DAY = 24 * 60 * 60;

const config: Edit = (values) =>
	(values.codes = [
		{ code: "Big Win", grants: { Coins: 50 } },
		{ code: "ÉTÉ", grants: { Skips: 1 } },
		{ code: "old", expires: "1 Jan 2001", grants: { Coins: 7 } },
	]);

/** On the open page. It gives the answer. */
function typeCode(obby: Obby, visitor: Visitor, typed: string, seconds = 1): string {
	visitor.client().hands.enter("CodeBox", typed);
	obby.run(seconds);
	return visitor.hud("CodesPage", "Paragraph").Text;
}

function openCodes(obby: Obby): Visitor {
	return obby.join().press("MenuButton", "Codes");
}

const SECRET = "Xyzzy42";
const withSecret = (studio: Studio) => studio.row(3).set(`codes.${SECRET}`, { Coins: 50 });

function misplace(studio: Studio): void {
	const codes = settingsOf(withSecret(studio).file, "codes")!.FindFirstChild("codes")!;
	codes.Name = "Codes";
	codes.Parent = settingsOf(studio.file);
}

/** Every name, attribute, text and source that the client has, and its config. */
function allOnClient(visitor: Visitor): string {
	const found: string[] = [];
	for (const node of visitor.client().root.subtree()) {
		found.push(node.name);
		for (const [name, value] of node.attributes) found.push(`${name} ${value}`);
		if (node.isA("StringValue")) found.push(node.get<string>("Value"));
		if (node.isA("TextLabel") || node.isA("TextButton")) found.push(node.get<string>("Text"));
	}
	const load = <T>(path: string) => visitor.client().require<T>(path);
	found.push(encodeJson(load<{ config: { codes: object } }>("ReplicatedStorage.ObbyShared.config").config.codes));
	return found.join("\n").lower();
}

export = () => {
	const scenario = scenarios(it, threeStages, "codes", "analytics");

	paysOnce(scenario, { config, ask: (visitor) => visitor.remote("RedeemCode").FireServer("bigwin") });

	scenario("the player is told of each outcome", (obby) => {
		obby.start({ config });
		const visitor = openCodes(obby);
		expectText(typeCode(obby, visitor, "  "), "Type a code first");
		expectText(typeCode(obby, visitor, "nope"), "not a code");
		expectText(typeCode(obby, visitor, "OLD"), "expired");
		expectText(typeCode(obby, visitor, "big win"), "worked");
		expectSame([prizesShown(visitor), visitor.coins()], [["50 coins"], 50]);
		expectSame(visitor.hud("CodeBox").Text, "");
		visitor.hud("CodeBox").Text = "big win";
		expectText(visitor.press("Redeem").hud("CodesPage", "Paragraph").Text, "already used");
		expectSame(prizesShown(visitor), []);
	});

	scenario("a double click is answered once, with the good news", (obby) => {
		obby.start({ config });
		const visitor = openCodes(obby);
		typeCode(obby, visitor, "BIGWIN", 0);
		expectText(typeCode(obby, visitor, "BIGWIN", 2), "worked");
	});

	scenario("case, spaces and other keyboards do not matter, and nothing else passes", (obby) => {
		obby.start({ config });
		const visitor = openCodes(obby);
		const isKnown = (typed: string) => !contains(typeCode(obby, visitor, typed, 5), "not a code");
		const same = ["\tb i g\nw i n ", "ＢＩＧ　ＷＩＮ", "Big\u{A0}Win\u{200B}", "été", "É t É"];
		expectSame(same.map(isKnown), [true, true, true, true, true]);
		const other = ["big", ".*", "%a+", "big-win", "ete", "bigwin".rep(5000), "🎁"];
		expectSame(other.filter(isKnown), []);
		for (const odd of [5, {}, true, undefined]) visitor.remote("RedeemCode").FireServer(odd);
		obby.run(1);
		expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Skips], [50, 1]);
	});

	scenario("capitals do not matter in other alphabets either", (obby) => {
		const { plainCode } = obby
			.start()
			.require<typeof import("optional/shared/codes/spelling")>("ReplicatedStorage.ObbyShared.optional.codes.spelling");
		const capitals = ["ŁÓDŹ", "VIỆT", "ΝΙΚΟΣ", "İYİ", "KIŞ", "❤\u{FE0F}", "ŽLUŤOUČKÝ", "ȘTIRI", "THƯỞNG", "ŐSZ"];
		const small = ["łódź", "việt", "νικος", "iyi", "kış", "❤", "žluťoučký", "știri", "thưởng", "ősz"];
		expectSame(capitals.map(plainCode), small.map(plainCode));
		expect(plainCode("łódź")).to.equal("łódź");
	});

	scenario("a guesser is slowed down, even when the guess is right", (obby) => {
		obby.start({ config });
		const visitor = openCodes(obby);
		const requests = obby.requests();
		for (const guess of $range(1, 5)) expectText(typeCode(obby, visitor, `guess${guess}`, 0.3), "not a code");
		expectText(typeCode(obby, visitor, "bigwin"), "Too many tries");
		expectSame([visitor.coins(), obby.requests()], [0, requests]);
		obby.run(5);
		expectText(typeCode(obby, visitor, "bigwin"), "worked");
	});

	scenario("a code works until the end of its last day", (obby) => {
		const now = () => obby.server().game.GetService("Workspace").GetServerTimeNow();
		const expires = os.date("!%d %b %Y", math.floor(now()) + DAY);
		const midnight = (now().idiv(DAY) + 2) * DAY;
		const wait = midnight - now() - 30;
		obby.server().shutDown();
		obby.run(wait - 10);
		obby.start({
			config: (values) => (values.codes = ["a", "b"].map((code) => ({ code, expires, grants: { Coins: 1 } }))),
		});
		const visitor = openCodes(obby);
		expectText(typeCode(obby, visitor, "a"), "worked");
		obby.run(midnight - now());
		expectText(typeCode(obby, visitor, "b"), "expired");
	});

	scenario("the page is hidden until the server has a code", (obby) => {
		const visitor = obby.join().press("MenuButton");
		expect(visitor.isShown("Codes")).to.equal(false);
		changeConfig(obby.server(), config);
		obby.run(1);
		expectText(typeCode(obby, visitor.press("Codes"), "bigwin"), "worked");
	});

	for (const [where, edit, warning] of [
		["in ServerStorage", withSecret, ""],
		["put into ReplicatedStorage", misplace, "Move it to ServerStorage.ObbySettings"],
	] as const) {
		scenario(
			`a code ${where} works, and is nowhere on a client`,
			(obby) => {
				obby.startServer();
				const [knower, other] = [openCodes(obby), obby.join(2).press("MenuButton", "Codes")];
				expectText(typeCode(obby, knower, SECRET), "worked");
				expectText(allOnClient(other), "obbysettings", "defaultvalue", "do you have a code");
				expect(contains(allOnClient(other), SECRET.lower())).to.equal(false);
				expectSame(everyWarning(obby) === "", warning === "");
				expectText(everyWarning(obby), warning);
			},
			placeOf(edit),
		);
	}

	it("check says where codes belong, and which are one and the same", () => {
		expectSame(
			faultsOf((studio) => studio.set(`codes.${SECRET}`, { Coins: 50 })),
			[],
		);
		expectText(faultsOf(misplace).join(), "misplaced-secret: ReplicatedStorage.ObbySettings.Codes", "ServerStorage");
		const twins = faultsOf((studio) => studio.set("codes.Big Win", { Coins: 1 }).set("codes.bigwin", { Coins: 2 }));
		expectText(twins.join(), "bigwin", "is the same as Big Win");
	});
};
