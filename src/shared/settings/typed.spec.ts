/// <reference types="@rbxts/testez/globals" />
import { t } from "@rbxts/t";
import { expectSame } from "tools/testing/expect";
import { meaningOf } from "./typed";

export = () => {
	it("reads each word for yes and no", () => {
		const read = (words: string[]) => words.map((word) => meaningOf(word, { check: t.boolean, wants: "" }) as boolean);
		expectSame(read(["true", "On", " YES "]), [true, true, true]);
		expectSame(read(["False", "off", "no"]), [false, false, false]);
	});
};
