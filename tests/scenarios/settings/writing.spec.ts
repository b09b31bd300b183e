/// <reference types="@rbxts/testez/globals" />
// However people write a number or a list, it is read as they meant it, or refused.

import { type Reading, readList, readValue } from "shared/settings/typed";
import { AMOUNT, ID, numberFrom, type Rule } from "shared/util/rules";
import { deepEqual } from "shared/util/tables";
import { Dice } from "tools/util/dice";
import { expectSame, expectText } from "tools/testing/expect";

const SEEDS = [1, 2, 3];
const ROUNDS = 600;

const THOUSANDS = [",", ".", " ", "\u{A0}", "\u{202F}", "'", "\u{FF0C}"];
const PLAIN_GAPS = [", ", "; ", ";", " , ", "\n", ",\u{A0}", "\u{FF0C} ", "\u{3001}"];
/** These could mark thousands. */
const TIGHT_GAPS = [",", " ", "\u{A0}", "\u{FF0C}"];
const DASHBOARD = "https://create.roblox.com/dashboard/creations/experiences/111";
const ADDRESSES = [
	"rbxassetid://ID",
	`${DASHBOARD}/developer-products/ID/configure`,
	`${DASHBOARD}/passes/ID/sales?page=2`,
	`${DASHBOARD}/badges/ID/overview`,
	"https://www.roblox.com/game-pass/ID/2x-Coins",
	"https://www.roblox.com/de/badges/ID/100",
	"www.roblox.com/users/ID/profile?friendshipSourceType=3#tab4",
	"https://create.roblox.com/store/asset/ID/Song-2?pageNumber=7",
	"http://www.roblox.com/asset/?version=3&id=ID",
];

class Writer {
	private readonly dice: Dice;

	constructor(seed: number) {
		this.dice = new Dice(seed);
	}

	pick<T>(choices: T[]): T {
		return choices[this.dice.integer(0, choices.size() - 1)];
	}

	/** Of every length, and often round. */
	whole(mostDigits: number): number {
		const digits = this.dice.integer(1, mostDigits);
		const value = this.dice.integer(10 ** (digits - 1), 10 ** digits - 1);
		return value - (value % 10 ** this.pick([0, this.dice.integer(0, digits - 1)]));
	}

	list(mostDigits: number): number[] {
		return table.create(this.dice.integer(1, 5), 0).map(() => this.whole(mostDigits));
	}
}

function grouped(value: number, mark: string): string {
	return value < 1000 ? tostring(value) : grouped(value.idiv(1000), mark) + mark + "%03d".format(value % 1000);
}

function expectMeant(typed: string, { value, fault }: Reading, meant: unknown, mayRefuse: boolean): void {
	if (mayRefuse && value === undefined && fault !== undefined) return;
	assert(
		deepEqual(value, meant),
		`"${typed}" gave ${fault ?? (typeIs(value, "table") ? (value as number[]).join(" | ") : value)}`,
	);
}

function always(name: string, check: (writer: Writer) => void): [string, () => void] {
	function run(): void {
		for (const seed of SEEDS) {
			const writer = new Writer(seed);
			for (let round = 0; round < ROUNDS; round++) check(writer);
		}
	}
	return [name, run];
}

// Amounts stay below a million: "5,100,200" is three of them, and nothing tells it from one.
const SORTS: Array<[Rule<number>, number]> = [
	[AMOUNT, 6],
	[ID, 12],
];

const PROPERTIES = [
	always("never refuses a whole number, but for one like 1.000", (writer) => {
		const [rule, digits] = writer.pick(SORTS);
		const meant = writer.whole(digits);
		const typed = writer.pick(["", " ", "\u{A0}"]) + grouped(meant, writer.pick(["", ...THOUSANDS]));
		expectMeant(typed, readValue(typed, rule), meant, typed.find("^[^.]+%.000$")[0] !== undefined);
	}),
	always("reads a fraction with either mark", (writer) => {
		const places = writer.pick([1, 2, 3]);
		const plain = `%.${places}f`.format(writer.whole(5) / 10 ** places);
		const [typed] = plain.gsub("%.", writer.pick([".", ","]));
		// Nobody writes 1 as "1,000".
		if (typed.find(",000$")[0] !== undefined) return;
		expectMeant(typed, readValue(typed, numberFrom(0)), tonumber(plain), places === 3);
	}),
	always("never refuses a plain list", (writer) => {
		const [rule, digits] = writer.pick(SORTS);
		const meant = writer.list(digits);
		const typed = meant.map((value) => value + writer.pick(PLAIN_GAPS)).join("");
		expectMeant(typed, readList(typed, rule), meant, false);
	}),
	always("does not misread a list whose gaps are careless", (writer) => {
		const [rule, digits] = writer.pick(SORTS);
		const meant = writer.list(digits);
		const gaps = [writer.pick(TIGHT_GAPS), writer.pick([...TIGHT_GAPS, ...PLAIN_GAPS])];
		const typed = meant.map((value) => value + writer.pick(gaps)).join("");
		expectMeant(typed, readList(typed, rule), meant, true);
	}),
	always("does not misread a list with marks between the thousands", (writer) => {
		const [rule, digits] = writer.pick(SORTS);
		const meant = writer.list(digits);
		const mark = writer.pick(THOUSANDS);
		const typed = meant.map((value) => grouped(value, mark)).join(writer.pick(PLAIN_GAPS));
		expectMeant(typed, readList(typed, rule), meant, true);
	}),
	always("finds the id in an address", (writer) => {
		const meant = writer.list(12);
		const typed = meant.map((id) => writer.pick(ADDRESSES).gsub("ID", tostring(id))[0]).join(writer.pick([", ", ","]));
		expectMeant(typed, readList(typed, ID), meant, false);
	}),
	always("takes nothing of a list that has a bad item", (writer) => {
		const items = writer.list(6).map(tostring);
		items.insert(writer.pick([0, 1, items.size()]), writer.pick(["-5", "2.5", "5k", "nan", "ten"]));
		expect(readList(items.join(", "), AMOUNT).value).to.equal(undefined);
	}),
];

export = () => {
	for (const [name, run] of PROPERTIES) it(name, run);

	it("reads the rarer forms that have one meaning", () => {
		const read = (typed: string) => readValue(typed, numberFrom(0, 5000)).value ?? "refused";
		expectSame(["0x10", "1e3", "\u{FF11}\u{FF12}", ".5", "0,125", "1.234,5", "1,234.5", "7.125", "1,2,3"].map(read), [
			16,
			1000,
			12,
			0.5,
			0.125,
			1234.5,
			1234.5,
			7.125,
			"refused",
		]);
		const readAll = (typed: string) => readList(typed, AMOUNT).value ?? "refused";
		expectSame(["5,10,100,200", "1,500, 2,500", "1 000; 2 500", "500,1,000", "500,1,500", "1, 000"].map(readAll), [
			[5, 10, 100, 200],
			[1500, 2500],
			[1000, 2500],
			[500, 1000],
			"refused",
			"refused",
		]);
	});

	it("refuses an address whose id is unclear", () => {
		for (const typed of [`${DASHBOARD}/overview`, `${DASHBOARD}/passes?page=2`, "https://example.com/users/5"])
			expectText(readValue(typed, ID).fault, "Type the id alone");
		expectText(readValue("https://www.roblox.com/library/5/Song?id=6", ID).fault, "5 or 6");
		expectText(readList("https://www.roblox.com/library/5/Song?tags=1,2", ID).fault, "could be");
	});
};
