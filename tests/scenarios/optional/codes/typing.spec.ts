/// <reference types="@rbxts/testez/globals" />
import { endOfDay } from "optional/shared/codes/dates";
import { expectSame, expectText } from "tools/testing/expect";
import { Studio } from "tools/testing/places";
import { addSettings, readSettings, settingsOf } from "tools/settings/blanks";

const END_OF_4_MARCH_2028 = 1835827200;

function read(edit: (studio: Studio) => void) {
	const studio = new Studio();
	edit(studio);
	const { values, problems } = readSettings(studio.file);
	return { codes: values.codes.map(({ code }) => code), problems: problems.map(({ message }) => message).join() };
}

export = () => {
	it("reads a date however it is written, if it can mean only one day", () => {
		const ways = ["4 Mar 2028", "March 4, 2028", "4th of MARCH 2028", "2028-03-04", "2028/3/4", " 04-mar-2028 "];
		for (const typed of [...ways, "Mar. 4th 2028", "2028 March 4", "４ Mar ２０２８"])
			expectSame([typed, endOfDay(typed)], [typed, END_OF_4_MARCH_2028]);
		expectSame([endOfDay("29 Feb 2028"), endOfDay("31 Dec 2029")], [END_OF_4_MARCH_2028 - 4 * 86400, 1893456000]);
	});

	it("refuses every other date", () => {
		const unclear = [
			"3/4/2028",
			"25.12.2028",
			"4 Mar 28",
			"4 March",
			"March 2028",
			"4 Ju 2028",
			"28-03-04",
			"tomorrow",
		];
		const impossible = ["29 Feb 2027", "31 April 2028", "2028-13-01", "0 May 2028", "2028-0x3-4", "4 Mar 2028 5pm", ""];
		expectSame(
			[...unclear, ...impossible].filter((typed) => endOfDay(typed) !== undefined),
			[],
		);
	});

	it("a new place has a blank code in ServerStorage, which does nothing", () => {
		const { file } = new Studio();
		addSettings(file);
		const blank = settingsOf(file, "codes")!.FindFirstChild("WELCOME", true)!;
		expectSame(blank.GetFullName(), "ServerStorage.ObbySettings.codes.WELCOME");
		expectSame(blank.GetAttributes(), { code: "", expires: "", Coins: "", Skips: "", Trail: "", Coil: "" });
		expectSame([settingsOf(file)!.FindFirstChild("codes") === undefined, readSettings(file).values.codes], [true, []]);
	});

	it("takes the code from its attribute, or else from its name", () => {
		const typed = read((studio) =>
			studio.set("codes.WELCOME", { Coins: "5" }).set("codes.B", { code: 2028, coins: 1 }),
		);
		expectSame(typed, { codes: ["WELCOME", "2028"], problems: "" });
	});

	const WRONG: Array<[Record<string, AttributeValue>, string]> = [
		[{ Coins: 5, expires: "3/4/2028" }, 'ServerStorage.ObbySettings.codes.A.expires is "3/4/2028", but must be a date'],
		[{ Coins: 5, expires: 20280304 }, "but must be a date"],
		[{ Coins: 5, Expiry: "4 Mar 2028" }, "codes.A.Expiry"],
		[{ Coins: "lots", Skips: 1 }, 'Coins is "lots"'],
		[{ Coins: -5 }, "but must be a whole number from 1"],
		[{ Coins: 2.5 }, "Coins is 2.5, but must be a whole number"],
		[{ Trail: true }, "Trail is true, but must be text"],
		[{ expires: "4 Mar 2028" }, "A is not complete"],
	];
	for (const [attributes, message] of WRONG) {
		it(`leaves out the whole of a code with a mistake: ${message}`, () => {
			const { codes, problems } = read((studio) => studio.set("codes.A", attributes));
			expectText(problems, message);
			expectSame(codes, []);
		});
	}

	it("does not mix up a copy that was not renamed", () => {
		const { problems } = read((studio) => {
			const code = settingsOf(studio.set("codes.A", { Coins: 5 }).file, "codes")!.FindFirstChild("A", true)!;
			code.Clone().Parent = code.Parent;
		});
		expectText(problems, 'has the code "A", which an earlier one has already');
	});

	it("refuses a section in ServerStorage that clients need too", () => {
		const { problems } = read((studio) => {
			addSettings(studio.file);
			settingsOf(studio.file)!.FindFirstChild("coins")!.Parent = settingsOf(studio.file, "codes");
		});
		expectText(problems, "ServerStorage.ObbySettings.coins is no setting. The settings here are codes.");
	});
};
